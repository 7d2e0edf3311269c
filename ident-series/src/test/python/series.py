"""Writes the expected values of the series tests, from NumPy, SciPy and scikit-learn.

python3 series.py DATA > ../resources/series.tsv, where DATA is the folder of real measurements.
"""

import sys

import numpy as np
from scipy.signal import hilbert
from sklearn.cross_decomposition import PLSRegression


def put(name, values):
    print(name + "\t" + " ".join("%.15g" % v for v in np.ravel(values)))


def simulated(spectra, points, phase):
    """As Fixtures.simulated."""
    i, j = np.ogrid[:spectra, :points]
    return np.sin(phase + 0.7 * i * (j + 1) + 0.3 * j * j) + 0.1 * i * np.cos(j) + 2


def real(name, labels):
    return np.loadtxt(f"{sys.argv[1]}/series/{name}/series.csv", delimiter=",", skiprows=1)[:, labels:]


def modes(first, second, reference, form):
    n = len(first)
    level = {"NONE": lambda y: 0, "FIRST": lambda y: y[0], "LAST": lambda y: y[-1], "MEAN": lambda y: y.mean(0)}
    a, b = first - level[reference](first), second - level[reference](second)
    lag = np.arange(n)[None, :] - np.arange(n)[:, None]
    if form == "HILBERT_NODA":
        synchronous = a.T @ b / (n - 1)
        asynchronous = a.T @ np.where(lag == 0, 0, 1 / (np.pi * np.where(lag == 0, 1, lag))) @ b / (n - 1)
    else:
        synchronous = a.T @ b / n
        asynchronous = -a.T @ hilbert(b, axis=0).imag / n
        if n % 2 == 0:
            cotangent = np.where(lag % 2 == 1, 1 / np.tan(np.pi * np.where(lag == 0, 1, lag) / n), 0)
            assert np.allclose(asynchronous, 2 / n**2 * a.T @ cotangent @ b, rtol=0, atol=1e-12)
    r = np.corrcoef(first.T, second.T)[: a.shape[1], a.shape[1] :]
    return {
        "SYNCHRONOUS": synchronous,
        "ASYNCHRONOUS": asynchronous,
        "CORRELATION": r,
        "SQUARED_CORRELATION": r * r,
        "REGRESSION": np.array([np.polyfit(course, second, 1)[0] for course in first.T]),
        "PHASE_ANGLE": np.arctan2(asynchronous, synchronous),
    }


print("# Written by src/test/python/series.py")
for count, reference, form in [
    (8, "MEAN", "FOURIER"),
    (7, "MEAN", "FOURIER"),
    (6, "FIRST", "FOURIER"),
    (5, "NONE", "FOURIER"),
    (8, "MEAN", "HILBERT_NODA"),
    (7, "LAST", "HILBERT_NODA"),
]:
    for mode, values in modes(simulated(count, 3, 0), simulated(count, 4, 1), reference, form).items():
        put(f"correlation {count} {reference} {form} {mode}", values)

furan = real("furan-maleimide", 1)
for mode, values in modes(furan[:, ::24], furan[:, 7::23], "MEAN", "FOURIER").items():
    put("furan " + mode, values)

emulsion = real("emulsion-map", 2)
put("emulsion singular values", np.linalg.svd(emulsion, compute_uv=False)[:10])

small = simulated(9, 12, 0)
u, s, vt = np.linalg.svd(small, full_matrices=False)
signs = np.sign(vt[np.arange(9), np.abs(vt).argmax(1)])
put("singular values", s[:3])
put("factor 2", signs[1] * s[1] * vt[1])
put("scores 2", signs[1] * u[:, 1])
put("forward 2", [0] + [np.linalg.svd(small[:i], compute_uv=False)[1] for i in range(2, 10)])
put("backward 2", [np.linalg.svd(small[i:], compute_uv=False)[1] for i in range(8)] + [0])

unknown = simulated(4, 12, 1)
put("concentration 2", np.linalg.lstsq(small[:3].T, unknown.T, rcond=None)[0][1])
put("pls", PLSRegression(3, scale=False).fit(small, np.arange(9.0) ** 2).predict(unknown))
x, y = np.arange(2, 11), unknown[3, 2:11]
noise = y - np.polyval(np.polyfit(x, y, 2), x)
rms = np.sqrt(np.mean(noise**2))
put("noise", [rms, np.ptp(noise), y.mean() / rms, y.mean() / np.ptp(noise)])

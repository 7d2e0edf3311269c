"""Writes ../resources/steps.tsv: simulated spectra, and what SciPy and PyWavelets make of them."""

from pathlib import Path

import numpy as np
import pywt
import scipy
from scipy import interpolate, signal

rng = np.random.default_rng(4)
rows = {}


def measure(x):
    bands = [(1040, 9, 0.5), (1100, 14, 1), (1128, 6, 0.4), (1190, 8, 0.7)]
    y = sum(rng.normal(h, 0.05) * np.exp(-(((x - c) / w) ** 2)) for c, w, h in bands)
    return np.round(y + rng.normal(0.3, 0.05) + (x - 1000) / 900 + rng.normal(0, 0.01, x.size), 5)


def given(name, x):
    rows[f"x {name}"], rows[f"y {name}"] = x, measure(x)
    return x, rows[f"y {name}"]


def expect(pipeline, values, on="even"):
    rows[f"step {on}: {pipeline}"] = values


x, y = given("even", np.linspace(1000, 1225, 91))
uneven_x, uneven_y = given("uneven", np.round(1e7 / np.linspace(10000, 8200, 61), 4))
first, second = y[x <= 1080], y[x >= 1150]
TWO = "select(1000..1080, 1150..1225) | "

# Savitzky-Golay
for order, points, degree in [(1, 5, 2), (1, 9, 2), (2, 9, 2), (2, 25, 2), (1, 13, 3), (2, 21, 5)]:
    values = signal.savgol_filter(y, points, degree, order, delta=2.5)
    expect(f"derivative({order}, {points}, {degree})", values)
expect("smooth(9)", signal.savgol_filter(y, 9, 2))
expect("smooth(17, 4)", signal.savgol_filter(y, 17, 4))
parts = [signal.savgol_filter(part, 9, 2, 1, delta=2.5) for part in (first, second)]
expect(TWO + "derivative(1, 9)", np.concatenate(parts))
evened, step = np.linspace(uneven_x[0], uneven_x[-1], uneven_x.size, retstep=True)
values = signal.savgol_filter(np.interp(evened, uneven_x, uneven_y), 7, 2, 2, delta=step)
expect("derivative(2, 7)", values, on="uneven")

# Axis
target = np.arange(1010, 1201, 7)
expect("resample(1010, 1200, 7)", np.interp(target, uneven_x, uneven_y), on="uneven")
spline = interpolate.CubicSpline(uneven_x, uneven_y, bc_type="natural")
expect("resample(1010, 1200, 7, cubic)", spline(target), on="uneven")

# Normalisation
expect("vector-normalize", (y - y.mean()) / np.linalg.norm(y - y.mean()))
both = np.concatenate([first, second])
expect(TWO + "vector-normalize", (both - both.mean()) / np.linalg.norm(both - both.mean()))

with open(Path(__file__).parent / "../resources/steps.tsv", "w") as out:
    versions = f"SciPy {scipy.__version__}, NumPy {np.__version__}, PyWavelets {pywt.__version__}"
    print("# Made by steps.py with", versions, file=out)
    for name, values in rows.items():
        print(name, " ".join(f"{v:.13g}" for v in values), sep="\t", file=out)

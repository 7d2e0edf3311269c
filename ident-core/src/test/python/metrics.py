"""Writes ../resources/metrics.tsv: simulated spectra, and their distances by SciPy and NumPy."""

from pathlib import Path

import numpy as np
import scipy
from scipy.spatial.distance import cdist

rng = np.random.default_rng(4)
x = np.linspace(4000, 4400, 41)
rows = {"x": x}


def measure(centres):
    bands = [rng.normal(1, 0.05) * np.exp(-(((x - c) / 30) ** 2)) for c in centres]
    return np.round(sum(bands) - 0.1 + rng.normal(0, 0.004, x.size), 5)


materials = rng.uniform(4000, 4400, (5, 4))
groups = np.array([[measure(centres) for _ in range(9)] for centres in materials])
references = groups.mean(axis=1)
sample = rows["sample"] = measure(materials[1])
for g, group in enumerate(groups):
    rows[f"reference {g}"] = references[g]
    rows.update({f"original {g} {i}": y for i, y in enumerate(group)})


def distances(name, points=slice(None)):
    return cdist([sample[points]], references[:, points], name)[0]


rows["distances: euclidean"] = distances("euclidean")
rows["distances: pearson"] = 1000 * distances("correlation")
rows["distances: canberra"] = distances("canberra")


def signs(directions):
    """Makes the largest entry of each row positive."""
    return np.sign([row[np.abs(row).argmax()] for row in directions])


def pca(spectra, variance):
    _, s, vt = np.linalg.svd(spectra - spectra.mean(axis=0), full_matrices=False)
    vt = (vt * signs(vt)[:, None])[: np.searchsorted(np.cumsum(s**2) / np.sum(s**2), variance) + 1]
    return spectra.mean(axis=0), s[: len(spectra) - 1], vt


for shape, spectra in [("wide", groups[1]), ("tall", np.concatenate(groups))]:
    mean, s, vt = pca(spectra, 0.95)
    rows[f"{shape} singular values"] = s
    rows[f"{shape} scores"] = vt @ (sample - mean)
    rows[f"{shape} residual"] = sample - mean - vt.T @ vt @ (sample - mean)

with open(Path(__file__).parent / "../resources/metrics.tsv", "w") as out:
    print(f"# Made by metrics.py with SciPy {scipy.__version__}, NumPy {np.__version__}", file=out)
    for name, values in rows.items():
        print(name, " ".join(f"{v:.15g}" for v in values), sep="\t", file=out)

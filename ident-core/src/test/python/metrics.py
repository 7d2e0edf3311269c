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
rows["distances: manhattan"] = distances("cityblock")
rows["distances: cosine"] = distances("cosine")

low, high = (1000 * distances("correlation", part) for part in (x <= 4250, x >= 4150))
REGIONS = "regions=[4000..4250, 4400..4150], weights=[1, 3]"
scaled = np.interp(high, [high.min(), high.max()], [low.min(), low.max()])
rows[f"distances: pearson-scaled({REGIONS})"] = (low + 3 * scaled) / 4
rows[f"distances: pearson-reprolevel({REGIONS}, levels=[2, 5])"] = (low / 2 + 3 * high / 5) / 4
rows["distances: max-distance"] = np.max(
    np.abs(sample - references) / groups.std(axis=1, ddof=1), axis=1
)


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


def factorise(spectra):
    """Eigenvalues and factor spectra from M'M, the way that Ident does not take."""
    values, vectors = (part[..., ::-1][..., :5] for part in np.linalg.eigh(spectra @ spectra.T))
    factors = vectors.T @ spectra
    return values, factors * signs(factors)[:, None]


def coordinates(u, spectra, chosen):
    values, factors = (part[np.array(chosen) - 1] for part in factorise(spectra))
    scores = factors @ u / values
    return np.append(scores, np.linalg.norm(u - scores @ factors))


for chosen, residuals, basis, spectra in [
    ([1, 2, 3, 4, 5], True, "references", references),
    ([2, 3, 5], True, "references", references),
    ([2, 3, 5], False, "references", references),
    ([1, 2, 4], True, "originals", np.concatenate(groups)),
]:
    k = np.array([coordinates(u, spectra, chosen) for u in [sample, *references]])
    k = k if residuals else k[:, :-1]
    rows[f"distances: factor-scores({chosen}, {residuals}, {basis})"] = cdist(k[:1], k[1:])[0]
rows["eigenvalues"], factor_spectra = factorise(references)
rows["factor 2"] = factor_spectra[1]
rows["factor scores"] = coordinates(sample, references, [1, 2, 3, 4, 5])[:-1]
rows["residual of 2, 3, 5"] = coordinates(sample, references, [2, 3, 5])[-1:]


def parts(u, spectra, k):
    """The squared Mahalanobis distance among k scores, and the squared residual."""
    mean, _, vt = pca(spectra, 1)
    scores, own = vt[:k] @ (u - mean), (spectra - mean) @ vt[:k].T
    h = cdist([scores], [np.zeros(k)], "mahalanobis", VI=np.linalg.inv(np.cov(own.T)))[0, 0] ** 2
    return np.array([h, np.sum((u - mean - scores @ vt[:k]) ** 2)])


def group_distances(group):
    n, k = len(group), len(pca(group, 0.9)[2])
    h, q = parts(sample, group, k)
    own_residual = sum(parts(u, group, k)[1] for u in group) / (n - k - 1)
    left_out = np.array([parts(group[i], np.delete(group, i, 0), k) for i in range(n)])
    mean = left_out.mean(axis=0)
    degrees = np.clip(np.round(2 * mean**2 / left_out.var(axis=0, ddof=1)), 1, 250)
    mean[0] = max(mean[0], np.mean([parts(u, group, k)[0] for u in group]))
    return np.sqrt(h), q / own_residual, np.sum(degrees * [h, q] / mean)


names = ["mahalanobis", "residual-variance", "simca"]
for name, values in zip(names, np.transpose([group_distances(group) for group in groups])):
    rows[f"distances: {name}(0.9, guard=false)"] = values

with open(Path(__file__).parent / "../resources/metrics.tsv", "w") as out:
    print(f"# Made by metrics.py with SciPy {scipy.__version__}, NumPy {np.__version__}", file=out)
    for name, values in rows.items():
        print(name, " ".join(f"{v:.15g}" for v in values), sep="\t", file=out)

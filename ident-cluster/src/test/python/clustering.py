"""Writes ../resources/clustering.tsv: simulated spectra, clustered by SciPy and NumPy."""

from pathlib import Path

import numpy as np
import scipy
from scipy.cluster.hierarchy import fcluster, leaves_list, linkage
from scipy.spatial.distance import pdist, squareform
from scipy.stats import chi2

rng = np.random.default_rng(7)
x = np.arange(24.0)
materials = rng.uniform(0, 24, (8, 3))


def measure(centres):
    bands = [rng.normal(1, 0.15) * np.exp(-(((x - c) / 3) ** 2)) for c in centres]
    return np.round(sum(bands) + rng.normal(0, 0.03, x.size), 5)


spectra = np.array([measure(materials[i // 2 % 8]) for i in range(200)])
rows = {f"spectrum {i}": y for i, y in enumerate(spectra)}
distances = pdist(spectra)

same = ["single", "complete", "median", "centroid", "ward"]
for ours, theirs in ({name: name for name in same} | {"wpgma": "weighted", "upgma": "average"}).items():
    rows[f"linkage {ours}"] = linkage(distances, theirs).ravel()
for name in same[2:]:
    # SciPy squares what it is given, so roots make it work on the distances as they are.
    merges = linkage(np.sqrt(distances), name)
    merges[:, 2] **= 2
    rows[f"linkage {name}-unsquared"] = merges.ravel()

ward = linkage(distances, "ward")
rows["leaf order"] = leaves_list(ward)
rows["ward in 8"] = classes = fcluster(ward, 8, "maxclust")
rows["centroid at 0.3"] = fcluster(linkage(distances, "centroid"), 0.3, "distance")

square = squareform(distances)
for name, chosen in {
    "all": distances,
    "pairs": np.diag(square, 1)[::2],
    "last": square[-1, :-1],
    "triangle(11..30)": pdist(spectra[10:30]),
    "rectangle(1..10, 51..70)": square[:10, 50:70].ravel(),
}.items():
    rows[f"counts {name}"], rows[f"edges {name}"] = np.histogram(chosen, 20)
    rows[f"summary {name}"] = [chosen.size, chosen.mean(), chosen.std(ddof=1)]

first, second = (1000 * pdist(part, "correlation") for part in (spectra[:, :16], spectra[:, 10:]))
scaled = first.min() + (second - second.min()) / np.ptp(second) * np.ptp(first)
left, _, right = np.linalg.svd(spectra, full_matrices=False)
scores = left * np.sign([v[np.abs(v).argmax()] for v in right])
joined = np.hstack([spectra[:, :16], spectra[:, 10:]])
for name, values in {
    "pearson-scaled(regions=[0..15, 10..23], weights=[1, 3])": (first + 3 * scaled) / 4,
    "factor-scores(factors=[2, 3, 5])": pdist(scores[:, [1, 2, 4]]),
}.items():
    rows[f"last row {name}"] = squareform(values)[-1]
rows["joined"] = squareform(np.sqrt(2 * pdist(joined, "correlation")))[-1]
repeats = [np.diag(squareform(each), 1)[::2] for each in (first, second)]
rows["levels"] = [each.mean() + 2 * each.std(ddof=1) for each in repeats]

members = scores[classes == classes[0]][:, [2, 0, 3]]
rows["scores"] = members[0]
rows["centre"] = members.mean(axis=0)
rows["shape"] = (np.cov(members.T) * chi2.ppf(0.95, 3)).ravel()

with open(Path(__file__).parent.parent / "resources" / "clustering.tsv", "w") as out:
    print(f"# Written by clustering.py with SciPy {scipy.__version__}", file=out)
    for name, values in rows.items():
        print(name, " ".join(f"{value:.14g}" for value in values), sep="\t", file=out)

"""Times the peers on the workload's files. Prints a name and the median seconds a line.

Unless their name says otherwise, the search peers are given spectra that are already normalised and
in single precision, and NumPy only multiplies them: it does not pick the ten best.
"""

import itertools
import statistics
import sys
import time

import faiss
import fastcluster
import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.signal import savgol_filter
from scipy.spatial.distance import pdist, squareform

POINTS = 2048
HITS = 10
SECONDS = 5


def report(name, work):
    """Repeats for some seconds, and at least once. The median leaves out a cold start."""
    times = []
    while sum(times) < SECONDS:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    print(f"{name}\t{statistics.median(times)}")


def read(path):
    return np.fromfile(path, dtype="<f8").reshape(-1, POINTS)


def normalised(rows):
    rows = rows.astype(np.float32)
    rows -= rows.mean(axis=1, keepdims=True)
    rows /= np.linalg.norm(rows, axis=1, keepdims=True)
    return rows


def flat_index(references):
    index = faiss.IndexFlatIP(POINTS)
    index.add(references)
    return index


def search(references, samples):
    references = normalised(read(references))
    samples = itertools.cycle(normalised(read(samples)))
    report("NumPy float32 product", lambda: references @ next(samples))
    index = flat_index(references)
    report("FAISS flat", lambda: index.search(next(samples)[None], HITS))


def product(rows, columns):
    generator = np.random.default_rng(1)
    matrix = generator.random((int(rows), int(columns)), dtype=np.float32)
    vector = generator.random(int(columns), dtype=np.float32)
    report("NumPy float32 product", lambda: matrix @ vector)


def batch(references, samples):
    raw = read(samples)
    references, samples = normalised(read(references)), normalised(raw)
    report("OpenBLAS float32 product", lambda: samples @ references.T)
    index = flat_index(references)
    report("FAISS flat", lambda: index.search(samples, HITS))
    report("FAISS flat, from the raw samples", lambda: index.search(normalised(raw), HITS))


def derivative(samples):
    rows = read(samples)
    report("SciPy", lambda: savgol_filter(rows, 9, 2, deriv=1))


def ward(samples):
    rows = read(samples)

    def by_product():
        squares = rows @ rows.T
        lengths = squares.diagonal().copy()
        squares *= -2
        squares += lengths
        squares += lengths[:, None]
        condensed = squareform(squares, checks=False)
        np.sqrt(np.maximum(condensed, 0, out=condensed), out=condensed)
        return fastcluster.linkage(condensed, "ward", preserve_input=False)

    report("SciPy", lambda: linkage(pdist(rows), "ward"))
    report("OpenBLAS product and fastcluster", by_product)


if __name__ == "__main__":
    works = {work.__name__: work for work in (search, product, batch, derivative, ward)}
    works[sys.argv[1]](*sys.argv[2:])

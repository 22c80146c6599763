#!/usr/bin/env python3
"""The windowed-GFT cross-spectrum in NumPy and SciPy, for GraphSpectra to be timed against.

    scipy_spectrum.py exact|chebyshev EDGES X Y [BANDS] > spectrum.csv

The files have a header, and number their nodes from 1; X and Y list them in order. The bands are
those of `--band-rule paper`. The seconds spent reading and computing go to standard error.
"""
import argparse
import sys
from time import perf_counter

import numpy as np
from scipy import fft, linalg, sparse
from scipy.sparse.linalg import eigsh

PROBE_COUNT = 16
QUADRATURE_SIZE = 8192
TOLERANCE = 1e-10


class Bands:
    """Gaussian bands whose step, and squared width, is (K + 1) / K^2 of the highest frequency."""

    def __init__(self, count, highest):
        self.step = highest * (count + 1) / count**2
        self.centers = np.arange(1, count + 1) * self.step

    def squared(self, frequencies):
        return np.exp(np.subtract.outer(self.centers, frequencies) ** 2 * (-2 / self.step))


def load(path):
    return np.loadtxt(path, skiprows=1, delimiter=",")


def read_laplacian(path, size):
    sources, targets, weights = load(path).T
    positions = sources.astype(np.int32) - 1, targets.astype(np.int32) - 1
    one_way = sparse.csr_matrix((weights, positions), shape=(size, size))
    adjacency = one_way + one_way.T
    return sparse.csr_matrix(sparse.diags(adjacency @ np.ones(size)) - adjacency)


def solve_exactly(laplacian, signals, count):
    """Returns the bands, and for each its sums for xx, yy, xy and the trace."""
    frequencies, basis = linalg.eigh(laplacian.toarray(), driver="evd")
    fx, fy = signals.T @ basis
    bands = Bands(count, frequencies.max())
    terms = np.stack([fx**2, fy**2, fx * fy, np.ones_like(fx)], axis=1)
    return bands, bands.squared(frequencies) @ terms


def inner_products(left, right):
    """Columns 0 and 1 stem from x and y, the others from the probes."""
    matched = np.einsum("nc,nc->c", left, right)
    crossed = left[:, 0].dot(right[:, 1]) + left[:, 1].dot(right[:, 0])
    return [matched[0], matched[1], crossed / 2, np.mean(matched[2:])]


def chebyshev_moments(operator, block, steps):
    """Two moments a step, with `operator` twice the matrix whose spectrum lies in [-1, 1]."""
    moments = np.empty((2 * steps, 4))
    previous, current = block, 0.5 * (operator @ block)
    moments[:2] = inner_products(previous, previous), inner_products(previous, current)
    for j in range(1, steps):
        following = operator @ current
        np.subtract(following, previous, out=following)
        pair = np.array([inner_products(current, current), inner_products(current, following)])
        moments[2 * j : 2 * j + 2] = 2 * pair - moments[:2]
        previous, current = current, following
    return moments


def solve_by_moments(laplacian, signals, count):
    """Returns the same as solve_exactly, with the trace from random probes."""
    size = laplacian.shape[0]
    (highest,) = eigsh(laplacian, k=1, return_eigenvectors=False, tol=1e-4)
    bands = Bands(count, highest)
    end = 1.01 * highest
    angles = np.linspace(0, np.pi, 2 * QUADRATURE_SIZE + 1)[1::2]
    coefficients = fft.dct(bands.squared(end * np.cos(angles / 2) ** 2)) / QUADRATURE_SIZE
    coefficients[:, 0] *= 0.5
    degree = np.flatnonzero((abs(coefficients) > TOLERANCE).any(axis=0)).max()

    operator = sparse.csr_matrix((4 / end) * laplacian - 2 * sparse.eye(size))
    probes = 2.0 * np.random.default_rng(0).integers(2, size=(size, PROBE_COUNT)) - 1
    moments = chebyshev_moments(operator, np.hstack([signals, probes]), degree // 2 + 1)
    return bands, coefficients[:, : len(moments)] @ moments


def main():
    solvers = {"exact": solve_exactly, "chebyshev": solve_by_moments}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("solver", choices=solvers)
    for name in "edges", "x", "y":
        parser.add_argument(name)
    parser.add_argument("bands", nargs="?", type=int, default=100)
    args = parser.parse_args()

    started = perf_counter()
    signals = np.stack([load(path)[:, 1] for path in (args.x, args.y)], axis=1)
    laplacian = read_laplacian(args.edges, len(signals))
    loaded = perf_counter()
    bands, sums = solvers[args.solver](laplacian, signals, args.bands)
    sys.stderr.write("read %.3f s, compute %.3f s\n" % (loaded - started, perf_counter() - loaded))

    print("frequency,psd_x,psd_y,csd_re")
    for center, (*products, trace) in zip(bands.centers, sums):
        print(center, *(product / trace for product in products), sep=",")


if __name__ == "__main__":
    main()

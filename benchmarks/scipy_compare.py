#!/usr/bin/env python3
"""Every pair's correlation at each octave scale in SciPy, for `compare` to be timed against.

    scipy_compare.py EDGES MAPS.npy SCALES OUT.npy

The edge list has a header, and numbers its nodes from 1 in the order of the maps' rows. The output
is an array of scales by maps by maps. Unlike `compare`, this tests nothing.
"""
import argparse

import numpy as np
from scipy import fft
from scipy.linalg.blas import daxpy
from scipy.sparse import csgraph, eye
from scipy.sparse.linalg import eigsh

from scipy_spectrum import QUADRATURE_SIZE, read_laplacian

MAPS_AT_ONCE = 16
TOLERANCE = 1e-7


def kernel_series(center, end):
    """The Chebyshev coefficients of one scale's kernel on [0, end], down to the tolerance."""
    angles = np.linspace(0, np.pi, 2 * QUADRATURE_SIZE + 1)[1::2]
    ratio = end * np.cos(angles / 2) ** 2 / center
    series = fft.dct(ratio**2 * np.exp(2 - 2 * ratio)) / QUADRATURE_SIZE
    series[0] *= 0.5
    return series[: np.flatnonzero(abs(series) > TOLERANCE).max() + 1]


def filter_bank(operator, bank, block):
    """Each series applied to the block. The spectrum of `operator` lies in [-2, 2]."""
    totals = np.zeros((len(bank), block.size))
    term, following = block, 0.5 * (operator @ block)
    for degree in range(max(map(len, bank))):
        for total, series in zip(totals, bank):
            if degree < len(series):
                daxpy(term.ravel(), total, a=series[degree])
        term, following = following, np.subtract(operator @ following, term, out=term)
    return totals.reshape(len(bank), *block.shape)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("edges")
    parser.add_argument("maps")
    parser.add_argument("scales", type=int)
    parser.add_argument("out")
    args = parser.parse_args()

    maps = np.load(args.maps)
    laplacian = read_laplacian(args.edges, len(maps))
    near = csgraph.reverse_cuthill_mckee(laplacian, symmetric_mode=True)
    laplacian = laplacian[near][:, near]
    (highest,) = eigsh(laplacian, k=1, return_eigenvectors=False, tol=1e-8)
    end = 1.01 * highest
    bank = [kernel_series(highest * 0.25**scale, end) for scale in range(args.scales)]
    operator = ((4 / end) * laplacian - 2 * eye(len(maps))).tocsr()

    scaled = np.empty((args.scales, *maps.shape))
    for start in range(0, maps.shape[1], MAPS_AT_ONCE):
        chosen = slice(start, start + MAPS_AT_ONCE)
        scaled[..., chosen] = filter_bank(operator, bank, np.ascontiguousarray(maps[near, chosen]))
    covariances = [at_scale.T @ at_scale for at_scale in scaled]
    np.save(args.out, [c / np.sqrt(np.outer(c.diagonal(), c.diagonal())) for c in covariances])


if __name__ == "__main__":
    main()

"""Writes a Visium HD section as Space Ranger does. Needs h5py, pyarrow and SciPy.

    visium_hd.py BINS GENES UMIS FOLDER

The bins fill a disc in a square grid, and have UMIS counts on average. The genes' levels are
log-normal. The first 20 follow one wave with a length of 40 bins; the others have no pattern.
"""

import sys
from pathlib import Path

import h5py
import numpy as np
import pyarrow as pa
from pyarrow import parquet
from scipy import sparse

PATTERNED = 20
WAVELENGTH = 40
PIXELS_OF_A_BIN = 29.2


def counts_of(wave, genes, umis, random):
    levels = random.lognormal(0, 1.8, genes)
    levels[:PATTERNED] = np.quantile(levels, 0.95)
    levels *= umis / levels.sum()
    shares = np.exp(wave) / np.exp(wave).sum()
    rows = []
    for gene, level in enumerate(levels):
        total = random.poisson(level * len(wave))
        bins = random.choice(len(wave), total, p=shares if gene < PATTERNED else None)
        rows.append(sparse.csr_matrix(
            (np.ones(total, "i4"), (np.zeros(total, "i4"), bins)), (1, len(wave))))
    return sparse.vstack(rows, "csr").tocsc()


def write(bins, genes, umis, folder):
    side = int(np.sqrt(bins * 1.4))
    row, column = np.divmod(np.arange(side * side, dtype="u4"), side)
    inside = np.sort(np.hypot(row - side / 2, column - side / 2).argsort()[:bins])
    barcodes = np.array([f"s_008um_{i:05}_{j:05}-1" for i, j in zip(row, column)])
    (folder / "spatial").mkdir(parents=True, exist_ok=True)
    parquet.write_table(pa.table({
        "barcode": barcodes,
        "in_tissue": np.isin(np.arange(side * side), inside).astype("u1"),
        "array_row": row,
        "array_col": column,
        "pxl_row_in_fullres": PIXELS_OF_A_BIN * row,
        "pxl_col_in_fullres": PIXELS_OF_A_BIN * column,
    }), folder / "spatial/tissue_positions.parquet", compression="zstd")
    wave = np.sin(2 * np.pi * row[inside] / WAVELENGTH)
    counts = counts_of(wave, genes, umis, np.random.default_rng(1))
    with h5py.File(folder / "filtered_feature_bc_matrix.h5", "w") as file:
        for name, values in {
            "barcodes": barcodes[inside].astype("S"),
            "data": counts.data,
            "indices": counts.indices.astype("i8"),
            "indptr": counts.indptr.astype("i8"),
            "shape": counts.shape,
            "features/name": np.array([f"g{gene + 1}" for gene in range(genes)], "S"),
            "features/feature_type": np.array(["Gene Expression"] * genes, "S"),
        }.items():
            file.create_dataset(f"matrix/{name}", data=values, compression=1, shuffle=True)
    print(f"{counts.nnz} counts are not 0")


if __name__ == "__main__":
    write(*map(int, sys.argv[1:4]), Path(sys.argv[4]))

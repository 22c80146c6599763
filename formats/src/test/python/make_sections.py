"""Writes the counts of a small Visium HD section through h5py, and a GeoPackage through GDAL."""

import sqlite3
from pathlib import Path

import geopandas
import h5py
import numpy as np
from scipy import sparse
from shapely import geometry

OUT = Path(__file__).parent.parent / "resources"


def write_counts(path):
    """Penk and the next four of 30 genes share stripes."""
    row, column = np.divmod(np.arange(400), 20)
    rates = np.exp(np.outer(np.arange(30) < 5, 1.5 * np.sin(row + column / 2)))
    counts = sparse.csc_matrix(np.random.default_rng(1).poisson(rates).astype("i4"))
    genes = ["Penk"] + [f"Gene{i}" for i in range(1, 30)]
    with h5py.File(path, "w") as file:
        for name, values in {
            "barcodes": np.array([f"s_008um_{i:05}_{j:05}-1" for i, j in zip(row, column)], "S"),
            "data": counts.data, "indices": counts.indices, "indptr": counts.indptr,
            "shape": counts.shape, "features/name": np.array(genes, "S"),
            "features/feature_type": np.array(["Gene Expression"] * 30, "S"),
        }.items():
            file.create_dataset(f"matrix/{name}", data=values, compression="gzip")


def write_layers(path):
    """Eight by eight squares of 1 km, and wells with heights in degrees."""
    path.unlink(missing_ok=True)
    place = np.arange(64)
    row, column = np.divmod(place, 8)
    squares = [geometry.box(1000 * j, 1000 * i, 1000 * j + 1000, 1000 * i + 1000)
               for i, j in zip(row, column)]
    squares[5] = geometry.MultiPolygon([squares[5]])
    geopandas.GeoDataFrame({
        "name": [f"Größe {i}" for i in place],
        "crime": place * place % 13 + 0.5,
        "income": place * 7 % 11 - place * place % 13,
        "rent": place % 5 / 4,
        "gappy": np.where(place == 2, np.nan, place),
        "county": [f"c{i}{j}" for i, j in zip(row // 2, column // 2)],
    }, geometry=squares, crs=25832).to_file(path, layer="districts", SPATIAL_INDEX="NO")
    wells = [geometry.Point(10 + i, 50 - i, 3) for i in range(3)] + [None]
    geopandas.GeoDataFrame({"depth": [1, 2, 3, 4]}, geometry=wells, crs=4326).to_file(
        path, layer="wells", SPATIAL_INDEX="NO")
    database = sqlite3.connect(path)
    database.executescript("PRAGMA page_size = 1024; VACUUM")
    database.close()


if __name__ == "__main__":
    (OUT / "square_008um").mkdir(exist_ok=True)
    write_counts(OUT / "square_008um/filtered_feature_bc_matrix.h5")
    write_layers(OUT / "geo/city.gpkg")

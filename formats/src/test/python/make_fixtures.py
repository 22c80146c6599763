"""Writes the test files in ../resources through each field's own library.

Needs anndata, h5py, nibabel, pandas, pyshp, scipy and shapely. Layouts that no
library writes any more are put together here, and then read back by one.
"""

import base64
import gzip
import json
import re
import zlib
from pathlib import Path

import anndata
import h5py
import nibabel
import numpy as np
import pandas as pd
import scipy.io
import shapefile
import shapely.geometry as shapes
from nibabel import gifti
from scipy import sparse

OUT = Path(__file__).parent.parent / "resources"

# The tests state these again.
COUNTS = np.fromfunction(lambda i, j: (3 * i + j * j) % 4 * (j + 1), (12, 5))
RING = np.roll(np.diag(np.arange(1.0, 13)), 1, axis=1)
XY = np.fromfunction(lambda i, j: 10 * i + j, (12, 2))
CELLS = [f"cell{i}" for i in range(12)]
GENES = ["Penk", "Gad1", "Tbce", "Tbce", "Größe"]
KINDS = [0, 1, -1] * 4


def encoded(texts):
    return np.array([text.encode() for text in texts])


def write_anndata(folder):
    gaps = [None if i == 2 else i for i in range(12)]
    obs = pd.DataFrame(
        {
            "depth": COUNTS.sum(axis=1),
            "kind": pd.Categorical.from_codes(KINDS, ["glia", "neuron"]),
            "rank": pd.array(gaps, dtype="Int64"),
            "odd": np.arange(12) % 2 == 1,
            "note": [f"note {i}" for i in range(12)],
        },
        index=CELLS,
    )
    data = anndata.AnnData(
        sparse.csr_matrix(COUNTS, dtype="f4"),
        obs=obs,
        var=pd.DataFrame(index=GENES),
        obsm={"spatial": XY.astype("i8"), "X_umap": -XY},
        obsp={
            "spatial_connectivities": sparse.csr_matrix(RING + RING.T),
            "next": sparse.csc_matrix(RING),
        },
        layers={"csc": sparse.csc_matrix(COUNTS), "half": COUNTS.astype("f2")},
    )
    data.raw = data[:, :2]
    data.write(folder / "cells.h5ad", compression="gzip")
    with h5py.File(folder / "cells.h5ad", "a") as file:
        file.create_dataset(
            "layers/tiled", data=COUNTS.astype(">u2"), chunks=(5, 2),
            compression="lzf", shuffle=True)
        for name in ("data", "indices"):
            values = file["X"].pop(name)[:]
            file["X"].create_dataset(
                name, data=values, chunks=(7,), compression="gzip")
    plain = anndata.AnnData(
        COUNTS.astype("f4"), obs=obs[[]], var=data.var[[]])
    plain.write(folder / "dense.h5ad")


def write_annotated(path):
    """Categories that are no words, nullable columns, and genes by id."""
    anndata.settings.allow_write_nullable_strings = True
    obs = pd.DataFrame(
        {
            "alive": pd.Categorical([False, True] * 6),
            "dose": pd.Categorical(np.array([0.1, 2] * 6, "f4")),
            "clone": pd.Categorical([2**60 + 1, 2**60 + 2] * 6),
            "sorted": pd.array([True, None, False] * 4, dtype="boolean"),
        },
        index=pd.Index(CELLS, dtype="string"),
    )
    var = pd.DataFrame(
        {
            "biotype": ["coding"] * 5,
            "symbol": pd.array(GENES[:4] + [None], dtype="string"),
        },
        index=[f"ENSG{i}" for i in range(5)],
    )
    anndata.AnnData(COUNTS, obs=obs, var=var).write(
        path, convert_strings_to_categoricals=False)


def write_compressed(group, matrix):
    for name in ("data", "indices", "indptr"):
        group[name] = getattr(matrix, name)


def write_anndata_07(path):
    text = h5py.string_dtype()
    with h5py.File(path, "w") as file:
        file["X"] = COUNTS
        file["obsm/spatial"] = XY
        file["obs/depth"] = COUNTS.sum(axis=1)
        file["obs/kind"] = np.array(KINDS, "i1")
        kinds = file.create_dataset(
            "obs/__categories/kind", data=["glia", "neuron"], dtype=text)
        kinds.attrs["ordered"] = False
        file["obs/kind"].attrs["categories"] = kinds.ref
        for table, index, columns in (
                ("obs", CELLS, ["depth", "kind"]), ("var", GENES, [])):
            file.create_dataset(f"{table}/_index", data=index, dtype=text)
            file[table].attrs.update({
                "_index": "_index", "column-order": columns,
                "encoding-type": "dataframe", "encoding-version": "0.1.0"})


def write_anndata_06(path):
    with h5py.File(path, "w") as file:
        write_compressed(file.create_group("X"), sparse.csr_matrix(COUNTS))
        file["X"].attrs.update(h5sparse_format="csr", h5sparse_shape=(12, 5))
        file["obs"] = np.rec.fromarrays(
            [encoded(CELLS), COUNTS.sum(axis=1), np.array(KINDS, "i1")],
            names="index,depth,kind")
        file["var"] = np.rec.fromarrays(
            [encoded(GENES[:4] + ["Size"])], names="index")
        file["obsm"] = np.array([(xy,) for xy in XY], [("spatial", "f4", 2)])
        file["uns/kind_categories"] = encoded(["glia", "neuron"])


def write_10x(folder):
    matrix = sparse.csc_matrix(COUNTS.T, dtype="i4")
    barcodes = ["ACGTACGTACGTAC" + a + b + "-1" for a in "ACG" for b in "ACGT"]
    kinds = ["Gene Expression"] * 4 + ["Antibody Capture"]
    for name, group, fields in (
        ("10x-v3.h5", "matrix",
         {"features/name": GENES, "features/feature_type": kinds}),
        ("10x-v2.h5", "mm10", {"gene_names": GENES}),
    ):
        with h5py.File(folder / name, "w") as file:
            write_compressed(file.create_group(group), matrix)
            file[group]["shape"] = matrix.shape
            for field, texts in {"barcodes": barcodes, **fields}.items():
                file[group][field] = encoded(texts)

    (folder / "10x").mkdir(exist_ok=True)
    with gzip.GzipFile(folder / "10x/matrix.mtx.gz", "wb", mtime=0) as file:
        scipy.io.mmwrite(file, matrix)
    features = {"id": range(5), "name": GENES, "kind": kinds}
    for name, table in (("features", features), ("barcodes", barcodes)):
        pd.DataFrame(table).to_csv(
            folder / f"10x/{name}.tsv.gz", sep="\t", header=False, index=False,
            compression={"method": "gzip", "mtime": 0})

    spots = pd.DataFrame({
        "barcode": barcodes + ["TTTTTTTTTTTTTTTT-1"],
        "in_tissue": [1] * 12 + [0],
        "array_row": range(13),
        "array_col": 7,
        "pxl_row_in_fullres": [*XY[:, 1].astype(int), -5],
        "pxl_col_in_fullres": [*XY[:, 0].astype(int), -5],
    })[::-1]
    spots.to_csv(folder / "tissue_positions.csv", index=False)
    spots.to_csv(
        folder / "tissue_positions_list.csv", index=False, header=False)


def write_tissue(folder):
    write_anndata(folder)
    write_annotated(folder / "annotated.h5ad")
    write_anndata_07(folder / "cells-0.7.h5ad")
    write_anndata_06(folder / "cells-0.6.h5ad")
    for version in ("0.6", "0.7"):
        old = anndata.read_h5ad(folder / f"cells-{version}.h5ad")
        assert (old.to_df().values == COUNTS).all()
        assert (old.obsm["spatial"] == XY).all()
        assert list(old.obs["kind"].cat.codes) == KINDS
    write_10x(folder)


def save_gifti(path, arrays, structure="CortexLeft"):
    meta = gifti.GiftiMetaData(AnatomicalStructurePrimary=structure)
    nibabel.save(gifti.GiftiImage(darrays=arrays, meta=meta), path)


def make_big_endian(path):
    """nibabel writes in the machine's byte order only."""
    def swapped(found):
        stored = zlib.decompress(base64.b64decode(found[1]))
        words = np.frombuffer(stored, "i4")
        packed = base64.b64encode(zlib.compress(words.byteswap().tobytes()))
        return f"<Data>{packed.decode()}</Data>"

    text = re.sub("<Data>(.*?)</Data>", swapped, path.read_text())
    path.write_text(text.replace("LittleEndian", "BigEndian"))


def write_gifti(folder):
    vertices = np.fromfunction(lambda i, j: i * i + j / 4, (5, 3), dtype="f4")
    triangles = np.array([[0, 1, 2], [2, 1, 3]], "i4")
    for name, encoding, order in (
        ("ascii", "ASCII", "C"),
        ("base64", "B64BIN", "C"),
        ("gzip", "B64GZ", "C"),
        ("column-major", "B64BIN", "F"),
        ("big-endian", "B64GZ", "C"),
    ):
        path = folder / f"{name}.surf.gii"
        save_gifti(path, [
            gifti.GiftiDataArray(
                values, intent, encoding=encoding, ordering=order)
            for values, intent in (
                (vertices, "pointset"), (triangles, "triangle"))])
        if name == "big-endian":
            make_big_endian(path)
        assert (nibabel.load(path).darrays[0].data == vertices).all()

    depth = np.array([0.5, np.nan, -2, 3, 4], "f4")
    save_gifti(folder / "two.func.gii", [
        gifti.GiftiDataArray(depth, encoding="ASCII", meta={"Name": "depth"}),
        gifti.GiftiDataArray(
            np.arange(200, 205, dtype="u1"), meta={"Name": "myelin"})])
    save_gifti(folder / "right.shape.gii", [
        gifti.GiftiDataArray(np.array([3, 1], "i4"), "node index"),
        gifti.GiftiDataArray(np.array([30, 10], "f4"), "shape"),
    ], "CortexRight")


def write_nifti(folder):
    affine = np.array(
        [[0, -3, 0, 10], [2, 0, 0, 20], [0, 0, -4, 30], [0, 0, 0, 1.0]])
    mask = np.ones((3, 2, 2), "u1")
    mask[1, 0, 0] = 0
    nibabel.save(nibabel.Nifti1Image(mask, affine), folder / "mask.nii.gz")
    nibabel.save(nibabel.Nifti1Pair(mask, affine), folder / "pair.img")
    for kind, name in ((nibabel.Nifti1Image, 1), (nibabel.Nifti2Image, 2)):
        image = kind(mask, None)
        image.set_qform(affine, 1)
        nibabel.save(image, folder / f"qform{name}.nii")
        values = np.fromfunction(
            lambda i, j, k, t: i + 10 * j + 100 * k + 1000 * t, (3, 2, 2, 3))
        for order, word in (("<", "little"), (">", "big")):
            header = kind.header_class(endianness=order)
            image = kind(values.astype("i2"), affine, header)
            image.set_data_dtype(order + "i2")
            image.header.set_slope_inter(0.5, -1)
            path = folder / f"series{name}-{word}.nii"
            nibabel.save(image, path)
            assert (nibabel.load(path).get_fdata() == values / 2 - 1).all()
    nibabel.save(nibabel.Nifti1Image(mask[:2], affine), folder / "small.nii")
    affine[0, 3] += 1
    nibabel.save(nibabel.Nifti1Image(mask, affine), folder / "shifted.nii")


def write_brain(folder):
    write_gifti(folder)
    write_nifti(folder)


def write_geo(folder):
    box = shapes.box
    districts = [
        ("Île", 3, 1.5, box(0, 0, 4, 4).difference(box(2, 2, 3, 3))),
        ("Lake", 1, None, box(2, 2, 3, 3)),
        ("Side", 4, -2.25, box(4, 1, 6, 3)),
        ("Tip", 2, 4.0,
         shapes.MultiPolygon([box(6, 3, 7, 4), box(8, 3, 9, 4)])),
        ("Far", 5, 5.0, box(0, 6, 1, 7)),
    ]
    features = [
        {
            "type": "Feature",
            "geometry": shapes.mapping(shape),
            "properties": {
                "NAME": name, "ZONE": zone, "ID": row + 1, "RATE": rate},
        }
        for row, (name, zone, rate, shape) in enumerate(districts)
    ]
    collection = {"features": features, "type": "FeatureCollection"}
    (folder / "districts.geojson").write_text(json.dumps(collection))
    with shapefile.Writer(folder / "districts", encoding="cp850") as layer:
        layer.field("NAME", "C", 8)
        layer.field("ZONE", "N", 4)
        layer.field("ID", "N", 9, 3)
        layer.field("RATE", "F", 9, 3)
        for feature in features:
            layer.shape(feature["geometry"])
            layer.record(**feature["properties"])
    (folder / "districts.cpg").write_text("850")

    with shapefile.Writer(folder / "wells") as layer:
        layer.field("DRY", "L")
        for number, dry in enumerate((True, False, None)):
            layer.pointz(number, 50 + number, 99)
            layer.record(dry)
    (folder / "wells.prj").write_text(
        'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",'
        'SPHEROID["WGS_1984",6378137,298.257223563]],'
        'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]')


def write_mat73(path):
    def mark(node, kind):
        node.attrs["MATLAB_class"] = np.bytes_(kind)
        return node

    with h5py.File(path, "w", userblock_size=512) as file:
        mark(file.create_dataset("values", data=COUNTS.T), "double")
        title = np.array([[104], [105]], "u2")
        mark(file.create_dataset("title", data=title), "char")
        graph = mark(file.create_group("G"), "struct")
        weights = mark(graph.create_group("W"), "double")
        weights.attrs["MATLAB_sparse"] = np.uint64(12)
        ring = sparse.csc_matrix(RING)
        weights["data"] = ring.data
        weights["ir"] = ring.indices.astype("u8")
        weights["jc"] = ring.indptr.astype("u8")
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def write_arrays(folder):
    for layout in ("csr", "csc", "coo", "dia"):
        ring = sparse.csr_matrix(RING).asformat(layout)
        sparse.save_npz(folder / f"ring-{layout}.npz", ring)
    sparse.save_npz(folder / "counts.npz", sparse.csr_matrix(COUNTS.T))
    np.savez(
        folder / "several.npz", ring=np.asfortranarray(RING),
        values=COUNTS.astype(">i2"), names=np.array(GENES), seed=7)
    write_mat73(folder / "several.mat")


if __name__ == "__main__":
    for field, write in (
        ("tissue", write_tissue),
        ("brain", write_brain),
        ("geo", write_geo),
        ("array", write_arrays),
    ):
        (OUT / field).mkdir(parents=True, exist_ok=True)
        write(OUT / field)

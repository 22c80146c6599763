"""Writes a FreeSurfer subject and CIFTI files on its surfaces, through nibabel.

The tests state the same formulas again.
"""

from pathlib import Path

import nibabel
import numpy as np
from nibabel import cifti2, freesurfer, gifti
from scipy.spatial import ConvexHull

OUT = Path(__file__).parent.parent / "resources"
VERTICES = 300
WALL = 20  # The first vertices are the medial wall.
PARCELS = 20
SIDES = {"lh": 0, "rh": 1}
AFFINE = np.array([[-2, 0, 0, 6], [0, 2, 0, -4], [0, 0, 2, -3], [0, 0, 0, 1.0]])


def value(side, vertex, column=0):
    """Exact in single precision."""
    return (7 * vertex + 11 * side + (column + 1) * vertex * vertex) % 97 / 8


def parcel_of(vertex):
    """Parcels count from 1."""
    return np.where(vertex < WALL, 0, 1 + (vertex - WALL) * PARCELS // (VERTICES - WALL))


def surface(side):
    """An egg beside the midline, whose vertices wind outwards from there."""
    vertex = np.arange(VERTICES)
    outwards = 2 * (vertex + 0.5) / VERTICES - 1
    turn = vertex * np.pi * (3 - np.sqrt(5))
    y, z = np.sqrt(1 - outwards**2) * [np.cos(turn), np.sin(turn)]
    triangles = ConvexHull(np.c_[outwards, y, z]).simplices
    points = np.c_[(2 * side - 1) * (34 + 30 * outwards), 80 * y + 25 * z**2, 50 * z + 25 * y**2]
    return points, triangles


def write_label(path, vertices, points):
    rows = [f"{v}  {points[v, 0]:.3f}  {points[v, 1]:.3f}  {points[v, 2]:.3f} {v / 4:.10f}\n"
            for v in vertices]
    path.write_text(f"#!ascii label  , from subject bert vox2ras=TkReg\n{len(rows)}\n"
                    + "".join(rows))
    assert list(freesurfer.read_label(path)) == list(vertices)


def write_stats(path, name, side):
    rows = [f"area{p:<30} {p + 10:4} {value(side, p):.3f} {value(side, p, 1):.3f}\n"
            for p in range(1, PARCELS + 1)]
    path.write_text("# Table of FreeSurfer cortical parcellation anatomical statistics \n"
                    f"# hemi {name}\n# ColHeaders StructName NumVert SurfArea ThickAvg\n"
                    + "".join(rows))


def write_subject(folder):
    vertex = np.arange(VERTICES)
    for part in ("surf", "label", "stats"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    for name, side in SIDES.items():
        points, triangles = surface(side)
        freesurfer.write_geometry(folder / f"surf/{name}.white", points, triangles, "created")
        for column, measure in enumerate(["thickness", "curv", "sulc"]):
            freesurfer.write_morph_data(
                folder / f"surf/{name}.{measure}", value(side, vertex, column))
        frames = np.stack([value(side, vertex, column) for column in (3, 4)], axis=1)
        nibabel.MGHImage(frames.astype("f4").reshape(-1, 1, 1, 2), np.eye(4)).to_filename(
            folder / f"surf/{name}.w-g.pct.mgh")
        colours = np.array([[25 + p, 5 + 3 * p, 200 - p, 0] for p in range(PARCELS + 1)])
        names = ["unknown"] + [f"area{p}" for p in range(1, PARCELS + 1)]
        freesurfer.write_annot(
            folder / f"label/{name}.aparc.annot", parcel_of(vertex), colours, names)
        write_label(folder / f"label/{name}.cortex.label", vertex[WALL:], points)
        write_label(folder / f"label/{name}.V1.label", [250, 40, 41], points)
        write_stats(folder / f"stats/{name}.aparc.stats", name, side)


def write_volumes(folder):
    """A 6 x 5 x 4 grid, whose voxels count with the first axis fastest."""
    voxel = np.arange(120).reshape((6, 5, 4), order="F")
    oblique = np.array([[0, 0, 3, -9], [-1.2, 1.6, 0, 4], [1.6, 1.2, 0, 7], [0, 0, 0, 1]])
    frames = np.stack([value(0, voxel, column) for column in (0, 1)], axis=-1).astype("f4")
    for name, data in {"atlas": (voxel // 5).astype("i4"), "frames": frames}.items():
        nibabel.MGHImage(data, oblique).to_filename(folder / f"{name}.mgz")
        nibabel.Nifti1Image(data, oblique).to_filename(folder / f"{name}.nii.gz")
    folded = value(0, np.arange(VERTICES)).astype("f4").reshape((-1, 1, 6), order="F")
    nibabel.MGHImage(folded, np.eye(4)).to_filename(folder / "lh.folded.mgh")
    # No library writes the oldest form any more.
    counts = VERTICES.to_bytes(3, "big") + (596).to_bytes(3, "big")
    (folder / "lh.old").write_bytes(counts + (np.arange(VERTICES) - 9).astype(">i2").tobytes())
    assert freesurfer.read_morph_data(folder / "lh.old")[10] == 0.01


def write_gifti(folder):
    table = gifti.GiftiLabelTable()
    for key in range(PARCELS + 1):
        table.labels.append(gifti.GiftiLabel(key))
        table.labels[-1].label = f"area{key}" if key else "???"
    for letter, structure, side in (("L", "CortexLeft", 0), ("R", "CortexRight", 1)):
        points, triangles = surface(side)
        gifti.GiftiImage(
            meta=gifti.GiftiMetaData(AnatomicalStructurePrimary=structure),
            darrays=[gifti.GiftiDataArray(points.astype("f4"), "pointset"),
                     gifti.GiftiDataArray(triangles.astype("i4"), "triangle")],
        ).to_filename(folder / f"{letter}.midthickness.surf.gii")
        codes = gifti.GiftiDataArray(parcel_of(np.arange(VERTICES)).astype("i4"), "label")
        gifti.GiftiImage(labeltable=table, darrays=[codes]).to_filename(
            folder / f"{letter}.areas.label.gii")


def write_cifti(folder):
    """The right cortex comes first, and two structures of 3 x 5 x 4 voxels touch."""
    vertex = np.arange(WALL, VERTICES)
    left, right = (cifti2.BrainModelAxis.from_surface(vertex, VERTICES, name)
                   for name in ("CortexLeft", "CortexRight"))
    upper = np.indices((6, 5, 4))[0] >= 3
    below = (cifti2.BrainModelAxis.from_mask(upper, "ThalamusLeft", AFFINE)
             + cifti2.BrainModelAxis.from_mask(~upper, "ThalamusRight", AFFINE))
    models = right + left + below
    voxel = below.voxel @ [1, 6, 30]

    def values(column):
        return np.r_[value(1, vertex, column), value(0, vertex, column), value(2, voxel, column)]

    def save(name, data, *axes):
        image = cifti2.Cifti2Image(np.asarray(data, "f4"), axes)
        image.to_filename(folder / name)

    two = cifti2.ScalarAxis(["myelin", "Größe"])
    save("maps.dscalar.nii", [values(0), values(1)], two, models)
    save("turned.dscalar.nii", np.transpose([values(0), values(1)]), models, two)
    save("rest.dtseries.nii", [values(c) for c in range(3)], cifti2.SeriesAxis(0, 0.72, 3), models)
    for name, axis, side in (("a", left, 0), ("b", right, 1)):
        save(f"{name}.dscalar.nii", [value(side, vertex, c) for c in (0, 1)], two, axis)
    codes = np.r_[PARCELS + parcel_of(vertex), parcel_of(vertex), 41 + (below.voxel[:, 0] < 3)]
    names = [f"{side}_area{p}" for side in "LR" for p in range(1, PARCELS + 1)]
    names += ["THALAMUS_LEFT", "THALAMUS_RIGHT"]
    table = {key: (name, (0, 0, 0, 1)) for key, name in enumerate(["???"] + names)}
    save("areas.dlabel.nii", [codes], cifti2.LabelAxis(["areas"], [table]), models)
    parcels = cifti2.ParcelsAxis.from_brain_models(
        [(name, models[codes == key]) for key, name in enumerate(names, 1)])
    means = [[values(c)[codes == key].mean() for key in range(1, 43)] for c in (0, 1)]
    save("means.pscalar.nii", means, two, parcels)
    ring = np.roll(np.eye(42), 1, axis=1)
    save("ring.pconn.nii", ring + ring.T, parcels, parcels)


if __name__ == "__main__":
    write_subject(OUT / "bert")
    for field, write in (("brain", write_volumes), ("cifti", write_gifti), ("cifti", write_cifti)):
        (OUT / field).mkdir(exist_ok=True)
        write(OUT / field)

"""Writes ../resources/hdf5: every way in which h5py stores an array.

Needs h5py with HDF5 2.0 or later. Each dataset in the group "read" has a
weighted sum of what h5py reads back from it, and each in "refused" is
called by the words that its error must have.
"""

import itertools
from pathlib import Path

import h5py
import numpy as np

OUT = Path(__file__).parent.parent / "resources" / "hdf5"
RANDOM = np.random.default_rng(1)
TEXTS = ["Penk", "", "Größe", "a b", "", "x" * 40]
VALUES = RANDOM.integers(0, 100, (11, 7))


def early():
    """With nothing to compress and room made at once, chunks need no index."""
    plist = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    plist.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    return plist


def compact():
    plist = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    plist.set_layout(h5py.h5d.COMPACT)
    return plist


def write_types(group):
    for code in ("i1", "u1", ">i2", "u2", ">u4", "i8", ">u8", "f2", ">f2",
                 ">f4", "f8", "?"):
        sign = 1 if "u" in code else -1
        group[f"type {code}"] = (sign * VALUES).astype(code)
    colours = h5py.enum_dtype({"red": -1, "green": 42}, basetype="i2")
    group.create_dataset("enum", data=[42, -1, 42], dtype=colours)
    group.file["named type"] = np.dtype(">f4")
    group.create_dataset("named", data=VALUES, dtype=group.file["named type"])


def write_layouts(group):
    group.create_dataset("compact", data=VALUES, dcpl=compact())
    group.create_dataset("unwritten", (5, 3), "f4", fillvalue=-2.5)
    group.create_dataset("no chunks", (5, 3), ">i2", chunks=True, fillvalue=7)
    group.create_dataset("größe", data=VALUES, chunks=VALUES.shape)
    group.create_dataset(
        "single gzip", data=VALUES, chunks=VALUES.shape, compression="gzip")
    group.create_dataset(
        "implicit", data=VALUES, chunks=(4, 3), maxshape=(12, 20),
        dcpl=early())
    limits = ((11, 7), (30, 20), (None, 7), (None, 20), (11, None), (30, None),
              (None, None))
    for limit, packing in itertools.product(limits, (None, "gzip")):
        holed = group.create_dataset(
            f"up to {limit} {packing}", VALUES.shape, "i2", chunks=(2, 3),
            maxshape=limit, compression=packing, fillvalue=-3)
        holed[:2] = VALUES[:2]
        holed[6:, 3:] = VALUES[6:, 3:]
    shrunk = group.create_dataset(
        "shrunk", data=VALUES, chunks=(2, 2), maxshape=(None, 7))
    shrunk.resize((5, 3))
    for length, limit in ((3000, 3000), (140_000, None)):
        paged = group.create_dataset(
            f"paged {limit}", (length,), "u1", chunks=(1,), maxshape=(limit,))
        for place in (2, 30, 700, length - 2):
            paged[place] = place % 251


def write_filters(group):
    noise = RANDOM.integers(0, 256, 301, "u1")
    noise[100:200] = 5
    for packing, shuffle, checked in itertools.product(
            (None, "gzip", "lzf"), (False, True), (False, True)):
        for values in (noise, noise.astype(">i4")):
            group.create_dataset(
                f"{packing} {shuffle} {checked} {values.dtype}", data=values,
                chunks=(99,), compression=packing, shuffle=shuffle,
                fletcher32=checked)
    skipping = group.create_dataset(
        "skipping", data=np.arange(8), chunks=(4,), compression="gzip",
        shuffle=True)
    skipping.id.write_direct_chunk((4,), np.arange(9, 13).tobytes(), 3)


def write_links(group):
    group["hard"] = group["compact"]
    group["soft"] = h5py.SoftLink("/read/größe")
    group["relative"] = h5py.SoftLink("soft")
    for number in range(12):
        group["größe"].attrs[f"other {number}"] = number


def write_texts(group):
    kinds = {"variable": h5py.string_dtype(), "fixed": "S40"}
    for (kind, dtype), packing in itertools.product(
            kinds.items(), (None, "gzip", "lzf")):
        group.create_dataset(
            f"{kind} {packing}", data=[text.encode() for text in TEXTS],
            dtype=dtype, chunks=packing and (4,), compression=packing)
    holed = group.create_dataset("holed", (6,), kinds["variable"], chunks=(1,))
    for place, text in enumerate(TEXTS):
        if text:
            holed[place] = text
    group.attrs["texts"] = TEXTS


def write_refused(group):
    group.create_dataset("scaleoffset", data=VALUES, scaleoffset=0)
    group.create_dataset("szip", data=VALUES, compression="szip")
    group["16 bytes"] = VALUES.astype(np.longdouble)
    group["another.h5"] = h5py.ExternalLink("another.h5", "/X")
    group.create_dataset("external files", (4,), "f8", external="values.bin")
    layout = h5py.VirtualLayout(VALUES.shape, "i8")
    layout[:] = h5py.VirtualSource(".", "/read/compact", VALUES.shape)
    group.create_virtual_dataset("virtual dataset", layout)


def add_sums(group):
    for dataset in group.values():
        values = dataset[()].astype("f8").ravel()
        dataset.attrs["sum"] = values @ (np.arange(values.size) % 1009 + 1)


def write(name, **options):
    with h5py.File(OUT / name, "w", **options) as file:
        read = file.create_group("read", options.get("track_order"))
        write_types(read)
        write_layouts(read)
        write_filters(read)
        write_links(read)
        write_texts(file.create_group("texts"))
        write_refused(file.create_group("refused"))
    with h5py.File(OUT / name, "a") as file:
        add_sums(file["read"])


if __name__ == "__main__":
    OUT.mkdir(exist_ok=True)
    write("earliest.h5", libver=("earliest", "latest"), userblock_size=1024)
    write("1.10.h5", libver=("v110", "v110"), track_order=True)
    write("latest.h5", libver="latest", fs_strategy="page", fs_page_size=512)

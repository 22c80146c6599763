"""Writes one table in each of Parquet's forms, through pyarrow, Polars and fastparquet.

The tests state the same formulas again.
"""

import datetime
import decimal
from pathlib import Path

import numpy as np
import pandas as pd
import polars
import pyarrow as pa
from pyarrow import parquet

OUT = Path(__file__).parent.parent / "resources/parquet"
ROW = np.arange(300)
TABLE = pa.table({
    "node": [f"cell {i}" for i in ROW],
    "count": pa.array(ROW * ROW % 17 - 5, "int32"),
    "long": ROW**7 - 2**40,
    "half": pa.array(ROW / 4, "float32"),
    "gappy": pa.array(ROW / 7, mask=ROW % 5 == 2),
    "odd": ROW % 2 == 1,
    "kind": [None if i % 7 == 3 else ["glia", 'a "b", Größe'][i // 40 % 2] for i in ROW],
})
ENCODINGS = {"node": "DELTA_BYTE_ARRAY", "count": "DELTA_BINARY_PACKED",
             "long": "DELTA_BINARY_PACKED", "half": "BYTE_STREAM_SPLIT",
             "gappy": "BYTE_STREAM_SPLIT", "odd": "RLE", "kind": "DELTA_LENGTH_BYTE_ARRAY"}


def write_forms():
    for codec in ("none", "snappy", "gzip", "zstd", "lz4", "brotli"):
        parquet.write_table(TABLE, OUT / f"{codec}.parquet", compression=codec, store_schema=False)
    parquet.write_table(
        TABLE, OUT / "pages.parquet", row_group_size=170, data_page_size=64, write_batch_size=50,
        dictionary_pagesize_limit=200, write_page_checksum=True, store_schema=False)
    parquet.write_table(
        TABLE, OUT / "version2.parquet", use_dictionary=False, column_encoding=ENCODINGS,
        data_page_version="2.0", compression="none", store_schema=False)
    polars.from_arrow(TABLE).write_parquet(OUT / "polars.parquet")
    frame = TABLE.to_pandas().astype({"node": object, "kind": object})
    frame.to_parquet(OUT / "fastparquet.parquet", engine="fastparquet")


def write_types():
    time = datetime.datetime(1969, 12, 31, 23, 59, 58, 250000)
    table = pa.table({
        "bytes": [b"aaaa-1"],
        "list": [[1, 2]],
        "record": [{"a": 1, "b": {"c": 2}}],
        "u32": pa.array([2**32 - 1], "uint32"),
        "u64": pa.array([2**64 - 1], "uint64"),
        "i8": pa.array([-3], "int8"),
        "f16": pa.array(np.array([-1.5], "f2")),
        "money": [decimal.Decimal("-12.34")],
        "day": [time.date()],
        "local": [time],
        "utc": pa.array([time], pa.timestamp("ms", "UTC")),
        "clock": [time.time()],
        "nothing": pa.array([None], "float64"),
    })
    parquet.write_table(table, OUT / "types.parquet", store_schema=False)
    parquet.write_table(table, OUT / "old-types.parquet", use_deprecated_int96_timestamps=True,
                        store_decimal_as_integer=True, store_schema=False)
    pd.DataFrame({"a": [1.5, 2.5]}, ["007", "b"]).to_parquet(OUT / "indexed.parquet")


def write_visium_hd():
    """The bins of make_sections.py, and a row outside the tissue."""
    row, column = np.divmod(np.arange(21 * 20), 20)
    parquet.write_table(pa.table({
        "barcode": [f"s_008um_{i:05}_{j:05}-1" for i, j in zip(row, column)],
        "in_tissue": (row < 20).astype("u1"),
        "array_row": pa.array(row, "uint32"),
        "array_col": pa.array(column, "uint32"),
        "pxl_row_in_fullres": 100 + 29.25 * row,
        "pxl_col_in_fullres": 200 + 29.25 * column,
    }), OUT.parent / "square_008um/spatial/tissue_positions.parquet", compression="zstd")


if __name__ == "__main__":
    OUT.mkdir(exist_ok=True)
    (OUT.parent / "square_008um/spatial").mkdir(parents=True, exist_ok=True)
    write_forms()
    write_types()
    write_visium_hd()

"""The files that the command line reads. Its class ExchangeFormat defines the binary one."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._labels import to_text

MAGIC = b"GraphSpectra exchange\0"
BY_ROWS, BY_COLUMNS, SPARSE = range(3)


class Entries(NamedTuple):
    """What a sparse matrix stores. Repeated entries add up."""

    shape: tuple[int, int]
    rows: NDArray[Any]
    columns: NDArray[Any]
    values: NDArray[Any]


@dataclass
class Matrix:
    """Numbers with a row for each node."""

    name: str
    values: NDArray[Any] | Entries
    nodes: pd.Index | None
    columns: pd.Index
    may_be_counts: bool = False

    def write(self, folder: Path) -> None:
        values = self.values
        if isinstance(values, Entries):
            layout, entries = SPARSE, len(values.values)
            blocks = [(values.rows, "<i4"), (values.columns, "<i4"), (values.values, "<f8")]
        elif values.flags.f_contiguous:
            layout, entries, blocks = BY_COLUMNS, 0, [(values.T, "<f8")]
        else:
            layout, entries, blocks = BY_ROWS, 0, [(values, "<f8")]
        header = [*values.shape, layout, entries, self.nodes is not None, self.may_be_counts]
        texts = [*self._labels(), *map(to_text, self.columns), ""]
        with open(folder / self.name, "wb") as file:
            file.write(MAGIC + np.array(header, "<i4").tobytes() + "\0".join(texts).encode())
            for block, dtype in blocks:
                np.ascontiguousarray(block, dtype).tofile(file)

    def _labels(self) -> list[str]:
        if self.nodes is None:
            return []
        texts = pd.Index([to_text(node) for node in self.nodes], dtype=object)
        if self.nodes.to_flat_index().hasnans or (texts == "").any():
            raise ValueError(f"{self.name}: a row has no label. Give it one, or drop the row")
        if texts.has_duplicates:
            twice = texts[texts.duplicated()][0]
            raise ValueError(f"{self.name}: node {twice} has several rows. Keep one of them")
        return list(texts)


@dataclass
class Listing:
    """Rows that hold labels: edges, pairs of maps, or the nodes' communities."""

    name: str
    frame: pd.DataFrame

    def label_columns(self) -> list[pd.Series]:
        return [cells for _, cells in self.frame.select_dtypes(exclude="number").items()]

    def write(self, folder: Path) -> None:
        frame = self.frame.copy()
        for cells in self.label_columns():
            frame[cells.name] = cells.astype(object).map(to_text, na_action="ignore")
        frame.to_csv(folder / self.name, index=False, quoting=csv.QUOTE_NONNUMERIC)

"""The files that Java reads. Its class ExchangeFormat defines them."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._labels import to_texts

MAGIC = b"GraphSpectra exchange\0"
BY_ROWS, BY_COLUMNS, SPARSE, FRAME = range(4)
REAL_KINDS = "biuf"
EXACT_INTEGERS = 2**53


class Labelling(enum.IntEnum):
    """Where the labels of the rows come from, as Java's class of this name has it."""

    NONE = 0
    DEFAULT = 2
    UNNAMED = 3
    STATED = 4
    NETWORK = 5

    @classmethod
    def of(cls, index: pd.Index | None) -> Labelling:
        if index is None:
            return cls.NONE
        if index.name is not None:
            return cls.STATED
        counts = all(str(label) == str(place) for place, label in enumerate(index))
        return cls.DEFAULT if counts else cls.UNNAMED


class Entries(NamedTuple):
    """What a sparse matrix stores. Repeated entries add up."""

    shape: tuple[int, int]
    rows: NDArray[Any]
    columns: NDArray[Any]
    values: NDArray[Any]


class Choice(NamedTuple):
    """Some maps of another argument's table, which keep that table's totals."""

    name: str
    selector: str


@dataclass
class Operand:
    """A matrix, or a frame, which Java reads as it would read its CSV file."""

    name: str
    values: NDArray[Any] | Entries | pd.DataFrame
    nodes: pd.Index | None
    columns: pd.Index
    labelling: Labelling | None = None
    may_be_counts: bool = False
    selector: str = ""

    @property
    def is_frame(self) -> bool:
        return isinstance(self.values, pd.DataFrame)

    def column(self, place: int) -> pd.Index:
        values = self.values
        if isinstance(values, pd.DataFrame):
            return pd.Index(values.iloc[:, place], tupleize_cols=False)
        return pd.Index(np.asarray(values)[:, place])

    def write(self, folder: Path) -> None:
        values = self.values
        entries = 0
        words: dict[int, list[str]] = {}
        if isinstance(values, Entries):
            layout, entries = SPARSE, len(values.values)
            blocks = [(values.rows, "<i4"), (values.columns, "<i4"), (values.values, "<f8")]
        elif isinstance(values, pd.DataFrame):
            words, numbers = _split(values)
            layout, blocks = FRAME, [(numbers.T, "<f8")]
        elif values.flags.f_contiguous:
            layout, blocks = BY_COLUMNS, [(values.T, "<f8")]
        else:
            layout, blocks = BY_ROWS, [(values, "<f8")]
        labelling = self.labelling or Labelling.of(self.nodes)
        labels = [] if self.nodes is None else to_texts(self.nodes)
        with open(folder / self.name, "wb") as file:
            file.write(MAGIC)
            file.write(_integers(*values.shape, layout, entries, labelling, self.may_be_counts))
            file.write(_integers(len(words)) + _texts(labels + to_texts(self.columns)))
            for place, cells in words.items():
                file.write(_integers(place) + _texts(cells))
            for block, dtype in blocks:
                np.ascontiguousarray(block, dtype).tofile(file)


def to_floats(frame: pd.DataFrame) -> NDArray[Any]:
    if all(isinstance(dtype, np.dtype) for dtype in frame.dtypes):
        return np.asarray(frame.to_numpy(float))
    return np.asarray(frame.astype(float))


def _split(frame: pd.DataFrame) -> tuple[dict[int, list[str]], NDArray[Any]]:
    """Return the columns of text by their places, and the others. Long ids count as text."""
    kinds = [dtype.kind for dtype in frame.dtypes]
    real = [place for place, kind in enumerate(kinds) if kind in REAL_KINDS]
    numbers = to_floats(frame if len(real) == len(kinds) else frame.iloc[:, real])
    exact = [
        kinds[place] not in "iu" or not (abs(cells) >= EXACT_INTEGERS).any()
        for place, cells in zip(real, numbers.T)
    ]
    others = set(range(len(kinds))) - {place for place, fits in zip(real, exact) if fits}
    words = {place: to_texts(frame.iloc[:, place]) for place in others}
    return words, numbers if all(exact) else numbers[:, exact]


def _integers(*integers: int) -> bytes:
    return np.array(integers, "<i4").tobytes()


def _texts(texts: list[str]) -> bytes:
    return "\0".join([*texts, ""]).encode()

"""Labels go to the command line as text, and come back as what they were."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Hashable, Iterable

import numpy as np
import pandas as pd

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")

# The apostrophe by which CSV keeps a spreadsheet from running a label as a formula.
GUARDED = re.compile(r"'+[-=+@]")


def to_text(label: object) -> str:
    if isinstance(label, (float, np.floating)) and float(label).is_integer():
        return str(int(label))
    if isinstance(label, np.datetime64):
        label = pd.Timestamp(label)
    if isinstance(label, datetime.date):
        return label.isoformat()
    return unicodedata.normalize("NFC", str(_plain(label)).replace("\0", " ").strip())


def to_texts(labels: pd.Index | pd.Series) -> list[str]:
    """A missing label is empty."""
    gaps = pd.isna(labels.to_flat_index() if isinstance(labels, pd.Index) else labels)
    return ["" if gap else to_text(label) for label, gap in zip(labels.astype(object), gaps)]


def _plain(label: object) -> object:
    """In a tuple, NumPy 2 would write 1 as np.int64(1)."""
    if isinstance(label, tuple):
        return tuple(_plain(p.item() if isinstance(p, np.generic) else p) for p in label)
    return label


class Originals:
    """The labels that were sent, by their text."""

    def __init__(self, labels: Iterable[Iterable[Hashable]]) -> None:
        self._by_text = {to_text(label): label for some in labels for label in some}

    def restore(self, cells: Iterable[str]) -> pd.Index:
        """Labels that only a file had stay text, unless all labels are whole numbers."""
        codes, distinct = pd.factorize(pd.Series(cells, dtype=object))
        texts = [self._unguard(cell) for cell in distinct]
        labels = [self._by_text.get(text, text) for text in texts]
        were_text = any(isinstance(self._by_text.get(text), str) for text in texts)
        if not were_text and all(map(INTEGER.fullmatch, texts)):
            labels = [self._by_text.get(text, int(text)) for text in texts]
        return pd.Index(labels, tupleize_cols=False).take(codes)

    def _unguard(self, cell: str) -> str:
        hides_label = cell not in self._by_text and cell[1:] in self._by_text
        return cell[1:] if GUARDED.match(cell) or (cell[:1] == "'" and hides_label) else cell

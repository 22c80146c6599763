"""One call of the command line, which can be made again."""

from __future__ import annotations

import tempfile
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _inputs, _process
from ._exchange import Listing, Matrix
from ._labels import Originals
from ._messages import Message
from ._order import label_arrays

INPUTS = "graph coordinates maps against given pairs train_y y train_x x window_file communities"
TAKE_SEVERAL = ("maps", "against", "given")
TERMINAL_OPTIONS = {"out", "format", "by_scale", "quiet", "help", "version", "json_messages"}


class Call:
    """Each input becomes a file of its argument's name, by which the messages then call it."""

    def __init__(self, command: str, arguments: dict[str, Any]) -> None:
        for name in TERMINAL_OPTIONS.intersection(arguments):
            raise TypeError(f"{command}() got an unexpected keyword argument {name!r}")
        self.command = command
        self._options = {name: value for name, value in arguments.items() if value is not None}
        self._progress = self._options.pop("progress", None)
        self._inputs = {
            name: self._convert(name, self._options.pop(name))
            for name in INPUTS.split()
            if name in self._options
        }
        self._settle_label_column()
        for matrix in self.matrices("maps", "against"):
            matrix.may_be_counts = True
        if self._options.get("normalize_counts"):
            _refuse_partial_totals(self.matrices(*TAKE_SEVERAL))
        elsewhere = any(
            isinstance(item, str) or (isinstance(item, Listing) and item.name == "graph")
            for item in self._items()
        )
        label_arrays(self.matrices(), may_number=not elsewhere)

    def _settle_label_column(self) -> None:
        """The command line refuses the option unless one of its own files can use it."""
        column = self._options.get("label_column")
        used = any(m.nodes is not None and m.nodes.name == column for m in self.matrices())
        if used and not any(isinstance(item, str) for item in self._items(*INPUTS.split()[1:])):
            self._options.pop("label_column", None)

    def _convert(self, name: str, value: Any) -> list[_inputs.Input]:
        label_column = self._options.get("label_column")
        if name == "graph" and hasattr(value, "adj") and not isinstance(value, pd.DataFrame):
            return [_inputs.from_networkx(value, self._options.pop("weight_column", None))]
        if name in TAKE_SEVERAL and _inputs.is_several(value):
            return [
                _inputs.convert(f"{name}[{place}]", item, label_column)
                for place, item in enumerate(value)
            ]
        return [_inputs.convert(name, value, label_column)]

    def _items(self, *names: str) -> list[_inputs.Input]:
        return [item for name in names or self._inputs for item in self._inputs.get(name, [])]

    def matrices(self, *names: str) -> list[Matrix]:
        return [item for item in self._items(*names) if isinstance(item, Matrix)]

    def nodes(self) -> Originals:
        listings = [item for item in self._items("graph") if isinstance(item, Listing)]
        ends = [cells.unique() for edges in listings for cells in edges.label_columns()]
        return Originals(ends + [m.nodes for m in self.matrices() if m.nodes is not None])

    def names(self, *inputs: str) -> Originals:
        return Originals(matrix.columns for matrix in self.matrices(*inputs))

    def run(self, outputs: list[str], said: list[Message]) -> dict[str, bytes]:
        """Return the file of each output option, and add the messages to ``said``."""
        files = {name: name + (".html" if name == "report" else ".csv") for name in outputs}
        arguments = [self.command]
        for name, value in {**self._options, **files}.items():
            arguments += _arguments(name, value)
        with tempfile.TemporaryDirectory(prefix="graphspectra-") as temporary:
            folder = Path(temporary)
            for name, items in self._inputs.items():
                for item in items:
                    if not isinstance(item, str):
                        item.write(folder)
                    arguments += _arguments(name, item if isinstance(item, str) else item.name)
            _process.run(arguments, folder, self._progress, said)
            receipts = {f"Wrote {file}" for file in files.values()}
            said[:] = [message for message in said if message.text not in receipts]
            return {name: (folder / file).read_bytes() for name, file in files.items()}


def _arguments(name: str, value: Any) -> list[str]:
    flag = "--with" if name == "against" else "--" + name.replace("_", "-")
    if isinstance(value, (bool, np.bool_)):
        return [flag] if value else []
    return [f"{flag}={','.join(map(str, value)) if np.ndim(value) else value}"]


def _refuse_partial_totals(matrices: list[Matrix]) -> None:
    for part, whole in permutations(matrices, 2):
        if not isinstance(part.columns, pd.RangeIndex) and set(part.columns) < set(whole.columns):
            raise ValueError(
                f"{part.name} holds only some maps of {whole.name}, so `normalize_counts` would "
                "scale them by other totals. Give all maps as `maps` and choose with `pairs`, "
                "or normalize them first"
            )

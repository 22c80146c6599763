"""One call of the command line, which can be made again."""

from __future__ import annotations

import datetime
import tempfile
from collections.abc import Callable, Mapping
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _inputs, _process
from ._advice import TERMINAL_OPTIONS, word
from ._exchange import Choice, Labelling, Operand
from ._images import Image, is_image
from ._inputs import TAKE_SEVERAL
from ._labels import Originals
from ._messages import Message

INPUTS = (
    "graph coordinates maps against by given samples subjects groups parcels pairs "
    "train_y y train_x x window_file communities"
)
LISTINGS = ("pairs", "communities")


class Call:
    """Each object becomes a file of its argument's name, by which the messages then call it."""

    def __init__(self, command: str, arguments: dict[str, Any]) -> None:
        for name in TERMINAL_OPTIONS.intersection(arguments):
            raise TypeError(f"{command}() got an unexpected keyword argument {name!r}")
        self.command = command
        self._options = {name: value for name, value in arguments.items() if value is not None}
        self._progress = self._options.pop("progress", None)
        self._image_names: set[str] = set()
        self._inputs = {
            name: self._convert(name, self._options.pop(name))
            for name in INPUTS.split()
            if name in self._options
        }
        self._labels: dict[str, tuple[str, int]] = {}
        self._settle_label_column()
        self._number_from_zero()
        self._follow_hemispheres()
        for operand in self.operands("maps", "against", "by"):
            operand.may_be_counts = True
        if self._options.get("normalize_counts"):
            _refuse_partial_totals(self.operands(*TAKE_SEVERAL))

    def _settle_label_column(self) -> None:
        """The command line refuses the option unless one of its own files can use it."""
        column = self._options.get("label_column")
        used = any(m.nodes is not None and m.nodes.name == column for m in self.operands())
        if used and not any(isinstance(item, str) for item in self._items(*INPUTS.split()[1:])):
            self._options.pop("label_column", None)

    def _number_from_zero(self) -> None:
        """Where nothing names the nodes, Java would count them from 1."""
        items = self._items(*(name for name in self._inputs if name not in LISTINGS))
        items = [item for item in items if not isinstance(item, Choice)]
        arrays = [
            item
            for item in items
            if isinstance(item, Operand) and item.nodes is None and not item.is_frame
        ]
        if arrays and len(arrays) == len(items):
            arrays[0].nodes = pd.RangeIndex(arrays[0].values.shape[0])

    def _follow_hemispheres(self) -> None:
        """Each hemisphere counts its own vertices, so numbers over both are only positions."""
        if len(self._items("graph") or self._items("coordinates")) > 1:
            for operand in self.operands():
                if Labelling.of(operand.nodes) == Labelling.DEFAULT:
                    operand.nodes = None

    def _convert(self, name: str, value: Any) -> list[_inputs.Input]:
        label_column = self._options.get("label_column")
        if name == "graph" and hasattr(value, "adj") and not isinstance(value, pd.DataFrame):
            return [_inputs.from_networkx(value, self._options.pop("weight_column", None))]
        if self.command == "lags" and name in ("x", "y"):
            value = _inputs.unstack_times(value)
        if isinstance(value, Mapping) and value and all(map(is_image, value.values())):
            return [self._image(Image.named, key, item) for key, item in value.items()]
        parts = {name: value}
        if _inputs.is_several(name, value):
            parts = {f"{name}[{place}]": item for place, item in enumerate(value)}
        return [
            self._image(Image.of, own, item)
            if is_image(item)
            else _inputs.convert(own, item, label_column)
            for own, item in parts.items()
        ]

    def _image(self, make: Callable[[str, Any, set[str]], Image], name: str, value: Any) -> Image:
        image = make(name, value, self._image_names)
        self._image_names.add(image.name)
        return image

    def _items(self, *names: str) -> list[_inputs.Input]:
        return [item for name in names or self._inputs for item in self._inputs.get(name, [])]

    def operands(self, *names: str) -> list[Operand]:
        return [item for item in self._items(*names) if isinstance(item, Operand)]

    def labels(self, operand: Operand) -> pd.Index | None:
        """Return the labels that Java gave to the rows of an operand."""
        name, column = self._labels[operand.name]
        lender = next(other for other in self.operands() if other.name == name)
        return lender.nodes if column < 0 else lender.column(column)

    def nodes(self) -> Originals:
        ends = [
            edges.column(place).unique()
            for edges in self.operands("graph")
            if edges.is_frame
            for place in range(len(edges.columns))
            if edges.column(place).inferred_type not in ("floating", "integer")
        ]
        labels = [self.labels(operand) for operand in self.operands()]
        return Originals(ends + [some for some in labels if some is not None])

    def names(self, *inputs: str) -> Originals:
        lenders = {item.name for item in self._items(*inputs) if not isinstance(item, str)}
        return Originals(operand.columns for operand in self.operands() if operand.name in lenders)

    def has(self, name: str) -> bool:
        return name in self._inputs

    def run(self, outputs: list[str], said: list[Message]) -> dict[str, bytes]:
        """Return the file of each output option, and add the messages to ``said``."""
        files = {name: name + (".html" if name == "report" else ".csv") for name in outputs}
        arguments = [self.command]
        for name, value in {**self._options, **files}.items():
            arguments += _arguments(name, value)
        for name, items in self._inputs.items():
            for item in items:
                arguments += _arguments(name, _mention(item))
        operands = self.operands()
        has_files = any(isinstance(item, str) for item in self._items())
        images = [item for item in self._items() if isinstance(item, Image)]

        def hear(message: dict[str, Any]) -> None:
            if message["kind"] == "labels":
                self._labels[message["of"]] = message["from"], message["column"]
            else:
                said.append(Message(message["kind"], word(message, operands, has_files)))

        with tempfile.TemporaryDirectory(prefix="graphspectra-") as temporary:
            folder = Path(temporary)
            status, other_output = _process.run(
                arguments, [*operands, *images], folder, self._progress, hear
            )
            if status != 0:
                raise _process.failure(status, said, other_output)
            receipts = {f"Wrote {file}" for file in files.values()}
            said[:] = [message for message in said if message.text not in receipts]
            return {name: (folder / file).read_bytes() for name, file in files.items()}


def _mention(item: _inputs.Input) -> str:
    if isinstance(item, str):
        return item
    return item.name if isinstance(item, Image) else item.name + item.selector


def _arguments(name: str, value: Any) -> list[str]:
    flag = "--with" if name == "against" else "--" + name.replace("_", "-")
    if isinstance(value, (bool, np.bool_)):
        return [flag] if value else []
    if isinstance(value, (datetime.timedelta, np.timedelta64, pd.offsets.Tick, pd.offsets.Day)):
        value = _duration(value)
    return [f"{flag}={','.join(map(str, value)) if np.ndim(value) else value}"]


def _duration(value: Any) -> str:
    """Write a length of time in the largest unit of which it is a whole number."""
    nanoseconds = value.nanos if hasattr(value, "nanos") else pd.Timedelta(value).value
    for unit, seconds in {"d": 86400, "h": 3600, "min": 60}.items():
        if nanoseconds % (seconds * 10**9) == 0:
            return f"{nanoseconds // (seconds * 10**9)}{unit}"
    return np.format_float_positional(nanoseconds / 1e9, trim="-") + "s"


def _refuse_partial_totals(operands: list[Operand]) -> None:
    for part, whole in permutations(operands, 2):
        if not isinstance(part.columns, pd.RangeIndex) and set(part.columns) < set(whole.columns):
            raise ValueError(
                f"{part.name} holds only some maps of {whole.name}, so `normalize_counts` would "
                "scale them by other totals. Give all maps as `maps` and choose with `pairs`, "
                "or normalize them first"
            )

"""How the messages of the command line reach the user."""

from __future__ import annotations

import sys
import warnings
from typing import NamedTuple


class GraphSpectraWarning(UserWarning):
    """Something was guessed, dropped or could not be computed."""


class DoubtWarning(GraphSpectraWarning):
    """The data break an assumption of the tests, so the p-values may mislead."""


class Message(NamedTuple):
    kind: str
    text: str


def raise_warnings(messages: list[Message]) -> None:
    """Warn at the line that called this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    categories = {"warning": GraphSpectraWarning, "doubt": DoubtWarning}
    for kind, text in dict.fromkeys(messages):
        if kind in categories:
            warnings.warn(text, categories[kind], stacklevel=level)


def in_notebook() -> bool:
    return "ipykernel" in sys.modules


class ProgressLine:
    """One line of standard error that is written over, and erased at the end."""

    def __init__(self, wanted: bool | None) -> None:
        watched = in_notebook() or (sys.stderr is not None and sys.stderr.isatty())
        self._shown = watched if wanted is None else wanted
        self._width = 0

    def show(self, stage: str, done: int, total: int) -> None:
        self._write(f"{stage} {100 * done // total}%" if total > 1 else f"{stage}...")

    def erase(self) -> None:
        self._write("")

    def _write(self, text: str) -> None:
        if self._shown:
            print(text.ljust(self._width), end="\r", file=sys.stderr, flush=True)
            self._width = len(text)

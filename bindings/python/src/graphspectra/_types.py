"""What the calls take."""

from __future__ import annotations

import os
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, Literal, Protocol, Union

from numpy.typing import ArrayLike


class Shaped(Protocol):
    """A pandas object, a SciPy sparse matrix or an AnnData."""

    @property
    def shape(self) -> tuple[int, ...]:
        ...


class Network(Protocol):
    """A NetworkX graph."""

    def is_directed(self) -> bool:
        ...


class Image(Protocol):
    """A nibabel image."""

    def get_filename(self) -> str | None:
        ...


FilePath = Union[str, "os.PathLike[str]"]
File = Union[FilePath, Image]
Values = Union[ArrayLike, Shaped, Mapping[Any, Any], File, Sequence[File]]
Maps = Union[Values, Sequence[Values]]
Names = Union[Values, Sequence[Hashable]]
Graph = Union[Values, Network]
BandRule = Literal["relative", "octave", "paper"]
Center = Literal["nodes", "realizations", "none"]
Mirror = Literal["auto", "none", "x", "y", "z"]
Missing = Literal["error", "drop-nodes", "drop-realizations"]
Operator = Literal["laplacian", "normalized", "adjacency", "magnetic"]
Solver = Literal["auto", "exact", "chebyshev"]

"""GeoPandas's objects, whose shapes give a graph or coordinates."""

from __future__ import annotations

import json
from typing import Any

import pandas as pd

from ._exchange import Operand

# As in Java's ShapeFrame.
MARK = "#shapes:"


def has_shapes(value: object) -> bool:
    """A frame of lines is a list of edges."""
    kinds = [kind.__name__ for kind in type(value).__mro__]
    is_one = "GeoSeries" in kinds or ("GeoDataFrame" in kinds and "geometry" in _dtypes(value))
    return is_one and not _has(value, "Line")


def _has(value: Any, kind: str) -> bool:
    return any(kind in str(own) for own in set(value.geometry.geom_type))


def _dtypes(frame: Any) -> list[str]:
    return [dtype.name for dtype in frame.dtypes]


def role_of(value: Any) -> str:
    """Polygons say which of them are neighbours, and points do not."""
    return "graph" if _has(value, "Polygon") else "coordinates"


def from_shapes(name: str, value: Any, label_column: object) -> Operand:
    """The other columns go along, as the values may name the nodes by one of them."""
    shapes = value.geometry
    frame = pd.DataFrame(value)
    frame = frame.loc[:, [kind != "geometry" for kind in _dtypes(frame)]].copy()
    system = "" if shapes.crs is None else shapes.crs.to_wkt()
    frame[MARK + system] = [
        "null" if shape is None or shape.is_empty else json.dumps(shape.__geo_interface__)
        for shape in shapes
    ]
    if label_column in frame.columns:
        frame = frame.set_index(label_column)
    return Operand(name, frame, frame.index, frame.columns, selector="#node")

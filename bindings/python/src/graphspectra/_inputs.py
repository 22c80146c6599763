"""Turns the objects of other packages, none of which is imported, into matrices and listings."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._exchange import Entries, Listing, Matrix
from ._labels import to_text

Input = Union[Matrix, Listing, str]

ANNDATA_PARTS = {"graph": ("obsp", "spatial_connectivities"), "coordinates": ("obsm", "spatial")}
LABEL_HEADERS = {"node", "id", "label"}
REAL_KINDS = "biuf"


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_anndata(value: object) -> bool:
    return hasattr(value, "obs_names")


def is_several(value: object) -> bool:
    """Tell a list of tables or paths from the rows of one table."""
    return isinstance(value, (list, tuple)) and any(
        is_path(item) or getattr(item, "shape", ()) != () for item in value
    )


def convert(name: str, value: Any, label_column: object) -> Input:
    if is_path(value):
        return os.path.join(os.getcwd(), os.path.expanduser(value))
    if name == "pairs":
        return _pairs(value)
    if name == "communities":
        return _communities(value)
    if is_anndata(value):
        return _from_anndata(name, value)
    if isinstance(value, Mapping):
        value = pd.DataFrame(value)
    if isinstance(value, pd.Series):
        frame = value.to_frame("" if value.name is None else value.name)
        return Matrix(name, _numbers_of_frame(name, frame), frame.index, frame.columns)
    if isinstance(value, pd.DataFrame):
        frame = _indexed(value, label_column)
        if name == "graph":
            return _graph_of_frame(value, frame)
        return Matrix(name, _numbers_of_frame(name, frame), frame.index, frame.columns)
    return _from_array(name, value, None)


def from_networkx(graph: Any, attribute: str | None) -> Matrix:
    """As in NetworkX, an edge with no weight has 1, and parallel edges add up."""
    place = {node: index for index, node in enumerate(graph)}
    edges = []
    for source, target, data in graph.edges(data=True):
        if attribute not in (None, "none", *data):
            raise ValueError(f"graph: the edge {source}, {target} lacks {attribute!r}. Add it")
        weight = 1 if attribute == "none" else data.get(attribute or "weight", 1)
        edges.append((place[source], place[target], weight))
        if source != target and not graph.is_directed():
            edges.append((place[target], place[source], weight))
    rows, columns, weights = _numbers("graph", edges).reshape(-1, 3).T
    nodes = pd.Index(list(graph), tupleize_cols=False)
    return Matrix("graph", Entries((len(nodes), len(nodes)), rows, columns, weights), nodes, nodes)


def _pairs(pairs: Any) -> Listing:
    frame = pairs if isinstance(pairs, pd.DataFrame) else pd.DataFrame(list(pairs))
    if frame.shape[1] != 2:
        raise ValueError("pairs: give two names for each pair, as in [('a', 'b'), ('a', 'c')]")
    return Listing("pairs", frame.set_axis(["first_map", "second_map"], axis=1))


def _communities(communities: Any) -> Listing:
    if not isinstance(communities, (pd.Series, Mapping)):
        raise TypeError("communities: give a Series or a dict, from each node to its community")
    return Listing("communities", pd.DataFrame(communities.items(), columns=["node", "community"]))


def _from_anndata(name: str, data: Any) -> Matrix:
    if name not in ANNDATA_PARTS:
        return Matrix(name, _numbers_or_entries(name, data.X), data.obs_names, data.var_names)
    slot, key = ANNDATA_PARTS[name]
    if key not in getattr(data, slot):
        raise ValueError(f"{name}: the AnnData has no {slot}[{key!r}]. Give a matrix instead")
    return _from_array(name, getattr(data, slot)[key], data.obs_names)


def _indexed(frame: pd.DataFrame, label_column: object) -> pd.DataFrame:
    """A frame straight from read_csv still has its labels in a column."""
    if label_column in frame.columns:
        return frame.set_index(label_column)
    is_numbered = frame.index.name is None and pd.api.types.is_integer_dtype(frame.index)
    if is_numbered and frame.shape[1] > 1:
        is_text = pd.api.types.infer_dtype(frame.iloc[:, 0]) == "string"
        if is_text or str(frame.columns[0]).lower() in LABEL_HEADERS:
            return frame.set_index(frame.columns[0])
    return frame


def _graph_of_frame(frame: pd.DataFrame, indexed: pd.DataFrame) -> Input:
    place = {to_text(node): index for index, node in enumerate(indexed.columns)}
    if len(indexed) == len(place) and set(map(to_text, indexed.index)) == set(place):
        aligned = indexed.iloc[:, [place[to_text(node)] for node in indexed.index]]
        return Matrix("graph", _numbers_of_frame("graph", aligned), indexed.index, indexed.index)
    if not all(isinstance(header, str) for header in frame.columns):
        raise ValueError(
            "graph: name the columns of edges source, target and weight, "
            "or give an adjacency matrix the same labels on both sides"
        )
    return Listing("graph", frame)


def _from_array(name: str, array: Any, nodes: pd.Index | None) -> Matrix:
    values = _numbers_or_entries(name, array)
    if isinstance(values, np.ndarray) and values.ndim == 1:
        return Matrix(name, values[:, np.newaxis], nodes, pd.Index([""]))
    if len(values.shape) != 2:
        raise ValueError(f"{name}: expected a vector or a matrix, not the shape {values.shape}")
    return Matrix(name, values, nodes, pd.RangeIndex(values.shape[1]))


def _numbers_of_frame(name: str, frame: pd.DataFrame) -> NDArray[Any] | Entries:
    dtypes = frame.dtypes
    for column, dtype in dtypes.items():
        if dtype.kind not in REAL_KINDS:
            raise ValueError(
                f"{name}: column {column!r} holds {dtype}, not real numbers. "
                "Drop it, make it the index, or code it with pandas.get_dummies"
            )
    if {getattr(dtype, "fill_value", None) for dtype in dtypes} == {0}:
        return _numbers_or_entries(name, frame.sparse.to_coo())
    if all(isinstance(dtype, np.dtype) for dtype in dtypes):
        return _numbers(name, frame.to_numpy(float))
    return _numbers(name, frame.to_numpy(float, na_value=np.nan))


def _numbers_or_entries(name: str, array: Any) -> NDArray[Any] | Entries:
    if not hasattr(array, "tocoo"):
        return _numbers(name, array)
    stored = array.tocoo()
    return Entries(stored.shape, stored.row, stored.col, _numbers(name, stored.data))


def _numbers(name: str, array: Any) -> NDArray[Any]:
    try:
        values = np.asarray(array)
        if values.dtype.kind not in REAL_KINDS + "O":
            raise TypeError(f"it holds {values.dtype}")
        values = values.astype(float, copy=False)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{name}: expected real numbers or a path, but {error}") from None
    return np.where(array.mask, np.nan, values) if isinstance(array, np.ma.MaskedArray) else values

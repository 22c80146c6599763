"""Turns the objects of other packages, none of which is imported, into matrices and frames."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._exchange import REAL_KINDS, Choice, Entries, Labelling, Operand, to_floats
from ._images import Image, is_image
from ._labels import to_text, to_texts
from ._shapes import from_shapes, has_shapes

Input = Union[Operand, Choice, Image, str]

TAKE_SEVERAL = ("maps", "against", "by", "given")
TAKE_HEMISPHERES = ("graph", "coordinates", "parcels", "x", "y")
CATEGORIES = ("samples", "subjects", "groups", "parcels")
ANNDATA_PARTS = {"graph": ("obsp", "spatial_connectivities"), "coordinates": ("obsm", "spatial")}


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_anndata(value: object) -> bool:
    return hasattr(value, "obs_names")


def is_file(value: object) -> bool:
    return is_path(value) or is_image(value)


def is_several(name: str, value: object) -> bool:
    """Tell a list of tables or files from the rows of one table, or from the nodes' names."""
    if not isinstance(value, (list, tuple)) or isinstance(value, Choice):
        return False
    if name in TAKE_SEVERAL:
        return any(map(_is_table, value))
    if name == "parcels" and len(value) > 2:
        return all(is_file(item) and _may_be_atlas(item) for item in value)
    return name in TAKE_HEMISPHERES and len(value) > 0 and all(map(is_file, value))


def _is_table(item: object) -> bool:
    is_named = is_file(item) or is_anndata(item) or isinstance(item, Choice)
    return is_named or getattr(item, "shape", ()) != ()


def _may_be_atlas(item: Any) -> bool:
    return not isinstance(item, str) or names_file(item)


def names_file(text: str) -> bool:
    """A selector may follow the path, whose folders may have a # too."""
    parts = os.path.expanduser(text).split("#")
    return any(os.path.exists("#".join(parts[: last + 1])) for last in range(len(parts)))


def convert(name: str, value: Any, label_column: object) -> Input:
    if is_path(value):
        return os.path.join(os.getcwd(), os.path.expanduser(value))
    if isinstance(value, Choice):
        return value
    if name in ("graph", "coordinates") and has_shapes(value):
        return from_shapes(name, value, label_column)
    if name == "pairs":
        return _pairs(value)
    if name == "communities":
        return _communities(value)
    if name in CATEGORIES:
        return _names(name, value)
    if is_anndata(value):
        return _from_anndata(name, value)
    if isinstance(value, Mapping):
        value = pd.DataFrame(value)
    if isinstance(value, pd.Series) and name.startswith(TAKE_SEVERAL) and _holds_categories(value):
        value = indicators(value)
    if isinstance(value, pd.Series):
        frame = value.to_frame("" if value.name is None else value.name)
        return Operand(name, _numbers_of_frame(name, frame), frame.index, frame.columns)
    if isinstance(value, pd.DataFrame):
        value = pd.DataFrame(value)  # The methods of a subclass may differ.
        frame = value.set_index(label_column) if label_column in value.columns else value
        frame = _with_indicators(frame) if name.startswith("given") else frame
        return _graph_of_frame(value, frame) if name == "graph" else _from_frame(name, frame)
    return _from_array(name, value, None)


def unstack_times(value: Any) -> Any:
    """A series that is indexed by node and time is a table in the long form."""
    if not isinstance(value, (pd.Series, pd.DataFrame)) or value.index.nlevels != 2:
        return value
    dated = [
        isinstance(level, (pd.DatetimeIndex, pd.PeriodIndex)) or level.inferred_type == "date"
        for level in value.index.levels
    ]
    if sum(dated) != 1:
        return value
    frame = value.to_frame("value") if isinstance(value, pd.Series) else value
    return frame.rename_axis(["time" if is_time else "node" for is_time in dated]).reset_index()


def from_networkx(graph: Any, attribute: str | None) -> Operand:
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
    entries = Entries((len(nodes), len(nodes)), rows, columns, weights)
    return Operand("graph", entries, nodes, nodes, Labelling.NETWORK)


def _listing(name: str, frame: pd.DataFrame) -> Operand:
    """Rows that hold labels: edges, pairs of maps, or the nodes' communities."""
    return Operand(name, frame, None, frame.columns)


def _pairs(pairs: Any) -> Operand:
    frame = pairs if isinstance(pairs, pd.DataFrame) else pd.DataFrame(list(pairs))
    if frame.shape[1] != 2:
        raise ValueError("pairs: give two names for each pair, as in [('a', 'b'), ('a', 'c')]")
    return _listing("pairs", frame.set_axis(["first_map", "second_map"], axis=1))


def _communities(communities: Any) -> Operand:
    if not isinstance(communities, (pd.Series, Mapping)):
        raise TypeError("communities: give a Series or a dict, from each node to its community")
    frame = pd.DataFrame(communities.items(), columns=["node", "community"])
    return _listing("communities", frame)


def _names(name: str, names: Any) -> Operand:
    """Each node's sample, subject, group or parcel."""
    if isinstance(names, pd.DataFrame) and names.shape[1] == 1:
        names = names.iloc[:, 0]
    if not isinstance(names, (pd.Series, Mapping)) and np.ndim(names) != 1:
        raise ValueError(f"{name}: give one name for each node, as a Series or an array")
    series = pd.Series(names)
    frame = pd.DataFrame({name: to_texts(series)})
    nodes = series.index if isinstance(names, (pd.Series, Mapping)) else None
    return Operand(name, frame, nodes, frame.columns)


def _holds_categories(series: pd.Series) -> bool:
    """Plain text that spells numbers is read as those."""
    if isinstance(series.dtype, pd.CategoricalDtype):
        return bool(series.cat.categories.inferred_type == "string")
    is_text = pd.api.types.infer_dtype(series) == "string"
    return is_text and bool(pd.to_numeric(series, errors="coerce").isna().all())


def indicators(series: pd.Series) -> pd.DataFrame:
    """A map of 1 and 0 for each category, named as a file's would be."""
    maps = pd.get_dummies(series, dtype=float)
    maps.loc[series.isna().to_numpy()] = np.nan
    column = "category" if series.name is None else series.name
    return maps.set_axis([f"{column}={to_text(level)}" for level in maps.columns], axis=1)


def _with_indicators(covariates: pd.DataFrame) -> pd.DataFrame:
    """Categories that recur are covariates. Those that do not are ids."""
    columns = [column for _, column in covariates.items()]
    recur = [c.dtype.name == "category" and c.dropna().duplicated().any() for c in columns]
    if not any(recur):
        return covariates
    parts = [
        indicators(column.cat.remove_unused_categories()) if is_factor else column
        for column, is_factor in zip(columns, recur)
    ]
    return pd.concat(parts, axis=1)


def _from_anndata(name: str, data: Any) -> Operand:
    if name not in ANNDATA_PARTS:
        if data.X is None:
            raise ValueError(f"{name}: the AnnData has no X. Name one of its layers as `layer`")
        stored = data.X.to_memory() if hasattr(data.X, "to_memory") else data.X
        return Operand(name, _numbers_or_entries(name, stored), data.obs_names, data.var_names)
    slot, key = ANNDATA_PARTS[name]
    if key not in getattr(data, slot):
        raise ValueError(f"{name}: the AnnData has no {slot}[{key!r}]. Give a matrix instead")
    return _from_array(name, getattr(data, slot)[key], data.obs_names)


def _from_frame(name: str, frame: pd.DataFrame) -> Operand:
    shapes = np.array([dtype.name == "geometry" for dtype in frame.dtypes], bool)
    if shapes.any() and name == "coordinates":
        raise ValueError("coordinates: give points or polygons, as a GeoDataFrame")
    if any(dtype.kind == "c" for dtype in frame.dtypes):
        raise TypeError(f"{name}: expected real numbers, but it holds complex ones")
    frame = frame.loc[:, ~shapes] if shapes.any() else frame
    values = _numbers_of_frame(name, frame) if _is_sparse(frame) else frame
    return Operand(name, values, frame.index, frame.columns)


def _graph_of_frame(frame: pd.DataFrame, indexed: pd.DataFrame) -> Operand:
    # An adjacency matrix straight from read_csv still has its labels in a column.
    if indexed.shape[1] == len(indexed) + 1:
        indexed = indexed.set_index(indexed.columns[0])
    place = {to_text(node): index for index, node in enumerate(indexed.columns)}
    if len(indexed) == len(place) and set(nodes := to_texts(indexed.index)) == set(place):
        aligned = indexed.iloc[:, [place[node] for node in nodes]]
        return Operand("graph", _numbers_of_frame("graph", aligned), indexed.index, indexed.index)
    if not all(isinstance(header, str) for header in frame.columns):
        raise ValueError(
            "graph: name the columns of edges source, target and weight, "
            "or give an adjacency matrix the same labels on both sides"
        )
    return _listing("graph", frame)


def _from_array(name: str, array: Any, nodes: pd.Index | None) -> Operand:
    values = _numbers_or_entries(name, array)
    if isinstance(values, np.ndarray) and values.ndim == 1:
        return Operand(name, values[:, np.newaxis], nodes, pd.Index([""]))
    if len(values.shape) != 2:
        raise ValueError(f"{name}: expected a vector or a matrix, not the shape {values.shape}")
    return Operand(name, values, nodes, pd.RangeIndex(values.shape[1]))


def _is_sparse(frame: pd.DataFrame) -> bool:
    return {getattr(dtype, "fill_value", None) for dtype in frame.dtypes} == {0}


def _numbers_of_frame(name: str, frame: pd.DataFrame) -> NDArray[Any] | Entries:
    if _is_sparse(frame):
        return _numbers_or_entries(name, frame.sparse.to_coo())
    try:
        if any(dtype.kind not in REAL_KINDS + "O" for dtype in frame.dtypes):
            raise TypeError
        return to_floats(frame)
    except (TypeError, ValueError):
        kinds = ", ".join(sorted(set(map(str, frame.dtypes))))
        raise ValueError(
            f"{name}: it holds {kinds}, not real numbers. Code it with pandas.get_dummies"
        ) from None


def _numbers_or_entries(name: str, array: Any) -> NDArray[Any] | Entries:
    if not hasattr(array, "tocoo"):
        return _numbers(name, array)
    if len(array.shape) != 2:
        return _numbers(name, array.toarray())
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

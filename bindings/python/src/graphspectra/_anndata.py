"""Takes from an AnnData or a GeoDataFrame what the other arguments of a call name or leave open."""

from __future__ import annotations

import difflib
import os
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ._exchange import Choice
from ._inputs import CATEGORIES, TAKE_SEVERAL, indicators, is_anndata, is_several, names_file
from ._shapes import has_shapes, role_of

# The columns that Java's StackedSamples looks at.
SAMPLE_COLUMN = re.compile(
    "(library|sample|image|section|slide|slice|fov|roi|batch|patient|donor)(id|name|number|nb)?"
    "|origident"
)


@dataclass
class Layer:
    """What counts of an AnnData, with one of its layers as the matrix."""

    X: Any
    obs_names: pd.Index
    var_names: pd.Index


def with_own_parts(arguments: dict[str, Any]) -> dict[str, Any]:
    """Return the arguments with the object's own columns, genes, coordinates and graph."""
    arguments = dict(arguments)
    layer = arguments.pop("layer")
    is_placed = arguments["graph"] is not None or arguments["coordinates"] is not None
    wants_nearest = arguments["k"] is not None or arguments["adaptive_weights"]
    found = [pair for name in TAKE_SEVERAL for pair in _items(name, arguments.get(name))]
    home, data = next((pair for pair in found if is_anndata(pair[1])), ("", None))
    if data is None:
        if layer is not None:
            raise ValueError("layer: it applies only to an AnnData")
        shapes = next((item for _, item in found if has_shapes(item)), None)
        if shapes is not None and not is_placed:
            arguments["coordinates" if wants_nearest else role_of(shapes)] = shapes
        return arguments
    for name in TAKE_SEVERAL:
        if arguments.get(name) is not None:
            arguments[name] = _resolved(name, arguments[name], home, data, layer)
    for name in CATEGORIES:
        if isinstance(arguments.get(name), str) and not _is_file(arguments[name], data):
            arguments[name] = data.obs[_known(name, arguments[name], list(data.obs))]
    if not is_placed:
        if "spatial_connectivities" in data.obsp and not wants_nearest:
            arguments["graph"] = data
            arguments["options"] = {"symmetrize": True, **arguments["options"]}
        if arguments["graph"] is None or "spatial" in data.obsm:
            arguments["coordinates"] = data
    if arguments["coordinates"] is data and arguments.get("samples") is None:
        arguments["coordinates"] = _beside_sample_columns(data)
    return arguments


def _items(name: str, value: Any) -> list[tuple[str, Any]]:
    """Return the parts of an argument, each under the name of its file."""
    if is_several(name, value):
        return [(f"{name}[{place}]", item) for place, item in enumerate(value)]
    return [(name, value)]


def _resolved(name: str, value: Any, home: str, data: Any, layer: str | None) -> Any:
    value = list(value) if isinstance(value, pd.Index) and value.dtype.kind == "O" else value
    parts = [_part(name, item, home, data, layer) for _, item in _items(name, value)]
    if not is_several(name, value):
        return parts[0]
    if all(isinstance(part, Choice) for part in parts):
        return Choice(home, "#" + ",".join(part.selector[1:] for part in parts))
    return parts


def _part(name: str, item: Any, home: str, data: Any, layer: str | None) -> Any:
    if is_anndata(item) and layer is not None:
        matrix = item.layers[_known("layer", layer, list(item.layers))]
        return Layer(matrix, item.obs_names, item.var_names)
    if not isinstance(item, str) or os.path.exists(item) or _is_file(item, data):
        return item
    if item in data.var_names:
        if item in data.obs:
            raise ValueError(f"{name}: {item!r} is both a gene and a column of obs. Rename one")
        return Choice(home, "#" + item)
    column = data.obs[_known(name, item, [*data.obs, *data.var_names])]
    is_categorical = isinstance(column.dtype, pd.CategoricalDtype)
    return indicators(column.cat.remove_unused_categories()) if is_categorical else column


def _is_file(text: str, data: Any) -> bool:
    is_own = text in data.obs or text in data.var_names
    return not is_own and names_file(text)


def _known(argument: str, name: str, names: list[Any]) -> str:
    if name not in names:
        near = difflib.get_close_matches(name, [str(own) for own in names], 1)
        advice = f"Did you mean {near[0]!r}?" if near else "Check the name, or the file's path"
        raise ValueError(f"{argument}: the AnnData has no {name!r}. {advice}")
    return name


def _beside_sample_columns(data: Any) -> Any:
    """Java sees whether samples overlap only if they come with the positions."""
    names = [
        name
        for name in data.obs
        if SAMPLE_COLUMN.fullmatch(re.sub("[^a-z]", "", str(name).lower()))
        and data.obs[name].nunique() > 1
    ]
    points = np.asarray(data.obsm["spatial"]) if "spatial" in data.obsm else None
    if not names or points is None or points.shape[1] not in (2, 3):
        return data
    frame = pd.DataFrame(points, data.obs_names, list("xyz")[: points.shape[1]])
    return frame.assign(**{name: data.obs[name].to_numpy() for name in names})

"""Takes from an AnnData of maps what the other arguments of a call leave open."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pandas as pd

from ._inputs import DESIGN, is_anndata

# The columns that Java's StackedSamples looks at.
SAMPLE_COLUMN = re.compile(
    "(library|sample|image|section|slide|slice|fov|roi|batch|patient|donor)(id|name|number|nb)?"
    "|origident"
)


def with_own_parts(arguments: dict[str, Any]) -> dict[str, Any]:
    """Return the arguments with the object's own columns, coordinates and graph."""
    data = arguments["maps"]
    if not is_anndata(data):
        return arguments
    parts = {
        name: data.obs[arguments[name]]
        for name in DESIGN
        if isinstance(arguments.get(name), str) and arguments[name] in data.obs
    }
    if arguments["graph"] is None and arguments["coordinates"] is None:
        wants_nearest = arguments["k"] is not None or arguments["adaptive_weights"]
        if "spatial_connectivities" in data.obsp and not wants_nearest:
            parts["graph"] = data
            parts["options"] = {"symmetrize": True, **arguments["options"]}
        if "graph" not in parts or "spatial" in data.obsm:
            parts["coordinates"] = data
    placed = parts.get("coordinates", arguments["coordinates"])
    if placed is data and arguments.get("samples") is None:
        parts["coordinates"] = _beside_sample_columns(data)
    return {**arguments, **parts}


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

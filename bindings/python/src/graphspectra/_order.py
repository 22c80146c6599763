"""Which nodes the rows of an array without labels stand for."""

from __future__ import annotations

import pandas as pd

from ._exchange import Matrix
from ._labels import to_text


def label_arrays(matrices: list[Matrix], may_number: bool) -> None:
    """Give the arrays the labels of the other inputs, if those leave no doubt about the order."""
    arrays = [matrix for matrix in matrices if matrix.nodes is None]
    others = [(m.name, m.nodes) for m in matrices if m.nodes is not None]
    if arrays and not others and may_number:
        others = [(arrays[0].name, pd.RangeIndex(arrays[0].values.shape[0]))]
    if others:
        for array in arrays:
            _label_array(array, others)


def _label_array(array: Matrix, others: list[tuple[str, pd.Index]]) -> None:
    size = array.values.shape[0]
    fitting = [(name, nodes) for name, nodes in others if len(nodes) == size]
    if not fitting:
        raise ValueError(
            f"{array.name} has {size} rows and no labels, and {others[0][0]} has "
            f"{len(others[0][1])} nodes. Give it a row for each node, or make it a DataFrame"
        )
    name, nodes = fitting[0]
    mend = f"Make {array.name} a DataFrame with the nodes as its index"
    for other, its in fitting:
        if not nodes.equals(its) and list(map(to_text, nodes)) != list(map(to_text, its)):
            raise ValueError(
                f"{array.name} has no labels, and {name} and {other} list their nodes "
                f"differently, so its order is unknown. {mend}"
            )
    # A graph's order is its own, but a frame's may be the work of a sort.
    if name != "graph" and _are_shuffled_rows(nodes):
        raise ValueError(
            f"{array.name} has no labels, and the index of {name} is of row numbers out of "
            f"order, so rows could match by number or by place. {mend}, or reset that index"
        )
    array.nodes = nodes


def _are_shuffled_rows(nodes: pd.Index) -> bool:
    if not pd.api.types.is_integer_dtype(nodes) or nodes.is_monotonic_increasing:
        return False
    return bool(nodes.min() in (0, 1) and nodes.max() - nodes.min() == len(nodes) - 1)

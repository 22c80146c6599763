"""Writes a result into an AnnData, as scanpy's tools do."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

STORES = ("var", "obs", "varp")
SMALLEST_Q_VALUE = np.finfo(float).tiny


class Annotation:
    """What a result adds under one key. The AnnData changes only once all of it is known to fit."""

    def __init__(self, data: Any, key: str) -> None:
        self._data = data
        self._key = key
        self._entries: dict[str, dict[str, Any]] = {store: {} for store in STORES}

    def _add(self, store: str, name: object, values: Any) -> None:
        # HDF5 takes a slash for a folder.
        self._entries[store][f"{self._key}_{name}".replace("/", "_")] = values

    def _genes(self, names: pd.Series) -> Any:
        """Return the place of each name among the genes, or -1."""
        if not self._data.var_names.is_unique:
            raise ValueError("The genes' names repeat. Call var_names_make_unique() first")
        return self._data.var_names.get_indexer(names.astype(str))

    def add_rows(self, table: pd.DataFrame, by: str, suffix: str = "") -> None:
        """Give each gene its row of a table."""
        rows = table[self._genes(table[by]) >= 0]
        rows = rows.set_index(rows[by].astype(str)).select_dtypes("number")
        for name, column in rows.items() if len(rows) else ():
            self._add("var", f"{name}{suffix}", column.reindex(self._data.var_names))

    def add_nodes(self, table: pd.DataFrame) -> None:
        rows = table.set_axis(table.index.astype(str))
        if not rows.index.isin(self._data.obs_names).any():
            raise ValueError("None of the result's nodes is in obs_names. Give its own AnnData")
        for name, column in rows.items():
            self._add("obs", name, column.reindex(self._data.obs_names))

    def add_columns_of_pairs(self, pairs: pd.DataFrame) -> None:
        """The side with more maps gives the rows, and each map of the other some columns."""
        many, few = ("x", "y") if pairs.x.nunique() >= pairs.y.nunique() else ("y", "x")
        for name, rows in pairs.groupby(few, sort=False):
            self.add_rows(rows[[many, "r", "q_value", "scale_q_value"]], many, f"_{name}")

    def add_matrices_of_pairs(self, pairs: pd.DataFrame) -> None:
        """A pair that is not stored reads as 0, which a q-value itself must not."""
        from scipy import sparse

        x, y = self._genes(pairs.x), self._genes(pairs.y)
        kept = (x >= 0) & (y >= 0) & pairs.r.notna().to_numpy()
        places = np.r_[x[kept], y[kept]], np.r_[y[kept], x[kept]]
        evidence = -np.log10(pairs.q_value.clip(lower=SMALLEST_Q_VALUE))
        for name, column in {"r": pairs.r, "minus_log10_q": evidence}.items() if kept.any() else ():
            values = np.tile(column.to_numpy()[kept], 2)
            self._add("varp", name, sparse.csr_matrix((values, places), (self._data.n_vars,) * 2))

    def write(self, record: dict[str, Any]) -> None:
        """Replace whatever an earlier result wrote under this key."""
        earlier = self._data.uns.get(self._key, {})
        if earlier and "written" not in earlier:
            raise ValueError(f"uns[{self._key!r}] holds something else. Give another key")
        for store, entries in self._entries.items():
            target = getattr(self._data, store)
            for name in earlier.get("written", {}).get(store, ()):
                if name in target:
                    del target[name]
            for name, values in entries.items():
                getattr(self._data, store)[name] = values
        written = {store: list(entries) for store, entries in self._entries.items()}
        kept = {name: _storable(value) for name, value in record.items() if value is not None}
        self._data.uns[self._key] = {**kept, "written": written}


def _storable(value: Any) -> Any:
    if not isinstance(value, pd.DataFrame):
        return value
    texts = {name: value[name].fillna("").astype(str) for name in value.select_dtypes(object)}
    return value.assign(**texts).rename(columns=lambda name: name.replace("/", "_"))

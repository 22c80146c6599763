"""The main figures of each result. matplotlib is imported only when one is drawn."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

LEVEL = 0.05
MOST_ROWS = 15
MOST_CURVES = 6
MOST_CHARACTERS = 28
BLUE = "#0072b2"
COLOURS = [BLUE, "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555"]


def comparison(pairs: pd.DataFrame, scales: pd.DataFrame, unit: str, partial: bool) -> Any:
    measure = "Partial correlation" if partial else "Correlation"
    figure, (overall, by_scale) = _panels()
    shown = pairs.head(MOST_ROWS)
    names = [f"{_text(x)} and {_text(y)}" for x, y in zip(shown.x, shown.y)]
    _ranked(overall, names, shown.r, shown.q_value, len(pairs), "pairs")
    overall.hlines(range(len(shown)), shown.r_low, shown.r_high, BLUE)
    overall.set(xlim=(-1, 1), xlabel=f"{measure}, with its 95% interval")
    curves = {
        name: scales[(scales.x == x) & (scales.y == y)]
        for name, x, y in zip(names[:MOST_CURVES], shown.x, shown.y)
    }
    _curves(by_scale, curves, "r", unit, 0)
    by_scale.set(ylim=(-1.05, 1.05), ylabel=measure)
    return figure


def survey(maps: pd.DataFrame, scales: pd.DataFrame, unit: str) -> Any:
    figure, (overall, by_scale) = _of_maps(maps, scales, "spatial_share", "power", unit, 1)
    overall.set_xlabel("Spatial share of the variance")
    by_scale.set(yscale="log", ylabel="Power, where noise has 1")
    return figure


def explanation(maps: pd.DataFrame, scales: pd.DataFrame, unit: str) -> Any:
    figure, (overall, by_scale) = _of_maps(maps, scales, "r_squared", "r_squared", unit, 0)
    chance = maps.chance_r_squared.head(MOST_ROWS)
    overall.plot(chance, range(len(chance)), "|", color="black", markersize=10)
    overall.set(xlim=(0, 1), xlabel="R², with a tick at its chance level")
    by_scale.set(ylim=(0, 1.02), ylabel="R²")
    return figure


def spectrum(table: pd.DataFrame) -> Any:
    signals = [name for name in "xy" if f"psd_{name}" in table]
    figure, panels = _panels(len(signals))
    for name, colour in zip(signals, COLOURS):
        _band(panels[0], table, f"psd_{name}", colour, name)
    panels[0].set(yscale="log", ylabel="Power")
    panels[0].legend(frameon=False)
    for panel in panels[1:]:
        _band(panel, table, "coherence", BLUE, None)
        found = table[table.q_value <= LEVEL]
        panel.plot(found.frequency, found.coherence, "o", color=BLUE, markersize=4)
        panel.set(ylim=(0, 1), ylabel="Coherence", title=f"Dots: q ≤ {LEVEL}")
    return figure


def lags(table: pd.DataFrame) -> Any:
    columns = {"psd_x": "Power of x"}
    if "coherence" in table:
        columns = {"coherence": "Coherence", "phase": f"Phase, where q ≤ {LEVEL}; ±π is opposite"}
        table = table.assign(phase=table.phase.where(table.q_value <= LEVEL))
    figure, panels = _panels(len(columns))
    for panel, (column, title) in zip(panels, columns.items()):
        grid = table.dropna(subset=["period"]).pivot(
            index="frequency", columns="period", values=column
        )
        styles: dict[str, dict[str, Any]] = {
            "psd_x": {"norm": "log"},
            "coherence": {"vmin": 0, "vmax": 1},
            "phase": {"vmin": -np.pi, "vmax": np.pi, "cmap": "twilight_shifted"},
        }
        edges = _edges(grid.columns.to_numpy()), np.arange(len(grid) + 1)
        figure.colorbar(panel.pcolormesh(*edges, grid.to_numpy(), **styles[column]), ax=panel)
        step = 1 + len(grid) // MOST_ROWS
        panel.set_yticks(edges[1][:-1:step] + 0.5, [f"{band:.3g}" for band in grid.index[::step]])
        panel.set(xscale="log", xlabel="Period", ylabel="Graph frequency", title=title)
        _label_ticks(panel, np.geomspace(grid.columns[0], grid.columns[-1], 5))
    return figure


def _edges(periods: Any) -> Any:
    inner = np.sqrt(periods[1:] * periods[:-1])
    return np.r_[periods[0] / 1.1, inner, periods[-1] * 1.1]


def _panels(count: int = 2) -> tuple[Any, Any]:
    try:
        from matplotlib import pyplot
    except ImportError:
        raise ImportError("Figures need matplotlib. Install it: pip install matplotlib") from None
    figure, panels = pyplot.subplots(
        1, count, figsize=(5.5 * count, 4.2), constrained_layout=True, squeeze=False
    )
    for panel in panels[0]:
        panel.spines[["top", "right"]].set_visible(False)
    return figure, panels[0]


def _of_maps(
    maps: pd.DataFrame, scales: pd.DataFrame, value: str, curve: str, unit: str, null: float
) -> tuple[Any, Any]:
    figure, panels = _panels()
    shown = maps.head(MOST_ROWS)
    names = [_text(name) for name in shown["map"]]
    _ranked(panels[0], names, shown[value], shown.q_value, len(maps), "maps")
    curves = {_text(name): scales[scales["map"] == name] for name in shown["map"][:MOST_CURVES]}
    _curves(panels[1], curves, curve, unit, null)
    return figure, panels


def _ranked(
    panel: Any, names: list[str], values: pd.Series, q_values: pd.Series, total: int, noun: str
) -> None:
    fills = [BLUE if q_value <= LEVEL else "white" for q_value in q_values]
    panel.axvline(0, color="0.7", linewidth=0.8)
    panel.scatter(values, range(len(names)), c=fills, edgecolors=BLUE, zorder=3)
    panel.set_yticks(range(len(names)), names)
    part = f"The first {len(names)} of {total:,} {noun}. " if total > len(names) else ""
    panel.set(ylim=(len(names) - 0.5, -0.5), title=f"{part}Filled: q ≤ {LEVEL}")


def _curves(
    panel: Any, curves: dict[str, pd.DataFrame], column: str, unit: str, null: float
) -> None:
    has_lengths = any(rows.wavelength.notna().any() for rows in curves.values())
    across = "wavelength" if has_lengths else "scale"
    panel.axhline(null, color="0.7", linewidth=0.8)
    lines = [
        panel.plot(rows[across], rows[column], "o-", color=colour, markersize=4)[0]
        for rows, colour in zip(curves.values(), COLOURS)
    ]
    panel.legend(lines, list(curves), frameon=False, fontsize="small")
    ticks = pd.concat(curves.values())[across].dropna().unique()
    name = "Wavelength" + (f" ({_text(unit)})" if unit else "")
    panel.set(xscale="log" if has_lengths else "linear", title="By scale")
    _label_ticks(panel, ticks)
    panel.set_xlabel(name if has_lengths else "Scale, from fine to broad")


def _label_ticks(panel: Any, ticks: Any) -> None:
    panel.set_xticks(ticks, [f"{float(f'{tick:.2g}'):g}" for tick in ticks])
    panel.set_xticks([], minor=True)


def _band(panel: Any, table: pd.DataFrame, column: str, colour: str, label: str | None) -> None:
    panel.plot(table.frequency, table[column], color=colour, label=label)
    low, high = table[f"{column}_low"], table[f"{column}_high"]
    panel.fill_between(table.frequency, low, high, color=colour, alpha=0.2, linewidth=0)
    panel.set_xlabel("Graph frequency")


def _text(name: object) -> str:
    """Shorten a name in its middle, and keep matplotlib from taking it for a formula."""
    text, half = str(name), MOST_CHARACTERS // 2
    text = text if len(text) <= MOST_CHARACTERS else f"{text[:half]}…{text[-half:]}"
    text = text.replace("$", r"\$")
    # A legend would skip it.
    return f" {text}" if text.startswith("_") else text

"""The calls on signals. Each hands its arguments on, and None leaves the command's default."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Literal

from ._results import Prediction, Run, Table
from ._types import BandRule, Center, FilePath, Graph, Missing, Operator, Solver, Values


def analyze(
    graph: Graph,
    x: Values,
    y: Values | None = None,
    *,
    method: Literal["wgft", "periodogram", "windowed"] | None = None,
    bands: int | None = None,
    band_rule: BandRule | None = None,
    coordinates: Values | None = None,
    operator: Operator | None = None,
    center: Center | None = None,
    missing: Missing | None = None,
    confidence: float | None = None,
    solver: Solver | None = None,
    seed: int | None = None,
    report: FilePath | None = None,
    progress: bool | None = None,
    **options: object,
) -> Table:
    """Estimate power spectra, the cross-spectrum and coherence, with their uncertainty.

    Parameters
    ----------
    graph
        An adjacency matrix, a frame of edges, a NetworkX graph or a path.
    x, y
        Signals: a row for each node and a column for each realization.
    method
        Default: "wgft", which gives bands. The others give every eigenvalue.
    bands, band_rule
        Default: as many "relative", or even, bands as the data can fill. "octave" gives scales.
    coordinates
        The nodes' places, for wavelengths and the report's map.
    operator
        Whose eigenvalues are the frequencies. Default: "laplacian".
    center
        Default: "nodes", so that each realization loses its mean over the nodes.
    confidence
        Of the intervals; the tests are at 1 minus it. Default: 0.95.
    seed
        Fixes everything that is random. Default: 0.
    missing, solver, report, progress
        As for :func:`compare`.
    **options
        Other options of ``graphspectra analyze``, such as ``robust=True`` or ``directed=True``.

    Returns
    -------
    Table
        A row for each band or eigenvalue, ascending.
    """
    run = Run("analyze", locals())
    return Table(run, run.table("out"))


def lags(
    graph: Graph,
    x: Values,
    y: Values | None = None,
    *,
    segment: int | None = None,
    interval: float | str | datetime.timedelta | None = None,
    bands: int | None = None,
    band_rule: BandRule | None = None,
    coordinates: Values | None = None,
    center: Center | None = None,
    solver: Solver | None = None,
    report: FilePath | None = None,
    progress: bool | None = None,
    **options: object,
) -> Table:
    """Find which of two series leads, by how long, and at which scale.

    Parameters
    ----------
    x, y
        A row for each node and a column for each time step, or a row for each date.
    segment
        The longest period, in steps. Default: one that leaves at least eight segments.
    interval
        The time between steps, as a number, a timedelta or a text such as "1h". Default: from
        the dates, and else 1.
    center
        Default: "none".
    graph, bands, band_rule, coordinates, solver, report, progress
        As for :func:`analyze`.
    **options
        Other options of ``graphspectra lags``.

    Returns
    -------
    Table
        A row for each band and time frequency. ``delay`` is positive where y follows x.
    """
    run = Run("lags", locals())
    return Table(run, run.table("out"))


def stationarity(
    graph: Graph,
    x: Values,
    y: Values | None = None,
    *,
    surrogates: int | None = None,
    operator: Operator | None = None,
    center: Center | None = None,
    missing: Missing | None = None,
    seed: int | None = None,
    progress: bool | None = None,
    **options: object,
) -> Table:
    """Measure and test how stationary signals are on the graph, alone and jointly.

    Parameters
    ----------
    surrogates
        The test's random draws. Default: 999.
    graph, x, y, operator, center, missing, seed, progress
        As for :func:`analyze`.
    **options
        Other options of ``graphspectra stationarity``.

    Returns
    -------
    Table
        The rows xx, yy and xy, each with a level from 0 to 1. A small p-value rejects stationarity.
    """
    run = Run("stationarity", locals())
    return Table(run, run.table("out"))


def predict(
    graph: Graph,
    train_y: Values,
    y: Values,
    *,
    train_x: Values | None = None,
    x: Values | None = None,
    noise: float | None = None,
    standard_errors: bool = False,
    missing: Missing | None = None,
    solver: Solver | None = None,
    progress: bool | None = None,
    **options: object,
) -> Prediction:
    """Fill in the gaps of y, or remove its noise, from its spectrum and from x.

    Parameters
    ----------
    train_y
        Complete realizations of y, from which its spectrum is learnt.
    y
        Readings of y, with NaN for each value to fill in.
    train_x, x
        A second signal, complete, with the realizations of ``train_y`` and of ``y``.
    noise
        The standard deviation of the noise in y. Above 0, known values are denoised too.
    standard_errors
        Also compute each value's standard error, as ``result.standard_errors``.
    missing
        For gaps in the training data. Default: "error".
    graph, solver, progress
        As for :func:`analyze`.
    **options
        Other options of ``graphspectra predict``.

    Returns
    -------
    Prediction
        A DataFrame with the rows and columns of y, and then the nodes that y lacks.
    """
    return Prediction(Run("predict", locals()))


def knn(
    coordinates: Values,
    k: int,
    *,
    scale: Sequence[float] | None = None,
    geographic: bool = False,
    progress: bool | None = None,
    adaptive_weights: bool = False,
    **options: object,
) -> Table:
    """Join two nodes if either is among the other's k nearest.

    Parameters
    ----------
    coordinates
        A row for each node and a column for each axis.
    k
        The number of neighbours. The weights are exp(-d^2 / mean(d)^2).
    scale
        A factor for each axis; 0 leaves one out.
    geographic, progress
        As for :func:`compare`.
    adaptive_weights
        Weigh each edge by the spacing around its own nodes, so that sparse regions stay joined.
    **options
        Other options of ``graphspectra knn``.

    Returns
    -------
    Table
        The edges, which serve as ``graph``. Loops of weight 0 only keep the order of the nodes.
    """
    run = Run("knn", locals())
    nodes = run.call.nodes()
    return Table(run, run.table("out", source=nodes, target=nodes))

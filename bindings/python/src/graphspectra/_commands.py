"""The calls. Each hands its own arguments on, and None leaves the command line's default."""

from __future__ import annotations

import datetime
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol, Union

import pandas as pd
from numpy.typing import ArrayLike

from ._anndata import with_own_parts
from ._results import Comparison, Prediction, Run, Table


class Shaped(Protocol):
    """A pandas object, a SciPy sparse matrix or an AnnData."""

    @property
    def shape(self) -> tuple[int, ...]:
        ...


class Network(Protocol):
    """A NetworkX graph."""

    def is_directed(self) -> bool:
        ...


FilePath = Union[str, "os.PathLike[str]"]
Values = Union[ArrayLike, Shaped, Mapping[Any, Any], FilePath]
Maps = Union[Values, Sequence[Values]]
Names = Union[Values, Sequence[Hashable]]
Graph = Union[Values, Network]
BandRule = Literal["relative", "octave", "paper"]
Center = Literal["nodes", "realizations", "none"]
Mirror = Literal["auto", "none", "x", "y", "z"]
Missing = Literal["error", "drop-nodes", "drop-realizations"]
Operator = Literal["laplacian", "normalized", "adjacency", "magnetic"]
Solver = Literal["auto", "exact", "chebyshev"]


def compare(
    maps: Maps,
    *,
    graph: Graph | None = None,
    coordinates: Values | None = None,
    against: Maps | None = None,
    pairs: Iterable[tuple[Hashable, Hashable]] | pd.DataFrame | FilePath | None = None,
    given: Maps | None = None,
    k: int | None = None,
    geographic: bool = False,
    rank: bool = False,
    normalize_counts: bool = False,
    missing: Missing | None = None,
    scales: int | None = None,
    top: int | None = None,
    local: bool = False,
    solver: Solver | None = None,
    report: FilePath | None = None,
    progress: bool | None = None,
    mirror: Mirror | None = None,
    no_data: float | None = None,
    adaptive_weights: bool = False,
    samples: Names | None = None,
    subjects: Names | None = None,
    groups: Names | None = None,
    between_nodes: bool = False,
    by_sample: bool = False,
    **options: object,
) -> Comparison:
    """Find which maps are related, at what scale, and whether that is more than chance.

    Parameters
    ----------
    maps
        A row for each node and a column for each map, or a list of such tables. A Series of text
        or categories gives a map for each category.
    graph, coordinates
        Give either or both. An AnnData in ``maps`` has its own coordinates in ``obsm["spatial"]``,
        and any graph in ``obsp["spatial_connectivities"]``, whose two directions are averaged.
    against, pairs
        Compare each map with each of these, or only these pairs of names. Default: every two.
    given
        Covariates to take out of every map.
    k
        Without ``graph``, join each node to its k nearest. Default: 6.
    geographic
        The coordinates are longitude and latitude, and wavelengths are in kilometres.
    rank
        Turn each map and covariate into normal scores first.
    normalize_counts
        Make each node's total over its table's maps equal, then take log(1 + x).
    missing
        For a gap in only some maps. Default: "error". "drop-realizations" drops the map.
    scales
        Use this many of the finest scales. Default: all that can be tested, at most 9.
    top
        Keep this many of the strongest pairs. Their q-values still allow for all.
    local
        Also compute the correlation around each node, as ``result.local``.
    solver
        Default: "auto", the faster.
    report
        Also write the HTML report to this file.
    progress
        Whether to show progress. Default: on a terminal and in a notebook.
    mirror
        The axis across which maps may be symmetric. Default: "auto", from 3-D coordinates.
    no_data
        The value that stands for a missing one in maps and covariates, such as 0 or -9999.
    adaptive_weights
        Without ``graph``, weigh each edge by the spacing around its own nodes, as in :func:`knn`.
    samples, subjects, groups
        Each node's section, donor and condition: a Series, an array, or the name of a column in the
        ``obs`` of an AnnData. Each sample is compared alone, and subjects are the tests' units.
    between_nodes
        Leave out what two maps share at the same node, as the categories of one column always do.
    by_sample
        Also return each sample's own correlations, as ``result.by_sample``.
    **options
        Other options of ``graphspectra compare``, such as ``symmetrize=True`` or ``threads=4``.

    Returns
    -------
    Comparison
        With the data frames ``pairs`` and ``scales``. In ``pairs``, ``r_low`` and ``r_high``
        are the 95% interval of ``r``.
    """
    return Comparison(Run("compare", with_own_parts(locals()), "by_scale"))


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

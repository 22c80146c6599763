"""The calls on maps. Each hands its arguments on, and None leaves the command's default."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import pandas as pd

from ._anndata import with_own_parts
from ._results import Comparison, Explanation, Run, Survey, Table, by_node
from ._types import FilePath, Graph, Maps, Mirror, Missing, Names, Solver, Values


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
    layer: str | None = None,
    parcels: Names | None = None,
    unit: str | None = None,
    **options: object,
) -> Comparison:
    """Find which maps are related, at what scale, and whether that is more than chance.

    Parameters
    ----------
    maps
        A row for each node and a column for each map, or a list of such tables. A Series of text
        or categories gives a map for each category. Beside an AnnData, a string here or in
        ``against`` or ``given`` names a gene or a column of ``obs``.
    graph, coordinates
        Give either or both. An AnnData in ``maps`` has its own coordinates in ``obsm["spatial"]``,
        and any graph in ``obsp["spatial_connectivities"]``, whose two directions are averaged.
        A GeoDataFrame has its shapes. A list gives a left and a right surface.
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
    layer
        The layer of an AnnData to take in place of ``X``.
    parcels
        An atlas, within whose parcels each map is averaged: files, images, or each node's parcel.
    unit
        What the coordinates' unit is called, for findings and figures.
    **options
        Other options of ``graphspectra compare``, such as ``symmetrize=True`` or ``threads=4``.

    Returns
    -------
    Comparison
        With the data frames ``pairs`` and ``scales``. In ``pairs``, ``r_low`` and ``r_high``
        are the 95% interval of ``r``.
    """
    return Comparison(Run("compare", with_own_parts(locals()), "by_scale"))


def survey(
    maps: Maps,
    *,
    graph: Graph | None = None,
    coordinates: Values | None = None,
    given: Maps | None = None,
    k: int | None = None,
    geographic: bool = False,
    adaptive_weights: bool = False,
    rank: bool = False,
    normalize_counts: bool = False,
    missing: Missing | None = None,
    no_data: float | None = None,
    scales: int | None = None,
    solver: Solver | None = None,
    samples: Names | None = None,
    report: FilePath | None = None,
    progress: bool | None = None,
    layer: str | None = None,
    parcels: Names | None = None,
    unit: str | None = None,
    **options: object,
) -> Survey:
    """Find which maps have spatial structure, at what scale, and which belong together.

    Parameters
    ----------
    maps
        A row for each node and a column for each map, or an AnnData.
    samples
        Each node's section. The test is then against nodes that are shuffled within each.
    graph, coordinates, given, k, geographic, adaptive_weights, rank, normalize_counts
        As for :func:`compare`.
    missing, no_data, scales, solver, report, progress, layer, parcels, unit
        As for :func:`compare`.
    **options
        Other options of ``graphspectra survey``.

    Returns
    -------
    Survey
        With the data frames ``maps``, ``scales`` and ``scores``.
    """
    return Survey(Run("survey", with_own_parts(locals()), "by_scale", "scores"))


def explain(
    maps: Maps,
    by: Maps,
    *,
    graph: Graph | None = None,
    coordinates: Values | None = None,
    given: Maps | None = None,
    k: int | None = None,
    geographic: bool = False,
    adaptive_weights: bool = False,
    rank: bool = False,
    normalize_counts: bool = False,
    missing: Missing | None = None,
    no_data: float | None = None,
    scales: int | None = None,
    solver: Solver | None = None,
    mirror: Mirror | None = None,
    by_predictor: bool = True,
    report: FilePath | None = None,
    progress: bool | None = None,
    layer: str | None = None,
    parcels: Names | None = None,
    unit: str | None = None,
    **options: object,
) -> Explanation:
    """Find how much of each map some other maps explain, and which of them matter.

    Parameters
    ----------
    maps, by
        The maps to explain, and the predictors: a row for each node and a column for each map.
    by_predictor
        Also test each predictor, which takes one comparison for each.
    graph, coordinates, given, k, geographic, adaptive_weights, rank, normalize_counts
        As for :func:`compare`.
    missing, no_data, scales, solver, mirror, report, progress, layer, parcels, unit
        As for :func:`compare`.
    **options
        Other options of ``graphspectra explain``.

    Returns
    -------
    Explanation
        With the data frames ``maps``, ``scales`` and ``predictors``.
    """
    return Explanation(Run("explain", with_own_parts(locals()), "by_scale"))


def surrogates(
    maps: Maps,
    count: int,
    *,
    seed: int | None = None,
    graph: Graph | None = None,
    coordinates: Values | None = None,
    given: Maps | None = None,
    k: int | None = None,
    geographic: bool = False,
    adaptive_weights: bool = False,
    rank: bool = False,
    normalize_counts: bool = False,
    missing: Missing | None = None,
    no_data: float | None = None,
    scales: int | None = None,
    solver: Solver | None = None,
    mirror: Mirror | None = None,
    progress: bool | None = None,
    layer: str | None = None,
    parcels: Names | None = None,
    unit: str | None = None,
    **options: object,
) -> Table:
    """Draw null maps with one map's values and smoothness, for a statistic of your own.

    Parameters
    ----------
    maps
        One map, with a value for each node. NaN marks a mask.
    count
        The number of surrogates.
    seed
        One seed gives one sequence of surrogates. Default: 0.
    graph, coordinates, given, k, geographic, adaptive_weights, rank, normalize_counts
        As for :func:`compare`.
    missing, no_data, scales, solver, mirror, progress, layer, parcels, unit
        As for :func:`compare`.
    **options
        Other options of ``graphspectra surrogates``.

    Returns
    -------
    Table
        A row for each node, in the map's order, and a column for each surrogate.
    """
    run = Run("surrogates", with_own_parts(locals()))
    return Table(run, by_node(run, "out", "maps"))

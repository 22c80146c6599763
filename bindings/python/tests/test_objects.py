"""An object gives what its file gives, and a doubtful order is refused."""

import datetime

import anndata
import networkx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import graphspectra
from graphspectra import GraphSpectraWarning

NUMBERS = ["r", "n_effective", "p_value"]


@pytest.fixture
def table(random):
    """Two smooth maps, so that a wrong order changes every test."""
    table = pd.DataFrame(random.random((60, 2)), columns=["x", "y"])
    return table.assign(a=np.sin(6 * table.x) + random.normal(0, 0.3, 60), b=table.x + table.y**2)


@pytest.fixture
def edges(table):
    places = table[["x", "y"]].to_numpy()
    near = np.linalg.norm(places[:, np.newaxis] - places, axis=2) < 0.3
    return pd.DataFrame(np.argwhere(np.triu(near, 1)), columns=["source", "target"])


def assert_same(result, expected):
    np.testing.assert_allclose(result.pairs[NUMBERS], expected[NUMBERS], rtol=1e-9)


@pytest.mark.filterwarnings("ignore:.*left out as")
@pytest.mark.parametrize(
    "name, ids",
    [
        ("FIPS", np.arange(1001, 1061)),
        ("GEOID", pd.Categorical([f"{code:05}" for code in range(1001, 1061)])),
        ("id", pd.array(np.arange(60) + 2**60, "Int64")),
        ("county", np.arange(1.0, 61)),
    ],
)
def test_a_frame_gives_what_its_file_gives(command, table, random, name, ids):
    table.insert(0, name, ids)
    maps = table[[name, "a", "b"]].assign(
        count=pd.array(random.poisson(9, 60), "Int32"),
        wet=pd.array(table.a > 0, "boolean"),
        seen=pd.Timestamp("2020-01-01", tz="Asia/Seoul"),
        kind=pd.Categorical(random.choice(["urban", "rural"], 60)),
    )
    maps.loc[random.integers(60), "count"] = pd.NA
    order = [name, *random.permutation(maps.columns[1:])]
    maps = maps[order].sample(frac=1, random_state=random.integers(99)).reset_index(drop=True)
    places = table[[name, "x", "y"]]
    line = "compare --coordinates places.csv --maps maps.csv --missing drop-nodes"
    with pytest.warns(GraphSpectraWarning, match="1 node dropped"):
        result = graphspectra.compare(maps, coordinates=places, missing="drop-nodes", local=True)
    assert len(result.pairs) == 6 and set(result.local.node) < set(ids)
    assert_same(result, command(line, places=places, maps=maps))


def test_columns_of_one_sorted_frame_stay_together(table):
    expected = graphspectra.compare(table[["a", "b"]], coordinates=table[["x", "y"]], given=table.x)
    moved = table.assign(FIPS=1001 + table.index).sort_values("a")
    maps = moved.assign(STATEFP=moved.index // 20)[["STATEFP", "a", "b"]]
    with pytest.warns(GraphSpectraWarning, match="left out as ids.*STATEFP"):
        result = graphspectra.compare(
            maps, coordinates=moved[["x", "y", "FIPS"]], given=moved.x.to_numpy()
        )
    assert_same(result, expected.pairs)


def test_a_sorted_frame_is_refused_until_its_order_is_stated(table, edges):
    expected = graphspectra.compare(table[["a", "b"]].to_numpy(), graph=edges).pairs
    maps = table[["a", "b"]].sort_values("a")
    for nodes in dict(graph=edges), dict(coordinates=table[["x", "y"]]):
        with pytest.raises(ValueError, match="by number or by place.*reset_index.*rename_axis"):
            graphspectra.compare(maps, **nodes)
    assert_same(graphspectra.compare(maps.rename_axis("node"), graph=edges), expected)


def test_a_filtered_frame_that_counts_afresh_is_refused_beside_a_file(table, edges, folder):
    edges.to_csv(folder / "edges.csv", index=False)
    maps = table.loc[table.x > 0.2, ["a", "b"]].reset_index(drop=True)
    with pytest.raises(ValueError, match="no labels of its own, and graph has 60 nodes"):
        graphspectra.compare(maps, graph=folder / "edges.csv")


@pytest.mark.filterwarnings("ignore:.*left out as ids")
@pytest.mark.parametrize("first_node", [0, 1001])
def test_a_covariate_follows_the_codes_or_the_index_of_its_frame(table, edges, folder, first_node):
    (edges + first_node).to_csv(folder / "edges.csv", index=False)
    maps = table.assign(FIPS=1001 + table.index)[["FIPS", "a", "b"]].sort_values("a")
    result = graphspectra.compare(maps, graph=folder / "edges.csv", given=table.x[maps.index])
    assert_same(result, graphspectra.compare(table[["a", "b"]], graph=edges, given=table.x).pairs)


def test_ranks_are_not_taken_for_nodes(table):
    maps = table[["a", "b"]].rank()
    with pytest.warns(GraphSpectraWarning, match="could hold ranks.*read as values"):
        result = graphspectra.compare(maps, coordinates=table[["x", "y"]].to_numpy())
    assert result.pairs.r[0] == pytest.approx(maps.a.corr(maps.b))


def test_an_array_is_refused_for_a_network_out_of_order(table, edges):
    network = networkx.from_pandas_edgelist(edges.sample(frac=1, random_state=0))
    maps = table[["a", "b"]]
    with pytest.raises(ValueError, match="by number or by place"):
        graphspectra.compare(maps.to_numpy(), graph=network)
    with pytest.warns(GraphSpectraWarning, match="matched by its row numbers"):
        result = graphspectra.compare(maps, graph=network)
    assert_same(result, graphspectra.compare(maps, graph=edges).pairs)


def test_the_edges_of_knn_serve_as_a_graph(table):
    result, expected = (
        graphspectra.compare(rows[["a", "b"]], graph=graphspectra.knn(rows[["x", "y"]], 6))
        for rows in (table.sort_values("a"), table)
    )
    assert_same(result, expected.pairs)


def test_tuples_of_numpy_scalars_and_sparse_vectors(table):
    class Verbose(np.int64):
        def __repr__(self):
            return f"np.int64({int(self)})"  # As in NumPy 2.

    grid = networkx.grid_2d_graph(6, 10)
    maps = table[["a", "b"]].set_axis(pd.MultiIndex.from_product([range(6), range(10)]))
    depth = np.maximum(table.x.to_numpy() - 0.5, 0)
    result = graphspectra.compare(
        maps,
        graph=networkx.relabel_nodes(grid, lambda node: tuple(map(Verbose, node))),
        given=sparse_vector(depth),
    )
    assert_same(result, graphspectra.compare(maps, graph=grid, given=depth).pairs)


def sparse_vector(values):
    """Before version 1.13, SciPy has only two dimensions, and this stands in."""
    vector = scipy.sparse.coo_array(values)
    if vector.ndim == 1:
        return vector
    parts = dict(shape=values.shape, tocoo=lambda self: self, toarray=lambda self: values)
    return type("Vector", (), parts)()


def test_backed_anndata_gives_what_its_file_gives(table, folder):
    counts = scipy.sparse.csr_matrix(table[["a", "b"]].to_numpy("float32"))
    data = anndata.AnnData(counts, obsm={"spatial": table[["x", "y"]].to_numpy()})
    data.write_h5ad(file := folder / "cells.h5ad")
    result = graphspectra.compare(anndata.read_h5ad(file, backed="r"))
    assert_same(result, graphspectra.compare(file, coordinates=file).pairs)


def test_predict_labels_its_rows_by_a_column_of_ids(ring, signal):
    y = signal(1).set_axis(["today"], axis=1)[::-1].rename_axis("station_code").reset_index()
    filled = graphspectra.predict(ring, signal(30), y)
    pd.testing.assert_frame_equal(pd.DataFrame(filled), y.set_index("station_code"))


def test_lags_take_times_in_any_layout_and_an_interval_with_a_unit(ring, signal):
    series = signal(82)
    x, y = series.iloc[:, 2:].set_axis(range(80), axis=1), series.iloc[:, :80] + 0.1 * signal(80)
    in_steps = graphspectra.lags(ring, x, y, bands=2).delay
    for interval in "90min", datetime.timedelta(hours=1.5):
        result = graphspectra.lags(ring, x, y, interval=interval, bands=2)
        np.testing.assert_allclose(result.delay, 90 * in_steps)
        assert " min after" in " ".join(result.findings)

    days = pd.date_range("2020-03-01", periods=80, tz="Europe/Berlin")
    x, y = x.set_axis(days, axis=1), y.set_axis(days, axis=1).iloc[:, ::-1]
    for tables in (x, y.T), (x.stack(), y):
        np.testing.assert_allclose(graphspectra.lags(ring, *tables, bands=2).delay, in_steps)

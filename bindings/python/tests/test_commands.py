"""Each call gives exactly the numbers that the command line gives for the same data as CSV."""

import pickle
from string import ascii_uppercase

import anndata
import networkx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from pandas.testing import assert_frame_equal

import graphspectra
from graphspectra import DoubtWarning, GraphSpectraWarning


def assert_same_numbers(actual, expected):
    numbers = expected.select_dtypes("float").columns
    assert actual[numbers].notna().any(axis=None)
    assert_frame_equal(actual[numbers], expected[numbers], check_exact=True)


def test_compare_matches_by_label_drops_gaps_and_reports(command, folder, places, random):
    maps = pd.DataFrame(random.normal(size=(60, 3)), places.index, ["température", 1929, "NA?"])
    maps[1929] += 2 * maps["température"]
    maps.loc["서울", "NA?"] = np.nan
    depth = pd.Series(random.normal(size=60), places.index, name="depth")
    expected = command(
        "compare --coordinates places.csv --maps maps.csv --given depth.csv --missing drop-nodes"
        " --by-scale scales.csv",
        places=places, maps=maps, depth=depth.to_frame(),
    )
    with pytest.warns(GraphSpectraWarning, match="dropped for missing values: .?서울") as warned:
        result = graphspectra.compare(
            maps.sample(frac=1, random_state=1),
            coordinates=places,
            given=folder / "depth.csv",
            missing="drop-nodes",
            local=True,
        )
    assert warned[0].filename == __file__
    assert_same_numbers(result.pairs, expected)
    scales = pd.read_csv(folder / "scales.csv", float_precision="round_trip")
    assert_same_numbers(result.scales, scales)
    assert (result.pairs.x[0], result.pairs.y[0]) == ("température", 1929)
    assert set(result.local.node) == set(places.index) - {"서울"}
    assert repr(result).startswith(result.findings[0])

    result.write_report(folder / "a report.html")
    assert "température" in (folder / "a report.html").read_text("utf-8")
    assert result._repr_html_().startswith("<iframe")


def test_compare_takes_sparse_anndata(command, places, random):
    counts = pd.DataFrame(random.poisson(1.0, (60, 26)), places.index, list(ascii_uppercase))
    counts["A"] += 1
    data = anndata.AnnData(
        scipy.sparse.csr_matrix(counts.to_numpy("float32")),
        obs=counts[[]], var=counts.T[[]], obsm={"spatial": places.to_numpy()},
    )
    result = graphspectra.compare(data, pairs=[("A", "B"), ("A", "F")], normalize_counts=True)
    expected = command(
        "compare --coordinates places.csv --maps counts.csv#A --with counts.csv#B,F"
        " --normalize-counts",
        places=places, counts=counts,
    )
    assert list(result.pairs.y) == list(expected.y)
    np.testing.assert_allclose(result.pairs.r, expected.r, rtol=1e-12)
    assert any("sparse" in line for line in result.summary)


def test_analyze_takes_networkx_and_arrays_in_its_order(command, ring, signal):
    x, y = signal(4), signal(4)
    graph = networkx.from_pandas_edgelist(ring[::-1], edge_attr="weight")
    order = list(graph)
    spectrum = graphspectra.analyze(graph, x.loc[order].to_numpy(), y.loc[order], bands=5)
    expected = command(
        "analyze --graph ring.csv --x x.csv --y y.csv --bands 5", ring=ring, x=x, y=y
    )
    # The nodes are in another order, and so are the sums.
    assert_frame_equal(pd.DataFrame(spectrum), expected, rtol=1e-9)
    assert type(spectrum.head()) is pd.DataFrame
    assert repr(pickle.loads(pickle.dumps(spectrum))) == repr(spectrum)


def test_a_report_is_refused_once_the_data_have_changed(ring, signal, folder):
    x = signal(2).to_numpy(copy=True)
    weights = scipy.sparse.diags([1.0, 1.0], [-1, 1], (60, 60))
    spectrum = graphspectra.analyze(weights, x)
    x[0, 0] += 1
    with pytest.raises(RuntimeError, match="changed"):
        spectrum.write_report(folder / "report.html")


def test_lags_take_dates_and_raise_doubts(command, ring, signal, folder):
    hours = pd.date_range("2020-01-01", periods=240, freq=pd.Timedelta(hours=1))
    cycle = np.sin(2 * np.pi * np.arange(240) / 6)
    x = (signal(240) + 9 * signal(1).to_numpy() * cycle).set_axis(hours, axis=1)
    y = (signal(240) + 9 * signal(1).to_numpy() * cycle).set_axis(hours, axis=1)
    with pytest.warns(DoubtWarning):
        result = graphspectra.lags(ring, x, y, segment=24, bands=3, report=folder / "lags.html")
    line = "lags --graph ring.csv --x x.csv --y y.csv --segment 24 --bands 3"
    assert_same_numbers(result, command(line, ring=ring, x=x, y=y))
    assert result.doubts and (folder / "lags.html").stat().st_size > 0


def test_stationarity_takes_a_labelled_adjacency_matrix(command, ring, signal):
    x = signal(8)
    graph = networkx.from_pandas_edgelist(ring, edge_attr="weight")
    adjacency = networkx.to_pandas_adjacency(graph).iloc[:, ::-1]
    levels = graphspectra.stationarity(adjacency, x[::-1], surrogates=19)
    line = "stationarity --graph ring.csv --x x.csv --surrogates 19"
    assert_same_numbers(levels, command(line, ring=ring, x=x))


def test_predict_gives_y_its_own_rows_and_columns(command, ring, signal):
    past = signal(30)
    y = signal(2).set_axis(pd.to_datetime(["2020-01-01", "2020-01-02"]), axis=1)[::-1]
    y.iloc[3, 1] = np.nan
    filled = graphspectra.predict(ring, past, y, standard_errors=True)
    line = "predict --graph ring.csv --train-y past.csv --y y.csv"
    expected = command(line, ring=ring, past=past, y=y).set_index("node").loc[y.index]
    assert filled.index.equals(y.index) and filled.columns.equals(y.columns)
    np.testing.assert_array_equal(filled, expected)
    assert ((filled.standard_errors > 0) == y.isna()).all(axis=None)


def test_knn_returns_labels_in_their_type(command, places):
    cells = pd.MultiIndex.from_product([range(30), ["a", "b"]])
    edges = graphspectra.knn(places.set_axis(cells), 3, scale=[1, 2])
    expected = command("knn --coordinates places.csv --k 3 --scale 1,2", places=places)
    assert_same_numbers(edges, expected)
    labels = dict(zip(places.index, cells))
    assert list(edges.target) == [labels[node.lstrip("'")] for node in expected.target]

"""Advice names only what the call can take."""

import inspect
import re
import subprocess
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import graphspectra
from graphspectra._advice import TERMINAL_OPTIONS


def advice(function, *arguments, **keywords):
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always", graphspectra.GraphSpectraWarning)
        try:
            function(*arguments, **keywords)
            refusal = ""
        except ValueError as error:
            refusal = str(error)
    return " ".join([str(warning.message) for warning in warned] + [refusal])


def keywords_of(function):
    launcher = Path(graphspectra.__file__).with_name("distribution") / "bin/graphspectra"
    usage = subprocess.check_output(["sh", launcher, function.__name__, "--help"], text=True)
    options = re.findall(r"^ +(?:-\w, )?--([a-z-]+)", usage, re.MULTILINE)
    taken = {option.replace("-", "_") for option in options} - TERMINAL_OPTIONS - {"with"}
    return taken | set(inspect.signature(function).parameters)


def test_every_argument_in_advice_is_one_that_the_function_takes(places, ring, signal):
    maps = places.set_axis(["a", "b"], axis=1)
    gappy = signal(40).mask(lambda values: values > 2)
    one_way = np.roll(np.eye(60), 1, axis=0) + np.roll(np.eye(60), -2, axis=0)
    compare, analyze = graphspectra.compare, graphspectra.analyze
    said = {
        compare: [
            advice(compare, maps.assign(zip=7, c=places.x.shift()), coordinates=places),
            advice(compare, maps, coordinates=places.assign(z=1e3 * places.x), by_scal=True),
            advice(compare, maps.to_numpy(), graph=one_way),
            advice(compare, maps, coordinates=places.assign(z=1e3 * places.x), scales=99),
        ],
        analyze: [
            advice(analyze, ring.rename(columns={"weight": "cost"}), gappy),
            advice(analyze, ring, np.ones((7, 2)), band_rule="octave", band_width=2),
            advice(analyze, ring, signal(2).add_prefix("t").rename(str).rename("no {}".format)),
        ],
    }
    for function, texts in said.items():
        named = set(re.findall(r"`(\w+)(?:=[^`]*)?`", " ".join(texts))) - {"by_scal"}
        assert len(named) >= 3 and named <= keywords_of(function)
        assert not named & {"layout", "encoding", "decimal"}
        for text in texts:
            assert text and not re.search(r"--|FILE#|\bline \d", text)


def test_a_file_keeps_the_advice_that_only_files_can_take(places, folder):
    places.assign(zip=7).to_csv(folder / "maps.csv")
    assert "#" in advice(graphspectra.compare, folder / "maps.csv", coordinates=places)


@pytest.mark.parametrize("columns, advised", [(2, False), (300, True)])
def test_only_many_genes_are_advised_to_be_normalized(places, random, columns, advised):
    counts = random.poisson(random.lognormal(0, 1, (60, 1)), (60, columns))
    text = advice(graphspectra.compare, pd.DataFrame(counts, places.index), coordinates=places)
    assert ("`normalize_counts=True`" in text) == advised


def test_a_shared_region_of_zeros_is_doubted_until_it_is_no_data(random):
    xy = random.random((400, 2))
    inside = xy[:, :1] < 0.3
    maps = np.where(inside, 0, random.normal(5, 1, (400, 2)))
    assert "(`no_data=0`)" in " ".join(graphspectra.compare(maps, coordinates=xy).doubts)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", graphspectra.GraphSpectraWarning)
        masked = graphspectra.compare(maps, coordinates=xy, no_data=0, mirror="y")
    assert "no_data" not in " ".join(masked.doubts)
    assert "across the axis y" in str(masked.summary)
    pair = masked.pairs.iloc[0]
    assert pair.r == pytest.approx(np.corrcoef(maps[~inside[:, 0]].T)[0, 1])
    assert pair.r_low < pair.r < pair.r_high


def test_nodes_that_are_cut_off_are_joined_by_adaptive_weights(random):
    xy = np.vstack([random.random((200, 2)), [[3, 3], [-3, 2]]])
    maps = random.normal(size=(202, 2))
    compare, knn = graphspectra.compare, graphspectra.knn
    assert "`adaptive_weights=True`" in advice(compare, maps, coordinates=xy)
    assert advice(compare, maps, coordinates=xy, adaptive_weights=True) == ""
    assert knn(xy, 6, adaptive_weights=True).query("source != target").weight.min() > 1e-30

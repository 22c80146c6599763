import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import graphspectra

NODES = 60


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """The temporary folder, which every call must leave empty."""
    folder = tmp_path / "scratch é"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    yield folder
    assert not os.listdir(folder)


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "my données"
    path.mkdir()
    return path


def is_indexed(frame):
    return "source" not in frame and not isinstance(frame.index, pd.RangeIndex)


@pytest.fixture
def command(folder):
    """Runs the command line on these frames, saved as CSV, and gives its table."""

    def run(line, **frames):
        for name, frame in frames.items():
            frame.to_csv(folder / f"{name}.csv", index=is_indexed(frame), index_label="node")
        launcher = Path(graphspectra.__file__).with_name("distribution") / "bin/graphspectra"
        subprocess.run(["sh", launcher, *line.split(), "-qo", "out.csv"], cwd=folder, check=True)
        return pd.read_csv(folder / "out.csv", float_precision="round_trip")

    return run


@pytest.fixture
def random():
    return np.random.default_rng(1)


@pytest.fixture
def places(random):
    labels = ["Zürich", "서울", "=1+1", 'a, "b"'] + [f"site {i}" for i in range(4, NODES)]
    return pd.DataFrame(random.random((NODES, 2)), labels, ["x", "y"])


@pytest.fixture
def ring():
    nodes = np.arange(NODES) * 10
    weights = 1 + np.arange(NODES) / 7
    return pd.DataFrame({"source": nodes, "target": np.roll(nodes, -1), "weight": weights})


@pytest.fixture
def signal(ring, random):
    return lambda columns: pd.DataFrame(random.normal(size=(NODES, columns)), ring.source.values)

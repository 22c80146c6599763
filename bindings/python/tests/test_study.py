"""Samples, subjects, groups and categories."""

import anndata
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import graphspectra
from graphspectra import GraphSpectraWarning

STUDY = "--samples c.csv#library_id --subjects c.csv#donor --groups c.csv#stage"
NUMBERS = ["r", "p_value", "heterogeneity", "group_p_value", "r_ill"]


@pytest.fixture
def cells(random):
    image = np.repeat(np.arange(8), 60)
    cells = pd.DataFrame(random.random((480, 4)), columns=["x", "y", "a", "b"])
    return cells.assign(
        library_id=pd.Categorical([f"i{number}" for number in image]),
        donor=image // 2,
        stage=np.where(image < 4, "ill", "well"),
        type=random.choice(["T", "B", "NK"], 480),
    ).set_axis([f"c{number}" for number in range(480)])


def annotated(cells):
    data = anndata.AnnData(cells[["a", "b"]], cells[["library_id", "donor", "stage"]], dtype=float)
    data.obsm["spatial"] = cells[["x", "y"]].to_numpy()
    return data


def test_series_and_arrays_give_what_their_file_gives(cells, command):
    expected = command(f"compare --coordinates c.csv#x,y --maps c.csv#type {STUDY}", c=cells)
    result = graphspectra.compare(
        cells.type,
        coordinates=cells[["x", "y"]],
        samples=cells.library_id,
        subjects=cells.donor.to_numpy(),
        groups=list(cells.stage),
        by_sample=True,
    )
    columns = ["x", "y", *NUMBERS]
    pd.testing.assert_frame_equal(result.pairs[columns], expected[columns])
    assert set(result.by_sample.subject) == {0, 1, 2, 3}
    assert result.by_sample.scale.isna().sum() == 3 * 8


def test_an_anndata_names_its_columns_and_is_not_stacked_in_silence(cells, command):
    expected = command(f"compare --coordinates c.csv#x,y --maps c.csv#a,b {STUDY}", c=cells)
    data = annotated(cells)
    result = graphspectra.compare(data, samples="library_id", subjects="donor", groups="stage")
    np.testing.assert_allclose(result.pairs[NUMBERS], expected[NUMBERS], rtol=1e-5)
    with pytest.warns(GraphSpectraWarning, match="library_id.*`samples`"):
        assert graphspectra.compare(data).doubts


def test_an_anndata_lends_its_graph(cells):
    data = annotated(cells[:60])
    data.obsp["spatial_connectivities"] = scipy.sparse.diags([1.0, 1.0], [-1, 1], (60, 60)).tocsr()
    assert "59 edges" in graphspectra.compare(data).summary[0]
    assert "nearest neighbours" in graphspectra.compare(data, k=6).summary[0]

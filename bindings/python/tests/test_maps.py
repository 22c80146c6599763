"""The calls around a comparison: survey, explain and surrogates."""

import anndata
import numpy as np
import pandas as pd
import pytest

import graphspectra


@pytest.fixture
def maps(places, random):
    noise = pd.DataFrame(random.normal(size=(len(places), 4)), places.index, list("abcd"))
    wave = 4 * np.sin(6 * places.x)
    return noise.assign(a=noise.a + wave, b=noise.b + wave)


def test_a_survey_gives_the_commands_table_and_scores_in_the_maps_order(places, maps, command):
    expected = command("survey --coordinates p.csv --maps m.csv", p=places, m=maps)
    result = graphspectra.survey(maps[::-1], coordinates=places)
    pd.testing.assert_frame_equal(result.maps, expected.astype({"module": "Int64"}))
    assert set(result.maps["map"][result.maps.module == 1]) == {"a", "b"}
    assert list(result.scores.index) == list(maps.index[::-1])
    assert result.scores.module_1.corr(np.sin(6 * places.x)) > 0.9
    assert set(result.scales["map"]) == set("abcd")
    assert "Module 1 has 2 maps" in repr(result)


def test_a_survey_takes_an_anndata_with_its_samples(random):
    data = anndata.AnnData(random.normal(size=(120, 3)), dtype=float)
    data.obsm["spatial"] = random.random((120, 2))
    data.obs["section"] = np.repeat(["a", "b"], 60)
    result = graphspectra.survey(data, samples="section")
    assert "Study: 2 samples" in result.summary
    assert result.scores.shape == (120, 0)


def test_an_explanation_is_that_of_least_squares(places, maps, folder):
    result = graphspectra.explain(maps.a, maps[["b", "c"]], coordinates=places)
    design = np.column_stack([maps.b, maps.c, np.ones(len(maps))])
    np.testing.assert_allclose(
        result.predictors.coefficient, np.linalg.lstsq(design, maps.a, rcond=None)[0][:2]
    )
    assert list(result.predictors.predictor) == ["b", "c"]
    assert result.predictors.dominance.sum() == pytest.approx(result.maps.r_squared[0])
    result.write_report(folder / "report.html")
    assert "The predictors" in (folder / "report.html").read_text()
    with pytest.raises(ValueError, match="collinear.*`by`"):
        graphspectra.explain(maps.a, maps[["b"]].assign(e=2 * maps.b), coordinates=places)


def test_surrogates_keep_the_values_the_mask_and_the_order_of_an_array(places, maps):
    values = np.where(np.arange(len(maps)) == 7, np.nan, maps.a)
    drawn = graphspectra.surrogates(values, 3, coordinates=places.to_numpy(), seed=4)
    assert list(drawn.index) == list(range(len(maps)))
    assert drawn.loc[7].isna().all()
    np.testing.assert_array_equal(np.sort(drawn.s3), np.sort(values))
    assert not drawn.s1.equals(drawn.s2)

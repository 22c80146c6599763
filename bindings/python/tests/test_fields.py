"""AnnData, GeoPandas and nibabel objects give what their files give, and results draw."""

import os
import re
import shutil
from pathlib import Path

import anndata
import geopandas
import matplotlib
import nibabel
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import graphspectra

matplotlib.use("agg")
CHECKOUT = Path(os.environ.get("GRAPHSPECTRA_CHECKOUT") or Path(__file__).parents[3])
FIXTURES = CHECKOUT / "formats/src/test/resources"
LINE = "LINESTRING (0 0, 1 1)"
NUMBERS = ["r", "n_effective", "p_value"]


def assert_same(result, expected):
    np.testing.assert_allclose(result.pairs[NUMBERS], expected.pairs[NUMBERS], rtol=1e-9)


@pytest.fixture
def adata(random):
    points = random.random((150, 2))
    rates = 4 * np.exp(np.outer(np.sin(9 * points[:, 0]), np.arange(24) < 4))
    counts = scipy.sparse.csr_matrix(random.poisson(rates), dtype="f4")
    obs = {"total_counts": counts.sum(axis=1).A1, "dose": pd.Categorical(np.arange(150) % 3)}
    return anndata.AnnData(
        counts.log1p(),
        obs=pd.DataFrame(obs, [f"cell{i}" for i in range(150)]),
        var=pd.DataFrame(index=["Penk", "a/b", "$x_$", "_y", *map(str, range(20, 0, -1))]),
        obsm={"spatial": points},
        layers={"counts": counts},
    )


@pytest.fixture
def city():
    return geopandas.read_file(FIXTURES / "geo/city.gpkg", layer="districts")


@pytest.fixture
def example(folder, monkeypatch):
    """Runs the manual's example for a field, and gives its variables."""

    def run(field):
        manual = (CHECKOUT / "docs/python.md").read_text("utf-8")
        code = re.search(rf"(?s)\*\*{field}\.\*\*.*?```python\n(.*?)```", manual)[1]
        assert len(code.splitlines()) <= 10
        monkeypatch.chdir(folder)
        variables = {}
        exec(code, variables)
        assert (folder / "figure.png").stat().st_size > 10_000
        return variables

    return run


def test_the_example_of_tissue_writes_into_a_backed_file(example, adata, folder):
    adata.write(folder / "section.h5ad")
    made = example("Tissue")
    written, result = made["adata"], made["result"]
    assert set(written.var.index[written.var.survey_q_value < 1e-6]) == set(adata.var_names[:4])
    scores = written.obs.survey_module_1
    assert np.corrcoef(scores, np.sin(9 * adata.obsm["spatial"][:, 0]))[0, 1] > 0.8

    result.write_to(adata)
    partial = pd.DataFrame(np.c_[adata.X[:, :2].toarray(), adata.obs.total_counts]).corr()
    precision = np.linalg.inv(partial)
    r = -precision[0, 1] / np.sqrt(precision[0, 0] * precision[1, 1])
    assert adata.var.compare_r_Penk["a/b"] == pytest.approx(r, 1e-6)
    made["genes"].write_to(adata)
    adata.write(folder / "again.h5ad")
    assert len(anndata.read_h5ad(folder / "again.h5ad").uns["compare"]["pairs"]) == 10


def test_named_genes_keep_the_totals_of_all(adata, folder):
    adata.write(folder / "a.h5ad")
    file = f"{folder}/a.h5ad"
    options = {"normalize_counts": True, "coordinates": file}
    expected = graphspectra.compare(
        f"{file}#layers/counts#Penk,3", against=f"{file}#layers/counts", **options,
        given=f"{file}#obs/dose",
    )
    result = graphspectra.compare(
        ["Penk", "3"], against=adata, layer="counts", given="dose", normalize_counts=True
    )
    assert_same(result, expected)
    assert set(result.pairs.x) == {"Penk", "3"}


def test_pairs_go_to_varp_and_replace_what_was_there(adata, folder):
    graphspectra.explain(adata[:, 1:], adata[:, "Penk"], by_predictor=False).write_to(adata, "k")
    assert adata.var.k_r_squared.isna().tolist() == [True] + 23 * [False]
    result = graphspectra.compare(adata, top=3)
    result.write_to(adata, "k")
    first = result.pairs.iloc[0]
    x, y = adata.var_names.get_indexer([first.x, first.y])
    assert adata.varp["k_r"][y, x] == first.r and adata.varp["k_r"].nnz == 6
    assert adata.varp["k_minus_log10_q"][x, y] == pytest.approx(-np.log10(first.q_value))
    assert "k_r_squared" not in adata.var
    adata.write(folder / "a.h5ad")


@pytest.mark.parametrize(
    "arguments, message",
    [
        ({"against": "Pnek"}, "no 'Pnek'. Did you mean 'Penk'"),
        ({"layer": "count"}, "layer: .* Did you mean 'counts'"),
        ({"samples": "library_id"}, "samples: the AnnData has no"),
        ({"given": "_y"}, "both a gene and a column"),
    ],
)
def test_a_name_that_does_not_fit_is_refused(adata, arguments, message):
    adata.obs["_y"] = 1
    with pytest.raises(ValueError, match=message):
        graphspectra.compare(adata, **arguments)


def test_the_example_of_the_brain_gives_nibabels_means(example, folder):
    shutil.copytree(FIXTURES / "cifti", folder, dirs_exist_ok=True)
    result = example("Brain")["result"]
    means = nibabel.load(folder / "means.pscalar.nii").get_fdata()
    assert result.pairs.r[0] == pytest.approx(np.corrcoef(means)[0, 1], 1e-5)
    assert result.plot().axes[1].get_xlabel() == "Wavelength (mm)"


def test_an_image_counts_as_it_is_in_memory(random):
    mask = nibabel.Nifti1Image(np.ones((5, 4, 3), "u1"), np.eye(4))
    values = random.normal(size=(2, 5, 4, 3))
    maps = [nibabel.Nifti1Image(volume, np.eye(4), mask.header) for volume in values]
    result = graphspectra.compare(maps, graph=mask)
    assert result.pairs.r[0] == pytest.approx(np.corrcoef(values.reshape(2, -1))[0, 1], 1e-12)


@pytest.mark.parametrize("by_name", [True, False])
def test_images_of_two_hemispheres_are_joined(random, by_name):
    values = random.normal(size=(2, 2, 300)).astype("f4")
    images = {}
    for side, letters, structure in ((1, "rh", "CortexRight"), (0, "lh", "CortexLeft")):
        stated = {} if by_name else {"AnatomicalStructurePrimary": structure}
        for name, own in zip("ab", values[:, side]):
            images[f"{letters}.{name}"] = nibabel.GiftiImage(
                meta=nibabel.gifti.GiftiMetaData(stated),
                darrays=[nibabel.gifti.GiftiDataArray(own)],
            )
    maps = images if by_name else list(images.values())
    result = graphspectra.compare(maps, graph=FIXTURES / "bert")
    assert result.pairs.r[0] == pytest.approx(np.corrcoef(values[..., 20:].reshape(2, -1))[0, 1])


def test_the_example_of_maps_gives_what_the_file_gives(example, folder, city, random):
    layer = f"{shutil.copy(FIXTURES / 'geo/city.gpkg', folder)}#districts"
    expected = graphspectra.compare(f"{layer}#crime,income", graph=layer, given=f"{layer}#rent")
    assert_same(example("Maps")["result"], expected)

    table = pd.DataFrame(city).sample(frac=1, random_state=1).reset_index(drop=True)
    maps, given = table[["name", "crime", "income"]], table[["name", "rent"]]
    assert_same(graphspectra.compare(maps, graph=city, given=given), expected)
    moved = city.sort_values("crime")
    result = graphspectra.compare(moved[["crime", "income"]], graph=moved, given=moved.rent)
    assert_same(result, expected)


def test_points_in_degrees_are_on_the_globe_and_categories_are_covariates(city):
    points = city.set_geometry(city.centroid).to_crs(4326)
    half = (city.index < 30).astype(int)
    given = pd.DataFrame({"half": pd.Categorical(half, [0, 1, 2])})
    result = graphspectra.compare(points[["crime", "income", "geometry"]], given=given)
    places = np.c_[points.geometry.x, points.geometry.y]
    maps = city[["crime", "income"]]
    assert_same(result, graphspectra.compare(maps, coordinates=places, geographic=True, given=half))


def test_a_frame_of_lines_is_still_a_list_of_edges(ring, signal):
    lines = geopandas.GeoDataFrame(ring, geometry=geopandas.GeoSeries.from_wkt(60 * [LINE]))
    x = signal(1)
    np.testing.assert_array_equal(
        graphspectra.analyze(lines, x).psd_x, graphspectra.analyze(ring, x).psd_x
    )


def test_spectra_draw_and_keep_the_plots_of_pandas(ring, signal):
    x = signal(64)
    y = x.shift(1, axis=1).fillna(0) + signal(64)
    spectrum = graphspectra.analyze(ring, x, y, bands=3)
    coherence = spectrum.plot().figure.axes[1].lines[0]
    np.testing.assert_array_equal(coherence.get_ydata(), spectrum.coherence)
    assert spectrum.plot(x="frequency", y="dof").get_xlabel() == "frequency"
    assert len(spectrum.plot.bar(y="dof").patches) == 3
    delays = graphspectra.lags(ring, x, y, bands=2).plot().figure
    delays.canvas.draw()
    assert abs(delays.axes[1].collections[0].get_array()).max() > 1

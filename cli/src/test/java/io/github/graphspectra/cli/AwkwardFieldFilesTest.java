package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.testing.ReferenceData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code compare} on sound files that are easily misread. Most hold one pair of maps. */
class AwkwardFieldFilesTest {
  @TempDir Path folder;

  private static String compare(String options) {
    String fixtures = Path.of("src/test/resources/fields").toAbsolutePath() + "/";
    return "compare " + options.replace("@", fixtures);
  }

  private Shell.Result run(String options) {
    return new Shell(folder).succeed(compare(options));
  }

  private static String alone(String file, String maps) {
    return "--coordinates @%s --maps @%s#%s".formatted(file, file, maps);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "growable_columns", "lzf", "libver_latest", "nameless_gene"})
  void everyFormOfHdf5GivesOneResult(String name) {
    assertThat(run(alone(name + ".h5ad", "g0,g2")).table().numbers("r"))
        .containsExactly(new double[] {0.9549}, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--graph @old_neighbors.h5ad#obsp/connectivities --maps @plain.h5ad#g0,g2",
        "--graph @h3.shp#h3 --maps @h3.csv",
        "--graph @h3.shp --maps @h3.csv",
        "--graph @inf.shp --maps @inf.shp#a,b",
        "--graph @edited.shp --maps @edited.shp#a,b",
        "--graph @ldid.shp#name --maps @ldid.csv",
        "--graph @mask_micron.nii --maps @values_mm.nii",
        "--graph @grid.npz --maps @escapes.gii.gz"
      })
  void everyFormOfAGridGivesWhatItsPlainestDoes(String options) {
    double[] plain = run("--graph @grid.npz --maps @values.csv#a,c").table().numbers("r");
    Shell.Result result = run(options);
    assertThat(result.table().numbers("r")).containsExactly(plain, within(1e-6));
  }

  @Test
  void truthValuesNameTheirCategories() {
    assertThat(run(alone("bool_category.h5ad", "obs/v,flag=True")).table().cells("y"))
        .containsExactly("flag=True");
  }

  @Test
  void appleDoubleFilesArePassedOver() {
    assertThat(run("--coordinates @plain.h5ad --maps @mac10x").table().rows()).isNotEmpty();
  }

  @Test
  void anyGeographicSystemGivesKilometres() {
    Shell.Result japanese = run(alone("epsg6668.geojson", "a,b"));
    assertThat(japanese.out()).isEqualTo(run(alone("epsg4326.geojson", "a,b")).out());
    assertThat(japanese.err()).contains(" km");
    assertThat(japanese.table().numbers("best_wavelength"))
        .containsExactly(new double[] {92.7}, within(0.05));
  }

  @Test
  void blockSparseMatricesAreNamed() {
    assertThat(new Shell(folder).refusal(compare("--graph @bsr.npz --maps @values.csv#a,c")))
        .contains("BSR");
  }

  @Test
  void aCellWithoutAPositionIsDroppedOnRequest() {
    String options = "--coordinates @nan_position.h5ad --maps @nan_position.h5ad";
    assertThat(new Shell(folder).refusal(compare(options))).contains("--missing drop-nodes");
    assertThat(run(options + " --missing drop-nodes").err())
        .contains("143 nodes", "1 node dropped");
  }

  @Test
  void loggedValuesAreNotNormalizedInSilence() {
    assertThat(run(alone("lognorm.h5ad", "1,2") + " --normalize-counts").err())
        .contains("logged already", "without --normalize-counts");
  }

  @Test
  void genesAreFoundByTheirSymbols() {
    Shell.Result result = run(alone("ensembl.h5ad", "Epcam,Krt8"));
    assertThat(result.out()).isEqualTo(run(alone("panel.h5ad", "Epcam,Krt8")).out());
    assertThat(result.err()).contains("named by var/feature_name");
    assertThat(run(alone("ensembl.h5ad", "Epcam") + " --with @ensembl.h5ad").table().cells("y"))
        .containsExactlyInAnyOrder("Krt8", "Cd3e", "Col1a1");
    assertThat(
            new Shell(folder)
                .refusal(compare(alone("ensembl.h5ad", "X") + " --pairs @absent_pairs.csv")))
        .contains("#var/feature_name");
  }

  @Test
  void pairsOfAbsentGenesAreCounted() {
    Shell.Result result = run(alone("panel.h5ad", "X") + " --pairs @absent_pairs.csv");
    assertThat(result.table().cells("x")).containsExactlyInAnyOrder("Epcam", "Cd3e");
    assertThat(result.err()).contains("left out 1 pair with a name that no map has: Wnt5a, Fzd1");
  }

  @Test
  void filesWithOneColumnNameGiveTheirOwnNames() {
    Path centroids = ReferenceData.path("data/atlas/centroids_aparc.csv").toAbsolutePath();
    assertThat(run("--coordinates " + centroids + " --maps @one.csv @two.csv").table().rows())
        .singleElement()
        .satisfies(row -> assertThat(row).startsWith("one", "two"));
  }
}

package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.ReferenceData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the fields' own tools wrote. The sums are those of anndata and SciPy. */
class RealFilesTest {
  private static Opened open(String name, String selector) {
    return new Opened(Path.of(ReferenceData.path("data/" + name) + selector));
  }

  /** Weighs each value by its place, so that a value in another row or column changes the sum. */
  private static double weightedSum(double[][] values) {
    double sum = 0;
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        sum += (row + 1.0) * (column + 2.0) * values[row][column];
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "bulb/bulb.h5ad,4471879224186.0",
    "formats/test_data.h5ad,768864548.3283777",
    "formats/filtered_feature_bc_matrix.h5,7398899507.0",
    "formats/10x,7398899507.0"
  })
  void readsTheCountsThatTheirOwnLibraryDoes(String name, double sum) {
    assertThat(weightedSum(open(name, "").values())).isCloseTo(sum, within(1e-12 * sum));
  }

  @Test
  void readsGraphsThatAreNotSymmetric() {
    Opened distances = open("formats/test_data.h5ad", "#obsp/distances");
    assertThat(weightedSum(distances.weights())).isCloseTo(2867954.5233507156, within(1e-6));
    assertThat(Advised.lines(distances.warnings())).hasLineCount(1).contains("DISTANCES");
    assertThat(weightedSum(open("formats/baltim_k4.gwt", "").weights())).isEqualTo(11782352.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "json"})
  void columbusPolygonsGiveThePublishedWeights(String extension) {
    assertThat(open("columbus/columbus." + extension, "").edges())
        .hasSize(118)
        .isEqualTo(open("columbus/columbus.gal", "").edges());
  }
}

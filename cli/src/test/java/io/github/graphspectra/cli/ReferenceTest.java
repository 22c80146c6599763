package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.testing.Prerequisites;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real data sets give their independently computed spectra, from files to CSV. */
class ReferenceTest {
  private static final String MONTHLY = "--x temperature.csv --y humidity.csv --bands 40 ";
  private static final String HOURLY = "--x temperature-hourly.csv --y humidity-hourly.csv ";
  private static final String PLANTED =
      "--x x.csv --y y.csv --bands 100 --band-rule paper --center none ";
  private static final String KARATE =
      "--x x-outlier.csv --y y-outlier.csv --method windowed --window-file windows.csv"
          + " --center none ";

  @Test
  void theSummaryOfBrestShowsThePapersPeaks() {
    assertThat(analyze("brest", MONTHLY + "--band-rule paper").err())
        .contains("22 nodes, 83 edges, 1 component", "1 realization")
        .contains("Power peaks of x: 0.714 ", "Power peaks of y: 2.142 ")
        .containsPattern("Cross-spectral peaks: 2.142 \\(negative.*?\\), 0.714 \\(negative");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ejml", "commonsmath", "ojalgo", "openblas"})
  void brestIsExactOnEveryBackend(String backend) {
    assumeLoads(backend);
    Shell.Result result =
        analyze("brest", MONTHLY + "--band-rule paper --solver exact --backend " + backend);
    assertMatches(result, "brest-wgft-paper", 1e-9);
    assertThat(result.err()).contains("exact, on the backend " + backend);
  }

  @ParameterizedTest
  @CsvSource({"relative, exact, 1e-9", "relative, chebyshev, 1e-7", "paper, chebyshev, 1e-7"})
  void brestInBands(String rule, String solver, double tolerance) {
    Shell.Result result = analyze("brest", MONTHLY + "--band-rule " + rule + " --solver " + solver);
    assertMatches(result, "brest-wgft-" + rule, tolerance);
  }

  @Test
  void brestByTheHour() {
    Shell.Result result = analyze("brest", HOURLY + "--method periodogram");
    assertMatches(result, "brest-hourly-periodogram", 1e-9);
    assertThat(result.err()).contains("744 realizations").containsPattern("Warning: .*correlat");
  }

  @ParameterizedTest
  @CsvSource({"seoul, exact", "seoul, chebyshev", "minnesota, chebyshev"})
  void plantedEigenvectors(String place, String solver) {
    assertMatches(analyze(place, PLANTED + "--solver " + solver), place + "-wgft-paper", 1e-7);
  }

  @Slow
  @Test
  void minnesotaIsExactOnOpenBlas() {
    assumeLoads("openblas");
    Shell.Result result = analyze("minnesota", PLANTED + "--solver exact --backend openblas");
    assertMatches(result, "minnesota-wgft-paper", 1e-7);
    assertThat(result.err()).contains("2 components");
  }

  @Test
  void seoulsEigenvalues() {
    assertClose(
        analyze("seoul", "--x x.csv --method periodogram").table().numbers("frequency"),
        ReferenceData.column("reference/seoul-eigenvalues.csv", "eigenvalue"),
        1e-9);
  }

  @Test
  void karateWithWindows() {
    assertMatches(analyze("karate", KARATE), "karate-windowed", 1e-9);
  }

  @Test
  void karateWithWindowsAndARobustFit() {
    Shell.Result result = analyze("karate", KARATE + "--robust --cutoff 0.25");
    assertMatches(result, "karate-windowed-robust", 1e-6);
    assertThat(result.err())
        .contains("Robust fit: converged")
        .containsPattern("down-weighted in x: .*node 25 ")
        .containsPattern("down-weighted in y: .*node 15 ");
  }

  @Test
  void brestsStationarityLevels() {
    Csv table = in("brest").succeed("stationarity --graph edges.csv " + HOURLY).table();
    assertThat(table.header()).containsExactly("pair", "level", "p_value");
    assertThat(table.cells("pair")).containsExactly("xx", "yy", "xy");
    assertThat(table.numbers("level"))
        .containsExactly(new double[] {0.634428, 0.661387, 0.459382}, within(5e-7));
  }

  @Test
  void brestsStationsGiveItsEdges() {
    Shell brest = in("brest");
    Map<String, Double> built =
        weights(brest.succeed("knn --coordinates stations.csv --k 6 --scale 1,1,5").table());
    Map<String, Double> expected = weights(brest.table("edges.csv"));
    assertThat(built.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (edge, weight) -> assertThat(built.get(edge)).isCloseTo(weight, within(1e-12)));
  }

  private static Map<String, Double> weights(Csv edges) {
    Map<String, Double> weights = new TreeMap<>();
    for (List<String> edge : edges.rows()) {
      String ends = edge.subList(0, 2).stream().sorted().toList().toString();
      // Loops of weight 0 only state the order of the nodes.
      if (Double.parseDouble(edge.get(2)) != 0) {
        weights.put(ends, Double.valueOf(edge.get(2)));
      }
    }
    return weights;
  }

  private static Shell in(String place) {
    return new Shell(ReferenceData.path("data/" + place));
  }

  private static Shell.Result analyze(String place, String options) {
    return in(place).succeed("analyze --graph edges.csv " + options);
  }

  private static void assertMatches(Shell.Result result, String reference, double tolerance) {
    for (String column : List.of("frequency", "psd_x", "psd_y", "csd_re")) {
      double[] expected = ReferenceData.column("reference/" + reference + ".csv", column);
      assertClose(result.table().numbers(column), expected, tolerance);
    }
  }

  private static void assumeLoads(String backend) {
    Prerequisites.require(
        Backends.statuses().stream()
            .anyMatch(status -> status.name().equals(backend) && status.failure().isEmpty()),
        backend + " does not load on this platform");
  }
}

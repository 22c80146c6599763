package io.github.graphspectra.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  /** Returns the page without its styles and scripts. */
  private String body(Report report) throws IOException {
    Path file = folder.resolve("report.html");
    report.write(file);
    String page = Files.readString(file);
    return page.substring(page.indexOf("<main>"), page.indexOf("</main>"));
  }

  private static PowerSpectrum spectrum(double... psd) {
    return PowerSpectrum.of(
        ComplexVector.of(IntStream.range(0, psd.length).asDoubleStream().toArray()), psd);
  }

  @Test
  void opensWithFindingsAndWarningsAndEndsWithTheCommand() throws IOException {
    Report report =
        Reports.twoRanges().warnings(List.of("Mind the gap")).detail("Seed", "17").command("run");
    assertThat(body(report))
        .containsSubsequence("share 2 components", "Mind the gap", "<figure", "Seed", "17", "run")
        .contains("rise and fall together", "y falls where x rises")
        .doesNotContain("Phase", "chance");
  }

  @Test
  void neverPresentsAnUntestedPeakAsAFinding() throws IOException {
    assertThat(body(Reports.untested()))
        .contains("may be due to chance")
        .doesNotContain("The shared ranges");
  }

  @Test
  void describesXAloneAcrossEmptyCells() throws IOException {
    Signals x = Signals.of(new double[] {1, 2, 3});
    assertThat(body(Report.of(Graphs.path(3), x, spectrum(1, Double.NaN, 5))))
        .contains("highest at frequency 2, where it is 5", "null")
        .doesNotContain("NaN", "Coherence");
  }

  @Test
  void thinsALargeGraphAndSpectrumAndSaysSo() throws IOException {
    int size = 200 * 200;
    Labels labels = Labels.of(IntStream.range(0, size).mapToObj(i -> "<".repeat(200) + i).toList());
    Graph grid = Graph.undirected(Graphs.grid(200, 200).weights(), labels);
    double[] values = new SplittableRandom(1).doubles(size).toArray();
    values[12_345] = 7.654321;
    assertThat(body(Report.of(grid, Signals.of(values), spectrum(values))))
        .contains("The graph is thinned", "40,000 rows are thinned to 4,000", "7654321e-6");
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
  }

  @Test
  void writesNothingWhenANodeHasNoCoordinates() {
    Report report = Reports.untested().coordinates(Coordinates.of(new double[][] {{0, 0}}));
    assertThatThrownBy(() -> body(report)).isInstanceOf(InputException.class);
    assertThat(folder).isEmptyDirectory();
  }
}

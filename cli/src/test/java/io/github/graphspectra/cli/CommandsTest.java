package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.simulation.StationaryProcess.Sample;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Slow;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands around analyze. */
class CommandsTest {
  private static final String PREDICT = "predict --graph edges.csv --train-y humidity.csv ";

  private Shell shell;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    shell = Weather.in(folder);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"", "--seed 1", "--seed 2 --backend ejml"})
  void theDemoFindsItsComponent(String options) {
    assertThat(shell.succeed("demo --out-dir new/demo " + options).out()).contains("found the");
    assertThat(shell.table("new/demo/spectrum.csv").rows()).hasSize(40);
    assertThat(shell.read("new/demo/report.html")).contains("sensor network");
  }

  @Test
  void theDemoWouldAdmitAMiss() {
    ShiftOperator operator = Graphs.sensor(100, 1).laplacian();
    Sample one = DemoSignals.draw(operator, Solver.AUTO, 1);
    Sample unrelated = DemoSignals.draw(operator, Solver.AUTO, 2);
    CrossSpectrum spectrum =
        WindowedFourier.on(operator).bands(40).estimate(one.x(), unrelated.y());
    assertThat(DemoCommand.story(spectrum, operator.highestFrequency())).contains("missed");
  }

  @Test
  void backendsAreListedWithTheChosenOne() {
    assertThat(shell.succeed("backends").out())
        .contains("openblas", "ojalgo", "ejml", "commonsmath")
        .containsOnlyOnce("chosen");
    assertThat(shell.succeed("backends --backend ejml").out()).containsPattern("ejml .* chosen");
  }

  @Test
  void simulatedSignalsHaveTheirStatedSpectra() {
    shell.succeed(
        "simulate --graph edges.csv --filter-x high-pass --filter-y white --correlation -0.6"
            + " --realizations 2000 --out-dir s");
    Csv truth = shell.table("s/spectrum.csv");
    Csv estimate =
        shell
            .succeed(
                "analyze --graph edges.csv --x s/x.csv --y s/y.csv --method periodogram"
                    + " --center none")
            .table();
    assertThat(truth.numbers("psd_y")).containsOnly(new double[] {1}, within(1e-12));
    assertThat(truth.numbers("coherence")[20]).isCloseTo(0.36, within(1e-12));
    // Five standard errors of a mean of 2,000 products.
    for (String column : List.of("psd_x", "psd_y", "csd_re")) {
      assertClose(estimate.numbers(column), truth.numbers(column), 0.22);
    }
  }

  @Test
  void aSimulationFollowsItsSeed() {
    String command = "simulate --graph edges.csv --solver chebyshev --out-dir ";
    shell.succeed(command + "a --seed 5");
    shell.succeed(command + "b --seed 5");
    shell.succeed(command + "c --seed 6");
    assertThat(shell.read("a/x.csv"))
        .isEqualTo(shell.read("b/x.csv"))
        .isNotEqualTo(shell.read("c/x.csv"));
  }

  @Test
  void stationarityOfOneSignalHasOneRow() {
    Shell.Result result =
        shell.succeed("stationarity --graph edges.csv --x humidity.csv --surrogates 39");
    assertThat(result.table().cells("pair")).containsExactly("xx");
    double draws = 40 * result.table().numbers("p_value")[0];
    assertThat(draws).isCloseTo(Math.rint(draws), within(1e-9));
    assertThat(result.err()).contains("Stationarity of x", "not rejected");
  }

  @Test
  void knnFindsLatitudeAndLongitudeByName() {
    shell.write("a.csv", "city,lon,lat\n서울,127,37.6\n=1+1,2.4,48.9\nOslo,10.8,59.9\n");
    shell.write("b.csv", "city,Latitude,Longitude\n서울,37.6,127\n=1+1,48.9,2.4\nOslo,59.9,10.8\n");
    String command = "knn --k 1 --geographic --coordinates ";
    assertThat(shell.succeed(command + "a.csv").out())
        .contains("서울,Oslo", "'=1+1")
        .isEqualTo(shell.succeed(command + "b.csv").out());
    assertThat(shell.succeed(command + "a.csv --format json").out())
        .contains("\"source\" : \"=1+1\"", "\"weight\" : 0.");
  }

  @Test
  void predictionFillsTheGapAndKeepsTheRest() {
    String command = PREDICT + "--y humidity-today.csv --standard-errors se.csv ";
    double[] given = shell.table("humidity-today.csv").numbers("today");
    double[] filled = shell.succeed(command).table().numbers("today");
    assertThat(filled[0]).isFinite();
    assertThat(Arrays.copyOfRange(filled, 1, 40)).isEqualTo(Arrays.copyOfRange(given, 1, 40));
    double alone = shell.table("se.csv").numbers("today")[0];
    shell.succeed(command + "--train-x temperature.csv --x temperature-today.csv");
    assertThat(shell.table("se.csv").numbers("today")[0]).isPositive().isLessThan(0.8 * alone);
    assertThat(shell.succeed(command + "--noise 1").table().numbers("today")[1])
        .isNotEqualTo(given[1]);
  }

  @Test
  void predictionPairsRealizationsByName() {
    String rest =
        IntStream.rangeClosed(2, Weather.STATIONS)
            .mapToObj(node -> node + ",0,0\n")
            .collect(Collectors.joining());
    shell.write("y.csv", "node,a,b\n1,,\n" + rest);
    shell.write("x.csv", "node,a,b\n1,5,-3\n" + rest);
    shell.write("swapped.csv", "node,b,a\n1,-3,5\n" + rest);
    String command = PREDICT + "--y y.csv --train-x temperature.csv --x ";
    assertThat(shell.succeed(command + "swapped.csv").out())
        .isEqualTo(shell.succeed(command + "x.csv").out());
    shell.write("later.csv", "node,b,c\n1,-3,5\n" + rest);
    assertThat(shell.succeed(command + "later.csv").err()).contains("paired by position");
    assertThat(shell.refusal(command + "y.csv"))
        .contains("node 1", "train and predict without x, as only y may have gaps");
    assertThat(shell.refusal(command + "temperature.csv")).contains("60 realizations");
  }
}

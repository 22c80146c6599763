package io.github.graphspectra.inference;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.JointWelch;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelaysTest {
  private static final ShiftOperator SENSORS = Simulation.Network.SENSOR.laplacian(60);
  private static final JointWelch WELCH =
      JointWelch.on(WindowedFourier.on(SENSORS).bands(10).solver(Solver.EXACT));

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void brestMatchesItsReference(Solver solver) {
    Graph graph = Fixtures.graph("brest");
    List<CrossSpectrum> spectra =
        JointWelch.on(WindowedFourier.on(graph.laplacian()).bands(4).solver(solver))
            .segment(48)
            .estimate(
                Fixtures.signals("brest/temperature-hourly.csv", graph),
                Fixtures.signals("brest/humidity-hourly.csv", graph))
            .spectra();
    List<List<String>> rows = ReferenceData.table("reference/brest-lags.csv");
    List<Function<CrossSpectrum, double[]>> columns =
        List.of(
            CrossSpectrum::psdX,
            CrossSpectrum::psdY,
            one -> one.csd().real(),
            one -> one.csd().imaginary());
    for (int column = 0; column < columns.size(); column++) {
      int at = column;
      assertClose(
          IntStream.range(0, 4)
              .boxed()
              .flatMapToDouble(
                  band -> spectra.stream().mapToDouble(one -> columns.get(at).apply(one)[band]))
              .toArray(),
          rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(2 + at))).toArray(),
          1e-6);
    }
  }

  @Test
  void whiteNoiseHasTheDensityOfItsVarianceOverTheFrequencies() {
    JointSpectrum<PowerSpectrum> power =
        WELCH.interval(0.5, "h").estimate(Fixtures.noise(60, 1000, 1));
    assertThat(power.segmentLength()).isEqualTo(128);
    assertThat(power.timeFrequencies()).endsWith(1);
    assertThat(
            power.spectra().subList(2, 64).stream()
                .mapToDouble(one -> one.psd()[3])
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void recoversADelayAtCoarseScalesAndALeadAtFineOnes(Solver solver) {
    Simulation simulation = new Simulation(SENSORS, 1);
    Signals coarse = simulation.signals(t -> t < 0.4 ? 1 : 0, 410, 0.5);
    Signals fine = simulation.signals(t -> t > 0.6 ? 1 : 0, 410, 0.5);
    Signals x = Simulation.sum(1, coarse.realizations(5, 405), 1, fine.realizations(5, 405));
    Signals late = Simulation.sum(-1, coarse.realizations(2, 402), 1, fine.realizations(7, 407));
    Signals y = Simulation.sum(1, late, 0.7, Fixtures.noise(60, 400, 2));

    Delays delays =
        Delays.find(
            JointWelch.on(WindowedFourier.on(SENSORS).bands(10).solver(solver))
                .interval(2, "h")
                .estimate(x, y));

    String findings = String.join("\n", delays.findings());

    Matcher slow =
        Pattern.compile("largest scales \\(.*?\\), y falls ([\\d.]+) h after x rises\\.")
            .matcher(findings);
    Matcher fast =
        Pattern.compile("finest scales \\(.*?\\), y rises ([\\d.]+) h before x rises\\.")
            .matcher(findings);
    assertThat(slow.find() && fast.find()).as(findings).isTrue();
    assertThat(Double.parseDouble(slow.group(1)) / 2).isCloseTo(3, within(0.2));
    assertThat(Double.parseDouble(fast.group(1)) / 2).isCloseTo(2, within(0.2));
    assertThat(delays.doubts()).isEmpty();
    assertThat(delays.resolvedDelays()[20][0] / 2).isCloseTo(3, within(0.2));
    Rate covered = new Rate();
    for (int index = 3; index < 14; index++) {
      for (int band = 7; band < 10; band++) {
        covered.count(
            Math.abs(delays.delays()[index][band] + 4) < 2 * delays.standardErrors()[index][band]);
      }
    }
    assertThat(covered.percent()).isGreaterThan(80);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"WHITE,false,3,7", "RED,false,3,7", "WHITE,true,2,10"})
  void independentSeriesWithMemoryGiveFewFalseAlarms(
      Simulation.Colour colour, boolean sharedVariance, double least, double most) {
    Simulation simulation = new Simulation(SENSORS, 2);
    Rate alarms = new Rate();
    Rate discoveries = new Rate();
    Rate doubted = new Rate();
    for (int run = 0; run < 40; run++) {
      double[] sizes =
          Arrays.stream(Fixtures.noise(60, 1, run).realization(0))
              .map(z -> sharedVariance ? Math.exp(z) : 1)
              .toArray();
      DenseMatrix both = simulation.signals(colour, 500, 0.8).toMatrix();
      both.scaleRows(sizes);
      Delays delays =
          Delays.find(
              WELCH.estimate(
                  Signals.of(both.columnRange(0, 200)), Signals.of(both.columnRange(300, 500))));
      Arrays.stream(delays.pValues())
          .flatMapToDouble(Arrays::stream)
          .forEach(p -> alarms.count(p < 0.05));
      discoveries.count(!delays.findings().get(0).startsWith("No coherence"));
      doubted.count(!delays.doubts().isEmpty());
    }
    Effort.report(
        "lags, %s, shared variance %s: false alarms %.1f%%, any discovery %.0f%%",
        colour, sharedVariance, alarms.percent(), discoveries.percent());
    assertThat(alarms.percent()).isBetween(least, most);
    assertThat(discoveries.percent()).isLessThanOrEqualTo(15);
    assertThat(doubted.percent()).isLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 48, 64, 128})
  void unrelatedDailyCyclesDrawADoubt(int segment) {
    double[] sizes = Fixtures.noise(60, 1, 1).realization(0);
    Signals[] series = new Signals[2];
    for (int signal = 0; signal < 2; signal++) {
      DenseMatrix values = Fixtures.noise(60, 720, 2 + signal).toMatrix();
      double phase = 2 * signal;
      Arrays.setAll(
          values.data(),
          i ->
              values.data()[i]
                  + (3 + sizes[i % 60])
                      * Math.cos(2 * Math.PI * Math.floorDiv(i, 60) / 24 + phase));
      series[signal] = Signals.of(values);
    }
    Delays delays =
        Delays.find(WELCH.segment(segment).interval(1, "h").estimate(series[0], series[1]));
    assertThat(delays.doubts())
        .singleElement()
        .asString()
        .containsPattern("cycle at a period of about 2\\d");
    assertThat(delays.findings().get(0)).doesNotContain("false discovery rate");
  }

  @Test
  void aNarrowRangeSaysThatItsDelayIsAmbiguous() {
    DelayFit.PhaseCell cell = new DelayFit.PhaseCell(0, 4, 1 / 12.0, Math.PI / 3, 100);
    assertThat(new DelayFit(List.of(cell), 24).candidates().subList(0, 2))
        .extracting(one -> one.sign() + " " + Math.round(one.delay()))
        .containsExactly("1 2", "-1 -4");
  }

  @Test
  void aShortSeriesIsRefusedWithTheReason() {
    assertThatThrownBy(() -> WELCH.estimate(Fixtures.noise(60, 35, 1)))
        .hasMessageContainingAll("35 steps", "need 36");
    assertThat(WELCH.estimate(Fixtures.noise(60, 36, 1)).segmentCount()).isEqualTo(8);
    assertThatThrownBy(() -> WELCH.segment(30).estimate(Fixtures.noise(60, 36, 1)))
        .extracting(Advised::text, STRING)
        .contains("SEGMENT");
  }
}

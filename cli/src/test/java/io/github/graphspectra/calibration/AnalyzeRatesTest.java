package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.inference.SharedComponents;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How often {@code analyze} finds a component that is not there, and one that is. */
class AnalyzeRatesTest {
  private static final int RUNS = Effort.FULL ? 200 : 100;

  /** Counts the runs of one case, in percent. */
  private static final class Tally {
    private final ShiftOperator laplacian;
    private final WindowedFourier estimator;
    private int runs;
    private final int[] counts = new int[3];

    Tally(Network.Site site, BandRule rule) {
      laplacian = site.laplacian();
      estimator =
          WindowedFourier.on(laplacian)
              .rule(rule)
              .solver(laplacian.size() < 2000 ? Solver.EXACT : Solver.CHEBYSHEV);
    }

    /** Takes x from the left half of the columns, and y from the right. */
    SharedComponents add(DenseMatrix both) {
      Signals x = Signals.of(both.columnRange(0, both.columns() / 2)).centered();
      Signals y = Signals.of(both.columnRange(both.columns() / 2, both.columns())).centered();
      CrossSpectrum spectrum = estimator.estimate(x, y);
      SharedComponents shared = SharedComponents.find(spectrum, laplacian, x, y);
      boolean found = !shared.components().isEmpty();
      boolean trusted = shared.doubts().isEmpty();
      runs++;
      counts[0] += found ? 1 : 0;
      counts[1] += found && trusted ? 1 : 0;
      counts[2] += trusted && !Uncertainty.assumption(spectrum).contains("corrected") ? 1 : 0;
      return shared;
    }

    double found() {
      return 100.0 * counts[0] / runs;
    }

    double foundWithNoDoubt() {
      return 100.0 * counts[1] / runs;
    }

    double untouched() {
      return 100.0 * counts[2] / runs;
    }

    void verifyNull(String name, boolean verySmooth) {
      Effort.report(
          "%-44s found %5.1f, with no doubt %4.1f, untouched %5.1f",
          name, found(), foundWithNoDoubt(), untouched());
      assertThat(foundWithNoDoubt()).as(name).isLessThanOrEqualTo(8);
      assertThat(verySmooth || found() <= 15).as(name).isTrue();
    }
  }

  static Stream<Arguments> cases() {
    if (!Effort.FULL) {
      return Stream.of(
          Arguments.of(Network.SENSORS, MapKind.SHARED_VARIANCE, 1),
          Arguments.of(Network.SENSORS, MapKind.MATERN, 1),
          Arguments.of(Network.TOWNS, MapKind.LONG_RANGE, 1),
          Arguments.of(Network.TOWNS, MapKind.RATES, 1),
          Arguments.of(Network.GRID, MapKind.VERY_SMOOTH, 1),
          Arguments.of(Network.CONNECTOME, MapKind.LONG_RANGE, 1),
          Arguments.of(Network.CONNECTOME, MapKind.MATERN, 30),
          Arguments.of(Network.CONNECTOME, MapKind.SHARED_VARIANCE, 30));
    }
    return Arrays.stream(Network.values())
        .flatMap(
            network ->
                EnumSet.range(MapKind.WHITE, MapKind.RATES).stream()
                    .flatMap(
                        kind -> Stream.of(1, 30).map(count -> Arguments.of(network, kind, count))));
  }

  @Slow
  @ParameterizedTest
  @MethodSource("cases")
  void independentMapsThatBreakTheModel(Network network, MapKind kind, int realizations) {
    Network.Site site = network.site();
    boolean verySmooth =
        kind == MapKind.MATERN
            || kind == MapKind.VERY_SMOOTH
            || (kind == MapKind.LONG_RANGE && network == Network.CONNECTOME);
    for (BandRule rule :
        realizations == 1
            ? List.of(BandRule.RELATIVE, BandRule.OCTAVE)
            : List.of(BandRule.RELATIVE)) {
      Random random = new Random(1);
      Tally tally = new Tally(site, rule);
      for (int run = 0; run < (realizations == 1 ? RUNS : 100); run++) {
        tally.add(kind.draw(site, 2 * realizations, random));
      }
      tally.verifyNull("%s %s R=%s %s".formatted(network, kind, realizations, rule), verySmooth);
    }
  }

  static DoubleStream smoothness() {
    return Cortex.smoothness(1, 2, 3);
  }

  @Slow
  @ParameterizedTest
  @MethodSource("smoothness")
  void smoothFieldsOnACortex(double alpha) {
    Network.Site site = Cortex.site();
    Random random = new Random(6);
    Tally tally = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < (Effort.FULL ? 100 : 15); run++) {
      tally.add(Cortex.draw(site.coordinates(), alpha, 2, random));
    }
    tally.verifyNull("cortex, alpha " + alpha, alpha >= 2);
  }

  @Test
  void unrelatedDailyCycles() {
    Network.Site site = Network.SENSORS.site(Effort.FULL ? 400 : 100);
    int nodes = site.graph().nodeCount();
    Random random = new Random(2);
    Tally tally = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < RUNS; run++) {
      double[] amplitudes = MapKind.white(nodes, 1, random).data();
      double[] phases = random.doubles(2, 0, 2 * Math.PI).toArray();
      DenseMatrix both = MapKind.white(nodes, 60, random);
      both.scale(run % 2 == 0 ? 0.3 : 1);
      for (int column = 0; column < 60; column++) {
        double wave = Math.cos(2 * Math.PI * (column % 30) / 24 + phases[column / 30]);
        for (int node = 0; node < nodes; node++) {
          both.data()[column * nodes + node] += (3 + amplitudes[node]) * wave;
        }
      }
      List<String> doubts = tally.add(both).doubts();
      assertThat(run % 2 == 1 || doubts.toString().contains("cycle")).isTrue();
    }
    tally.verifyNull("daily cycle", false);
  }

  /** Skew turns a variance that differs between the nodes into means that do. */
  @Test
  void skewedSignalsOnAGraphWithHubs() {
    Random random = new Random(3);
    GraphBuilder builder = Graph.builder().edge("0", "1");
    List<Integer> ends = new ArrayList<>(List.of(0, 1));
    for (int node = 2; node < 200; node++) {
      for (int other :
          List.copyOf(
              new TreeSet<>(
                  List.of(
                      ends.get(random.nextInt(ends.size())),
                      ends.get(random.nextInt(ends.size())))))) {
        builder.edge(Integer.toString(node), Integer.toString(other));
        ends.addAll(List.of(node, other));
      }
    }
    Network.Site site = new Network.Site(builder.build(), Graphs.sensorCoordinates(200, 1));
    Tally tally = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < RUNS; run++) {
      DenseMatrix both = stationary(site, t -> 0.1 / (t + 0.03), 60, random);
      Arrays.setAll(both.data(), i -> Math.exp(both.data()[i]));
      tally.add(both);
    }
    tally.verifyNull("log-normal, hubs, R=30", false);
  }

  @Test
  void signalsThatSwingInTheSameRealizations() {
    Network.Site site = Network.SENSORS.site(100);
    Random random = new Random(4);
    Tally tally = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < RUNS; run++) {
      double[] sizes = MapKind.white(30, 1, random).data();
      DenseMatrix both = MapKind.white(100, 60, random);
      both.scaleColumns(
          IntStream.range(0, 60).mapToDouble(column -> Math.exp(sizes[column % 30])).toArray());
      tally.add(both);
    }
    tally.verifyNull("shared swings, R=30", false);
  }

  static Stream<Arguments> stationaryCases() {
    return Effort.FULL
        ? Stream.of(Network.SENSORS, Network.TOWNS, Network.GRID)
            .flatMap(
                network ->
                    Stream.of(1, 30)
                        .flatMap(
                            count ->
                                Stream.of(100.0, 0.05, 0.003)
                                    .map(knee -> Arguments.of(network, count, knee))))
        : Stream.of(
            Arguments.of(Network.SENSORS, 1, 100),
            Arguments.of(Network.GRID, 1, 0.05),
            Arguments.of(Network.TOWNS, 30, 0.05));
  }

  /** The amplitude is 1/(t + knee). The planted band has nine times each signal's own power. */
  @Slow
  @ParameterizedTest
  @MethodSource("stationaryCases")
  void stationarySignalsAreLeftAloneAndAPlantedBandIsFound(
      Network network, int realizations, double knee) {
    Network.Site site = network.site();
    Random random = new Random(5);
    Tally independent = new Tally(site, BandRule.RELATIVE);
    Tally planted = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < 100; run++) {
      DenseMatrix both = stationary(site, t -> 1 / (t + knee), 2 * realizations, random);
      independent.add(both);
      double[] band =
          stationary(site, t -> Math.abs(t - 0.4) < 0.05 ? 3 / (t + knee) : 0, realizations, random)
              .data();
      Arrays.setAll(both.data(), i -> both.data()[i] + band[i % band.length]);
      planted.add(both);
    }
    String name = "stationary %s R=%s knee %s".formatted(network, realizations, knee);
    independent.verifyNull(name, false);
    Effort.report(
        "%-44s found %5.1f, untouched %5.1f",
        "  with a planted band", planted.found(), planted.untouched());
    assertThat(independent.untouched()).isGreaterThanOrEqualTo(90);
    assertThat(planted.untouched()).isGreaterThanOrEqualTo(90);
    assertThat(planted.found()).isGreaterThanOrEqualTo(95);
  }

  /** Their products cancel over the whole graph, and not node by node. */
  @Slow
  @ParameterizedTest
  @CsvSource({"SENSORS,1", "GRID,1", "GRID,5", "TOWNS,20"})
  void stationarySignalsWithUnlikeSpectraAreLeftAlone(Network network, int realizations) {
    Network.Site site = network.site(400);
    List<Kernel> kernels =
        List.of(
            Kernel.mexicanHat(),
            Kernel.heat(),
            Kernel.highPass(),
            Kernel.dampedSine(),
            Kernel.of(frequency -> 1));
    Tally tally = new Tally(site, BandRule.RELATIVE);
    for (int run = 0; run < 100; run++) {
      StationaryProcess.Sample sample =
          StationaryProcess.on(site.laplacian())
              .solver(Solver.EXACT)
              .filters(kernels.get(run % 5), kernels.get(run / 5 % 5))
              .correlation(run < 50 ? 0 : -0.6)
              .sample(realizations, run);
      tally.add(SignalColumns.joined(List.of(sample.x().toMatrix(), sample.y().toMatrix())));
    }
    Effort.report(
        "%-44s untouched %5.1f",
        "unlike spectra " + network + " R=" + realizations, tally.untouched());
    assertThat(tally.untouched()).isGreaterThanOrEqualTo(90);
  }

  private static DenseMatrix stationary(
      Network.Site site, DoubleUnaryOperator amplitude, int count, Random random) {
    FourierBasis basis = site.laplacian().basis();
    double[] frequencies = basis.frequencies().real();
    double[] response =
        Arrays.stream(frequencies)
            .map(f -> f / frequencies[frequencies.length - 1])
            .map(amplitude)
            .toArray();
    return basis
        .filter(response, ComplexMatrix.of(MapKind.white(response.length, count, random)))
        .real();
  }
}

package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.spectrum.Bands;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Network;
import io.github.graphspectra.testing.Simulation.Pair;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulations whose figures docs/uncertainty.md gives. */
class CalibrationTest {
  private static final double[] CORRELATIONS = {0.2, -0.5, 0.7, 0.9};

  static Stream<Arguments> networksAndColours() {
    return Arrays.stream(Network.values())
        .flatMap(kind -> Arrays.stream(Colour.values()).map(colour -> Arguments.of(kind, colour)));
  }

  @Slow
  @ParameterizedTest
  @MethodSource("networksAndColours")
  void bandsOfOneRealization(Network network, Colour colour) {
    ShiftOperator operator = network.laplacian(300);
    WindowedFourier estimator = WindowedFourier.on(operator).solver(Solver.EXACT);
    calibrate(operator, estimator, colour, 1, Centering.NODES, 300)
        .verify("wgft " + network + " " + colour);
  }

  @ParameterizedTest
  @CsvSource({"SENSOR,WHITE", "GRID,HEAT", "BLOCKS,RED"})
  void periodogramOnEightDegreesOfFreedom(Network network, Colour colour) {
    ShiftOperator operator = network.laplacian(60);
    calibrate(operator, Periodogram.on(operator), colour, 8, Centering.NODES, 200)
        .verify("periodogram " + network + " " + colour);
  }

  @Slow
  @ParameterizedTest
  @EnumSource(names = {"WHITE", "RED"})
  void chebyshevSolverOnANormalizedLaplacian(Colour colour) {
    ShiftOperator operator = Graphs.sensor(150, 2).normalizedLaplacian();
    WindowedFourier estimator = WindowedFourier.on(operator).solver(Solver.CHEBYSHEV);
    calibrate(operator, estimator, colour, 2, Centering.NONE, 200).verify("chebyshev " + colour);
  }

  @Slow
  @ParameterizedTest
  @EnumSource(names = {"WHITE", "HEAT"})
  void periodogramOfADirectedCycle(Colour colour) {
    ShiftOperator operator = Graphs.directedCycle(40).laplacian();
    calibrate(operator, Periodogram.on(operator), colour, 4, Centering.NODES, 300)
        .verify("directed cycle " + colour);
  }

  @Slow
  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void bandsOfAMagneticLaplacian(Solver solver) {
    ShiftOperator operator = Fixtures.randomGraph(40, true, 3).magneticLaplacian(0.05);
    WindowedFourier estimator = WindowedFourier.on(operator).bands(10).solver(solver);
    calibrate(operator, estimator, Colour.WHITE, 2, Centering.NODES, 300)
        .verify("magnetic wgft " + solver);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.25})
  void periodogramOfAMagneticLaplacian(double charge) {
    ShiftOperator operator = Fixtures.randomGraph(40, true, 3).magneticLaplacian(charge);
    calibrate(operator, Periodogram.on(operator), Colour.WHITE, 8, Centering.NONE, 150)
        .verify("magnetic periodogram q=" + charge);
  }

  @Test
  void periodogramAroundEachNodesMean() {
    ShiftOperator operator = Network.SENSOR.laplacian(60);
    calibrate(operator, Periodogram.on(operator), Colour.RED, 9, Centering.REALIZATIONS, 200)
        .verify("periodogram, centred over realizations");
  }

  /** With 16 realizations, as many as probes, the trace is half of the variance. */
  @Slow
  @Test
  void stochasticTraceIsPartOfTheInterval() {
    ShiftOperator operator = Graphs.ring(5200).laplacian();
    Simulation simulation = new Simulation(operator, 4);
    Rate covered = new Rate();
    for (int seed = 0; seed < 60; seed++) {
      WindowedFourier estimator = WindowedFourier.on(operator).solver(Solver.CHEBYSHEV).seed(seed);
      Intervals intervals =
          Uncertainty.at(0.95).power(estimator.estimate(simulation.signals(Colour.WHITE, 16, 0)));
      for (int band = 0; band < intervals.low().length; band++) {
        covered.count(intervals.low()[band] <= 1 && 1 <= intervals.high()[band]);
      }
    }
    Effort.report("stochastic trace: coverage of the power %.1f%%", covered.percent());
    assertThat(covered.percent()).isBetween(93.0, 97.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.6, 0.95})
  void coherenceIntervalsCoverEveryTruthOnEightDegreesOfFreedom(double correlation) {
    ShiftOperator operator = Network.SENSOR.laplacian(60);
    Simulation simulation = new Simulation(operator, 5);
    Periodogram periodogram = Periodogram.on(operator);
    Calibration calibration = new Calibration();
    for (int run = 0; run < 60; run++) {
      Pair pair = simulation.pair(Colour.WHITE, 8, correlation, 0);
      calibration.addCoherent(
          periodogram.estimate(pair.x(), pair.y()),
          simulation.at(Colour.WHITE),
          correlation * correlation);
    }
    Effort.report("rho %.2f: coverage %.1f%%", correlation, calibration.coherence.percent());
    assertThat(calibration.coherence.percent()).isBetween(93.0, 97.0);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "SENSOR,WHITE,20,NODES",
    "GRID,HEAT,100,NODES",
    "BLOCKS,RED,100,REALIZATIONS",
    "SENSOR,RED,50,NODES"
  })
  void seriallyCorrelatedRealizations(Network network, Colour colour, int count, Centering mean) {
    ShiftOperator operator = network.laplacian(60);
    for (Estimator estimator :
        new Estimator[] {Periodogram.on(operator), WindowedFourier.on(operator)}) {
      Simulation simulation = new Simulation(operator, 6);
      Rate falseAlarms = new Rate();
      for (int run = 0; run < 60; run++) {
        Pair pair = simulation.pair(colour, count, 0, 0.9);
        CrossSpectrum spectrum =
            estimator.estimate(pair.x().centered(mean), pair.y().centered(mean));
        assertThat(spectrum.warnings()).anyMatch(warning -> warning.contains("are correlated"));
        Arrays.stream(Uncertainty.at(0.95).pValues(spectrum))
            .filter(p -> !Double.isNaN(p))
            .forEach(p -> falseAlarms.count(p < 0.05));
      }
      Effort.report(
          "AR(1) %s %s %s R=%d: false alarms %.1f%%",
          estimator.getClass().getSimpleName(), network, colour, count, falseAlarms.percent());
      assertThat(falseAlarms.percent()).isBetween(1.0, 10.0);
    }
  }

  /** Some bands fall between two eigenvalues, of which one has 10,000 times the other's power. */
  @Slow
  @Test
  void aSteepSpectrumOnFewEigenvaluesIsNotTakenForShared() {
    assertThat(onKarate(40, t -> t * t * Math.exp(-50 * t * t)).falseDiscoveries.percent())
        .isLessThanOrEqualTo(10);
  }

  /** The limit that the manual admits to: single tests are off, though discoveries stay rare. */
  @Test
  void aVeryRedSpectrumOnKarateGivesFewDiscoveries() {
    Calibration calibration = onKarate(4, t -> 1 / Math.pow(t + 0.005, 2));

    Effort.report("Karate, very red: false alarms %.1f%%", calibration.falseAlarms.percent());
    assertThat(calibration.falseDiscoveries.percent()).isLessThanOrEqualTo(10);
  }

  private static Calibration onKarate(int bands, DoubleUnaryOperator power) {
    ShiftOperator operator = Graphs.karate().laplacian();
    WindowedFourier estimator = WindowedFourier.on(operator).bands(bands);
    Simulation simulation = new Simulation(operator, 99);
    Calibration calibration = new Calibration();
    for (int run = 0; run < 400; run++) {
      Pair pair = simulation.pair(power, 1, 0, 0);
      calibration.addIndependent(estimator.estimate(pair.x().centered(), pair.y().centered()));
    }
    return calibration;
  }

  private static Calibration calibrate(
      ShiftOperator operator,
      Estimator estimator,
      Colour colour,
      int realizations,
      Centering centering,
      int runs) {
    Simulation simulation = new Simulation(operator, 1 + colour.name().length());
    double[] truth = simulation.at(colour);
    if (centering == Centering.NODES) {
      // The spectrum of the centred signal has lost the constant's part.
      double[] ones = new double[truth.length];
      Arrays.fill(ones, 1 / Math.sqrt(ones.length));
      double[] constant = Periodogram.on(operator).estimate(ones).psd();
      Arrays.setAll(truth, l -> truth[l] * (1 - constant[l]));
    }
    double[] truthByRow =
        estimator instanceof WindowedFourier banded
            ? averaged(banded.bandsFor(realizations), operator, truth)
            : truth;
    Function<Pair, CrossSpectrum> estimate =
        pair -> estimator.estimate(pair.x().centered(centering), pair.y().centered(centering));
    Calibration calibration = new Calibration();
    for (int run = 0; run < runs; run++) {
      calibration.addIndependent(estimate.apply(simulation.pair(colour, realizations, 0, 0)));
      double correlation = CORRELATIONS[run % CORRELATIONS.length];
      calibration.addCoherent(
          estimate.apply(simulation.pair(colour, realizations, correlation, 0)),
          truthByRow,
          correlation * correlation);
    }
    return calibration;
  }

  private static double[] averaged(Bands bands, ShiftOperator operator, double[] power) {
    double[] frequencies = operator.basis().frequencies().real();
    return IntStream.range(0, bands.count())
        .mapToDouble(
            band -> {
              double[] g = Arrays.stream(frequencies).map(bands.kernel(band)).toArray();
              return IntStream.range(0, g.length).mapToDouble(l -> g[l] * g[l] * power[l]).sum()
                  / Arrays.stream(g).map(value -> value * value).sum();
            })
        .toArray();
  }
}

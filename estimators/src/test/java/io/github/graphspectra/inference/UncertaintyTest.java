package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Sampling;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Pair;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.window.Windows;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
  private static final Uncertainty UNCERTAINTY = Uncertainty.at(0.95);

  @Test
  void powerIntervalsMatchTheChiSquaredTable() {
    PowerSpectrum spectrum =
        Periodogram.on(Graphs.path(3).laplacian()).estimate(Fixtures.noise(3, 10, 1));

    Intervals intervals = UNCERTAINTY.power(spectrum);

    assertThat(10 * spectrum.psd()[1] / intervals.low()[1]).isCloseTo(20.483, within(1e-3));
    assertThat(10 * spectrum.psd()[1] / intervals.high()[1]).isCloseTo(3.247, within(1e-3));
  }

  @Test
  void coherenceTestsMatchTheirClosedForms() {
    double exact = Double.POSITIVE_INFINITY;
    double t = 2.262157; // Student's t on 9 degrees of freedom, at 97.5%.

    assertThat(new CoherenceDistribution(new Sampling(10, 0, exact, 1)).threshold(0.05))
        .isCloseTo(t * t / (9 + t * t), within(1e-6));
    assertThat(new CoherenceDistribution(new Sampling(10, 1, exact, 1)).pValue(0.3))
        .isCloseTo(Math.pow(0.7, 4), within(1e-12));
  }

  @Test
  void qValuesAreTheStepUpAdjustment() {
    double[] q = FalseDiscoveries.qValues(new double[] {0.04, Double.NaN, 0.005, 0.03, 0.5});

    assertThat(q[1]).isNaN();
    assertThat(new double[] {q[0], q[2], q[3], q[4]})
        .containsExactly(new double[] {0.16 / 3, 0.02, 0.16 / 3, 0.5}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void standardErrorIsTheScatterOfTheCrossSpectrum(boolean directed) {
    ShiftOperator operator = (directed ? Graphs.directedCycle(31) : Graphs.path(31)).laplacian();
    Simulation simulation = new Simulation(operator, 1);
    Periodogram periodogram = Periodogram.on(operator);
    double scatter = 0;
    double promised = 0;
    for (int run = 0; run < 150; run++) {
      Pair pair = simulation.pair(Colour.WHITE, 60, 0.8, 0);
      CrossSpectrum spectrum = periodogram.estimate(pair.x(), pair.y());
      double[] errors = UNCERTAINTY.csdStandardError(spectrum);
      for (int row = 0; row < errors.length; row++) {
        scatter +=
            Math.pow(Math.hypot(spectrum.csd().real(row) - 0.8, spectrum.csd().imaginary(row)), 2);
        promised += errors[row] * errors[row];
      }
    }
    assertThat(Math.sqrt(promised)).isCloseTo(Math.sqrt(scatter), withinPercentage(5));
  }

  @Test
  void windowsHaveNoFigures() {
    CrossSpectrum spectrum =
        WindowedPeriodogram.on(Graphs.karate().laplacian(), Windows.random(34, 9, 1))
            .estimate(Fixtures.noise(34, 2, 1), Fixtures.noise(34, 2, 2));

    assertThat(Uncertainty.whyUnavailable(spectrum)).isPresent();
    assertThat(UNCERTAINTY.power(spectrum.x()).high()).containsOnly(Double.NaN);
    assertThat(UNCERTAINTY.coherence(spectrum).low()).containsOnly(Double.NaN);
    assertThat(UNCERTAINTY.csdStandardError(spectrum)).containsOnly(Double.NaN);
    assertThat(UNCERTAINTY.qValues(spectrum)).containsOnly(Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 95, Double.NaN})
  void refusesAConfidenceThatIsNoProbability(double confidence) {
    assertThatThrownBy(() -> Uncertainty.at(confidence))
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("CONFIDENCE");
  }

  /** Tiny graphs, extreme units and levels, and signals that are copies of each other. */
  @Slow
  @Test
  void figuresAreConsistentOnAnyInput() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = Fixtures.randomGraph(random.nextInt(3, 25), random.nextBoolean(), seed);
      ShiftOperator operator = graph.isDirected() ? graph.magneticLaplacian() : graph.adjacency();
      Estimator estimator =
          seed % 3 == 0
              ? Periodogram.on(operator)
              : WindowedFourier.on(operator)
                  .bands(random.nextInt(1, 30))
                  .solver(seed % 3 == 1 ? Solver.EXACT : Solver.CHEBYSHEV);
      int realizations = random.nextInt(1, 12);
      Centering mean =
          realizations == 1 ? Centering.NODES : List.of(Centering.values()).get(random.nextInt(3));
      Simulation simulation = new Simulation(operator, seed);
      double unit = Math.pow(1e100, random.nextInt(-1, 2));
      Pair pair =
          simulation.pair(
              Colour.HEAT, realizations, random.nextInt(3) / 2.0, random.nextInt(3) / 2.0);
      Signals x = Simulation.sum(unit, pair.x(), 0, pair.x()).centered(mean);
      Signals y = pair.y().centered(mean);
      Uncertainty uncertainty = Uncertainty.at(new double[] {0.5, 0.95, 0.9999}[random.nextInt(3)]);
      CrossSpectrum spectrum = estimator.estimate(x, y);

      requireConsistent(spectrum, uncertainty);
      assertThat(SharedComponents.find(spectrum, operator, x, y, uncertainty).findings())
          .isNotEmpty()
          .noneMatch(line -> line.contains("NaN"));
    }
  }

  private static void requireConsistent(CrossSpectrum spectrum, Uncertainty uncertainty) {
    double[] coherence = spectrum.coherence();
    double[] p = uncertainty.pValues(spectrum);
    double[] q = uncertainty.qValues(spectrum);
    double[] threshold = uncertainty.coherenceThreshold(spectrum);
    Intervals ofCoherence = uncertainty.coherence(spectrum);
    Intervals ofPower = uncertainty.power(spectrum.x());
    for (int row = 0; row < p.length; row++) {
      if (!Double.isNaN(coherence[row])) {
        double low = ofCoherence.low()[row];
        assertThat(new double[] {0, low, coherence[row], ofCoherence.high()[row], 1}).isSorted();
        assertThat(new double[] {0, p[row], q[row], 1}).isSorted();
        assertThat(
                new double[] {
                  0, ofPower.low()[row], spectrum.psdX()[row], ofPower.high()[row], 1e300
                })
            .isSorted();
        if (threshold[row] < 1) {
          assertThat(p[row] < uncertainty.level())
              .as("%s, coherence %s, p %s", spectrum.sampling(row), coherence[row], p[row])
              .isEqualTo(low > 0)
              .isEqualTo(coherence[row] > threshold[row]);
        }
      }
    }
  }
}

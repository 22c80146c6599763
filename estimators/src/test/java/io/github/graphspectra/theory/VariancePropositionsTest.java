package io.github.graphspectra.theory;

import static io.github.graphspectra.theory.Processes.SIZE;
import static io.github.graphspectra.theory.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.simulation.StationaryProcess.Sample;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The propositions of Kim and Oh (2025) on sampling error, mostly by seeded Monte Carlo. */
class VariancePropositionsTest {
  private static final int TRIALS = 6000;
  private static final double STANDARD_ERRORS = 4.5;

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void thePeriodogramHasItsStatedVariance(ShiftOperator operator) {
    StationaryProcess process = process(operator).correlation(0.8);
    CrossSpectrum truth = process.spectrum();
    double[][] errors = squaredErrors(process, Periodogram.on(operator), 2, truth.csd());
    double[] variance = Theory.of(operator, truth).periodogramVariance(2);
    for (int row = 0; row < SIZE; row++) {
      assertMean(errors[row], variance[row]);
    }
  }

  @Slow
  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#symmetric")
  void theWindowedAverageHasItsStatedVarianceAndMeanSquaredError(ShiftOperator operator) {
    StationaryProcess process = process(operator).correlation(0.8);
    Windows windows = Windows.random(SIZE, 3, 1, 1);
    Estimator estimator = WindowedPeriodogram.on(operator, windows);
    WindowedErrors theory = Theory.of(operator, process.spectrum()).windowed(windows, 2);

    double[][] spread = squaredErrors(process, estimator, 2, theory.mean());
    for (int row = 0; row < SIZE; row++) {
      assertMean(spread[row], theory.variance()[row]);
    }
    assertMean(totals(spread), theory.varianceTrace());
    assertMean(
        totals(squaredErrors(process, estimator, 2, process.spectrum().csd())),
        theory.meanSquaredError());
  }

  @Test
  void withDistinctEigenvaluesTheTraceOfTheVarianceIsThePapersDoubleSum() {
    ShiftOperator operator = Graphs.path(SIZE).laplacian();
    CrossSpectrum truth = process(operator).correlation(0.8).spectrum();
    for (int count : new int[] {3, SIZE + 1}) {
      Windows windows = Windows.random(SIZE, count, 1);
      double sum = 0;
      for (int pair = 0; pair < count * count; pair++) {
        sum +=
            pairTerm(operator, truth, windows.window(pair / count), windows.window(pair % count));
      }
      assertThat(Theory.of(operator, truth).windowed(windows).varianceTrace())
          .isCloseTo(sum / count / count, within(1e-12 * sum));
    }
  }

  @Test
  void distantWindowsBehaveAsIfIndependent() {
    ShiftOperator operator = Graphs.path(SIZE).laplacian();
    Theory theory = Theory.of(operator, process(operator).spectrum());
    // The filters have the degrees 1 and 2, so y's covariance reaches 4 hops and the others less.
    for (int hops = 1; hops <= 6; hops++) {
      double[][] both = new double[SIZE][2];
      for (int node = 0; node < 3; node++) {
        both[node][0] = 1;
        both[2 + hops + node][1] = 1;
      }
      Signals pair = Signals.of(both);
      double apart =
          theory.windowed(Windows.of(pair.realizations(0, 1))).varianceTrace()
              + theory.windowed(Windows.of(pair.realizations(1, 2))).varianceTrace();
      double excess = theory.windowed(Windows.of(pair)).varianceTrace() / (apart / 4) - 1;
      assertThat(Math.abs(excess) < 1e-12).as("%s hops", hops).isEqualTo(hops > 3);
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void coherenceIsNearZeroForIndependentSignals(ShiftOperator operator) {
    Sample sample = process(operator).correlation(0).sample(TRIALS, 1);
    assertThat(
            DoubleStream.of(Periodogram.on(operator).estimate(sample.x(), sample.y()).coherence()))
        .allMatch(coherence -> coherence < STANDARD_ERRORS * STANDARD_ERRORS / TRIALS);
  }

  /** Returns tr((W̃p_XY)(W̃p_XY)ᵀ + (W̃p_X)(W̃p_Y)ᵀ), with W̃ the product of two windows' duals. */
  private static double pairTerm(
      ShiftOperator operator, CrossSpectrum truth, double[] first, double[] second) {
    DenseMatrix v = operator.basis().vectors().real();
    double sum = 0;
    for (int k = 0; k < SIZE; k++) {
      double ofX = 0;
      double ofY = 0;
      double cross = 0;
      for (int l = 0; l < SIZE; l++) {
        double mixing = dual(v, first, k, l) * dual(v, second, k, l);
        ofX += mixing * truth.psdX()[l];
        ofY += mixing * truth.psdY()[l];
        cross += mixing * truth.csd().real(l);
      }
      sum += cross * cross + ofX * ofY;
    }
    return sum;
  }

  private static double dual(DenseMatrix v, double[] window, int k, int l) {
    return IntStream.range(0, SIZE).mapToDouble(n -> v.get(n, k) * window[n] * v.get(n, l)).sum();
  }

  /** Returns |estimate − centre|² by row and trial. */
  private static double[][] squaredErrors(
      StationaryProcess process, Estimator estimator, int realizations, ComplexVector centre) {
    Sample all = process.sample(TRIALS * realizations, 1);
    double[][] errors = new double[SIZE][TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      int from = trial * realizations;
      Signals x = all.x().realizations(from, from + realizations);
      ComplexVector csd =
          estimator.estimate(x, all.y().realizations(from, from + realizations)).csd();
      for (int row = 0; row < SIZE; row++) {
        errors[row][trial] =
            Math.pow(csd.real(row) - centre.real(row), 2)
                + Math.pow(csd.imaginary(row) - centre.imaginary(row), 2);
      }
    }
    return errors;
  }

  private static double[] totals(double[][] byRow) {
    return IntStream.range(0, TRIALS)
        .mapToDouble(trial -> Arrays.stream(byRow).mapToDouble(row -> row[trial]).sum())
        .toArray();
  }

  private static void assertMean(double[] draws, double expected) {
    double mean = Arrays.stream(draws).sum() / TRIALS;
    double error = Math.sqrt(Arrays.stream(draws).map(d -> (d - mean) * (d - mean)).sum()) / TRIALS;
    assertThat(error).as("a standard error small enough to tell").isLessThan(0.06 * expected);
    assertThat(mean).isCloseTo(expected, within(STANDARD_ERRORS * error));
  }
}

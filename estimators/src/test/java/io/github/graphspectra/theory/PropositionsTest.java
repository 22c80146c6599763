package io.github.graphspectra.theory;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;
import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static io.github.graphspectra.theory.Processes.FIRST;
import static io.github.graphspectra.theory.Processes.SECOND;
import static io.github.graphspectra.theory.Processes.SIZE;
import static io.github.graphspectra.theory.Processes.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.filter.GraphFilter;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.simulation.StationaryProcess.Sample;
import io.github.graphspectra.spectrum.Correlogram;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.window.Windows;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The propositions of Kim and Oh (2025) on means, covariances and coherence, checked exactly. */
class PropositionsTest {

  @Test
  void periodogramCorrelogramAndLeastSquaresAgree() {
    ShiftOperator operator = Graphs.sensor(SIZE, 1).laplacian();
    Signals x = noise(SIZE, 5, 1);
    Signals y = noise(SIZE, 5, 2);
    CrossSpectrum periodogram = Periodogram.on(operator).estimate(x, y);
    Correlogram correlogram = Correlogram.on(operator);
    DenseMatrix cross = covariance(x, y);

    CrossSpectrum spectrum = correlogram.estimate(covariance(x, x), covariance(y, y), cross);

    assertClose(spectrum.psdX(), periodogram.psdX(), 1e-12);
    assertClose(spectrum.psdY(), periodogram.psdY(), 1e-12);
    assertClose(spectrum.csd().real(), periodogram.csd().real(), 1e-12);
    // A general solver, on the paper's N² × N design matrix.
    double[][] design = new double[SIZE * SIZE][SIZE];
    DenseMatrix v = operator.basis().vectors().real();
    for (int i = 0; i < SIZE * SIZE; i++) {
      for (int k = 0; k < SIZE; k++) {
        design[i][k] = v.get(i % SIZE, k) * v.get(i / SIZE, k);
      }
    }
    double[] solved =
        new QRDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .solve(MatrixUtils.createRealVector(cross.data()))
            .toArray();
    assertClose(correlogram.leastSquares(cross).real(), solved, 1e-12);
    assertClose(periodogram.csd().real(), solved, 1e-12);
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void thePeriodogramIsUnbiased(ShiftOperator operator) {
    Sample population = population(operator);
    assertSameSpectra(
        Periodogram.on(operator).estimate(population.x(), population.y()),
        process(operator).spectrum());
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void theWindowedAverageHasItsStatedMean(ShiftOperator operator) {
    Sample population = population(operator);
    for (Windows windows : List.of(Windows.random(SIZE, 1, 1), Windows.random(SIZE, 30, 2))) {
      assertSameValues(
          Theory.of(operator, process(operator).spectrum()).windowed(windows).mean(),
          WindowedPeriodogram.on(operator, windows).estimate(population.x(), population.y()).csd());
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void filteringMultipliesTheSpectraByTheResponses(ShiftOperator operator) {
    Sample population = population(operator);
    Kernel onY = Kernel.polynomial(0, 1);
    Signals z = GraphFilter.on(operator, Kernel.heat()).solver(Solver.EXACT).apply(population.x());
    Signals w = GraphFilter.on(operator, onY).apply(population.y());

    CrossSpectrum expected =
        Theory.of(operator, process(operator).spectrum()).filtered(Kernel.heat(), onY);

    assertSameSpectra(Periodogram.on(operator).estimate(z, w), expected);
    Theory filtered = Theory.of(operator, expected);
    assertClose(filtered.covarianceX().real().data(), covariance(z, z).data(), 1e-10);
    assertClose(filtered.covarianceY().real().data(), covariance(w, w).data(), 1e-10);
    assertClose(filtered.crossCovariance().real().data(), covariance(z, w).data(), 1e-10);
  }

  @Test
  void crossCovarianceIsZeroBeyondTheFiltersReach() {
    ShiftOperator operator = Graphs.path(SIZE).laplacian();
    DenseMatrix covariance =
        Theory.of(operator, process(operator).spectrum()).crossCovariance().real();
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        assertThat(Math.abs(covariance.get(i, j)) < 1e-12).isEqualTo(Math.abs(i - j) > 1 + 2);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void fourierCoefficientsAreUncorrelatedAcrossFrequencies(ShiftOperator operator) {
    Sample population = population(operator);
    FourierBasis basis = operator.basis();
    ComplexMatrix products =
        operator
            .algebra()
            .multiply(basis.transform(population.x()), NO, basis.transform(population.y()), YES);
    ComplexVector csd = process(operator).spectrum().csd();
    for (int k = 0; k < SIZE; k++) {
      for (int l = 0; l < SIZE; l++) {
        assertThat(products.real().get(k, l) / SIZE)
            .isCloseTo(k == l ? csd.real(k) : 0, within(1e-10));
        assertThat(products.imaginary().get(k, l) / SIZE)
            .isCloseTo(k == l ? csd.imaginary(k) : 0, within(1e-10));
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void coherenceLiesBetweenZeroAndOne(@ForAll boolean directed, @ForAll long seed) {
    ShiftOperator operator = randomGraph(SIZE, directed, seed).magneticLaplacian();
    for (Estimator estimator :
        List.of(
            Periodogram.on(operator),
            WindowedPeriodogram.on(operator, Windows.random(SIZE, 4, seed)))) {
      CrossSpectrum spectrum = estimator.estimate(noise(SIZE, 2, seed), noise(SIZE, 2, ~seed));
      for (int row = 0; row < SIZE; row++) {
        double ratio =
            Math.pow(spectrum.csd().modulus(row), 2) / spectrum.psdX()[row] / spectrum.psdY()[row];
        assertThat(ratio).isBetween(0.0, 1 + 1e-12);
        assertThat(spectrum.coherence()[row]).isCloseTo(ratio, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.graphspectra.theory.Processes#normal")
  void coherenceIsOneForAFilteredCopy(ShiftOperator operator) {
    Signals x = noise(SIZE, 3, 1);
    Signals y = GraphFilter.on(operator, Kernel.polynomial(3, 1)).apply(x);
    assertThat(DoubleStream.of(Periodogram.on(operator).estimate(x, y).coherence()))
        .allSatisfy(coherence -> assertThat(coherence).isCloseTo(1, within(1e-10)));
  }

  @Test
  void theoryRefusesWhatItDoesNotCover() {
    ShiftOperator path = Graphs.path(SIZE).laplacian();
    PowerSpectrum byBands = WindowedFourier.on(path).bands(SIZE).estimate(noise(SIZE, 1, 1));
    assertThatThrownBy(() -> Theory.of(path, byBands)).hasMessageContaining("eigenvalues");
    ShiftOperator cycle = Graphs.directedCycle(SIZE).adjacency();
    WindowedErrors errors =
        Theory.of(cycle, process(cycle).spectrum()).windowed(Windows.random(SIZE, 2, 1));
    assertThatThrownBy(errors::varianceTrace).hasMessageContaining("symmetric");
  }

  /**
   * Filters the columns of √N · I, whose sample covariance is exactly that of white noise. Any
   * estimator that is linear in the sample covariance then returns its own expectation.
   */
  private static Sample population(ShiftOperator operator) {
    DenseMatrix white = DenseMatrix.zeros(SIZE, SIZE);
    IntStream.range(0, SIZE).forEach(i -> white.set(i, i, Math.sqrt(SIZE)));
    return new Sample(
        GraphFilter.on(operator, FIRST).apply(Signals.of(white)),
        GraphFilter.on(operator, SECOND).apply(Signals.of(white)));
  }

  private static DenseMatrix covariance(Signals x, Signals y) {
    DenseMatrix sums = LinearAlgebra.preferred().multiply(x.toMatrix(), NO, y.toMatrix(), YES);
    sums.scale(1.0 / x.realizationCount());
    return sums;
  }

  private static void assertSameSpectra(CrossSpectrum actual, CrossSpectrum expected) {
    assertClose(actual.psdX(), expected.psdX(), 1e-10);
    assertClose(actual.psdY(), expected.psdY(), 1e-10);
    assertSameValues(actual.csd(), expected.csd());
  }

  private static void assertSameValues(ComplexVector actual, ComplexVector expected) {
    assertClose(actual.real(), expected.real(), 1e-10);
    assertClose(actual.imaginary(), expected.imaginary(), 1e-10);
  }
}

package io.github.graphspectra.filter;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.spectrum.Bands;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Advised;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphFilterTest {
  @ParameterizedTest
  @EnumSource(Solver.class)
  void thePapersKernelsScaleACosineOnARingByTheirFormula(Solver solver) {
    double omega = 2 * Math.PI * 3 / 24;
    double t = (2 - 2 * Math.cos(omega)) / 4;
    List<Kernel> kernels =
        List.of(Kernel.heat(), Kernel.mexicanHat(), Kernel.dampedSine(), Kernel.highPass());
    double[] gains = {
      Math.exp(-10 * t),
      5 * t * Math.exp(-25 * t * t),
      Math.sin(15 * t) * Math.exp(-5 * t),
      t * Math.exp(-t)
    };
    double[] x = IntStream.range(0, 24).mapToDouble(n -> Math.cos(omega * n)).toArray();
    for (int i = 0; i < gains.length; i++) {
      double gain = gains[i];
      assertClose(
          GraphFilter.on(Graphs.ring(24).laplacian(), kernels.get(i)).solver(solver).apply(x),
          Arrays.stream(x).map(value -> gain * value).toArray(),
          1e-9);
    }
  }

  @Property(tries = 25, seed = "1")
  void aPolynomialIsTheSameByEverySolverOnRealAndMagneticOperators(
      @ForAll @IntRange(min = 2, max = 25) int nodes, @ForAll boolean directed, @ForAll long seed) {
    ShiftOperator operator = randomGraph(nodes, directed, seed).magneticLaplacian(0.2);
    ComplexMatrix x =
        ComplexMatrix.of(noise(nodes, 2, 1).toMatrix(), noise(nodes, 2, 2).toMatrix());
    ComplexMatrix expected = GraphFilter.on(operator, Kernel.polynomial(2, -1, 0.5)).apply(x);
    for (Solver solver : Solver.values()) {
      ComplexMatrix actual =
          GraphFilter.on(operator, Kernel.of(f -> 2 - f + f * f / 2)).solver(solver).apply(x);
      assertClose(actual.real().data(), expected.real().data(), 1e-10);
      assertClose(actual.imaginary().data(), expected.imaginary().data(), 1e-10);
    }
  }

  @Test
  void onADirectedCycleAPolynomialIsACircularConvolution() {
    ShiftOperator shift = Graphs.directedCycle(4).adjacency();
    GraphFilter filter = GraphFilter.on(shift, Kernel.polynomial(1, 10));
    assertThat(filter.apply(new double[] {1, 2, 3, 4})).containsExactly(21, 32, 43, 14);
    assertClose(filter.response().real(), new double[] {-9, 1, 1, 11}, 1e-12);
    assertClose(filter.response().imaginary(), new double[] {0, -10, 10, 0}, 1e-12);
    assertThatThrownBy(() -> GraphFilter.on(shift, Kernel.of(Math::exp)).response())
        .extracting(Advised::text, STRING)
        .contains("polynomial", "magnetic", "SYMMETRIZE");
  }

  @Test
  void localizationIsTheKernelWeightedSumOfEigenvectors() {
    ShiftOperator operator = randomGraph(12, true, 1).magneticLaplacian();
    GraphFilter filter = GraphFilter.on(operator, Kernel.heat()).solver(Solver.CHEBYSHEV);
    ComplexMatrix sum = operator.basis().synthesize(filter.response());
    assertClose(filter.localizedAt(5).real(), sum.real().column(5), 1e-9);
    assertClose(filter.localizedAt(5).imaginary(), sum.imaginary().column(5), 1e-9);
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void windowedCoefficientsSumToTheWindowedFourierEstimate(Solver solver) {
    for (boolean directed : new boolean[] {false, true}) {
      ShiftOperator operator = randomGraph(20, directed, 2).magneticLaplacian();
      WindowedFourier estimator = WindowedFourier.on(operator).bands(6);
      Bands bands = estimator.bandsFor(1);
      double[] x = noise(20, 1, 3).realization(0);
      DenseMatrix energies =
          WindowedTransform.on(operator, bands).solver(solver).coefficients(x).squaredModuli();
      double[] psd = new double[bands.count()];
      for (int k = 0; k < psd.length; k++) {
        double[] eigenvalues = operator.basis().frequencies().real();
        double norm = Arrays.stream(eigenvalues).map(bands.kernel(k)).map(g -> g * g).sum();
        psd[k] = Arrays.stream(energies.column(k)).sum() / norm;
      }
      assertClose(psd, estimator.estimate(x).psd(), 1e-9);
    }
  }

  @Test
  void aKernelThatPolynomialsCannotFollowIsAppliedExactly() {
    ShiftOperator operator = Graphs.ring(300).laplacian();
    GraphFilter root = GraphFilter.on(operator, Kernel.of(Math::sqrt));
    double[] x = noise(300, 1, 1).realization(0);
    assertThatThrownBy(() -> root.solver(Solver.CHEBYSHEV).apply(x))
        .extracting(Advised::text, STRING)
        .contains("SOLVER exact");
    assertClose(root.apply(root.apply(x)), operator.real().times(x), 1e-10);
  }

  @Test
  void infiniteResponsesAndComplexOutputAreRefused() {
    GraphFilter inverse = GraphFilter.on(Graphs.path(3).laplacian(), Kernel.of(f -> 1 / f));
    assertThatThrownBy(() -> inverse.apply(new double[3])).isInstanceOf(InputException.class);
    GraphFilter magnetic =
        GraphFilter.on(Graphs.directedCycle(3).magneticLaplacian(), Kernel.heat());
    assertThatThrownBy(() -> magnetic.apply(new double[3])).hasMessageContaining("ComplexMatrix");
  }
}

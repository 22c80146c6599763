package io.github.graphspectra.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static List<Engine> both(ShiftOperator operator) {
    return List.of(operator.engines().chebyshev(), operator.engines().exact());
  }

  private static double pathFrequency(int mode, int nodes) {
    return 2 - 2 * Math.cos(Math.PI * mode / nodes);
  }

  @Test
  void aBankScalesAnEigenvectorByEachKernel() {
    int nodes = 50;
    DenseMatrix wave = DenseMatrix.zeros(nodes, 1);
    Arrays.setAll(wave.data(), node -> Math.cos(Math.PI * 7 * (node + 0.5) / nodes));
    List<DoubleUnaryOperator> kernels = List.of(f -> 2, f -> Math.exp(-30 * f), Math::sin);
    KernelBank bank =
        new KernelBank(kernels, middle -> kernels.get(1), Double.POSITIVE_INFINITY, false);

    for (Engine engine : both(Graphs.grid(1, nodes).laplacian())) {
      List<ComplexMatrix> filtered = engine.filter(bank, 1e-12, ComplexMatrix.of(wave));
      for (int k = 0; k < kernels.size(); k++) {
        DenseMatrix expected = wave.copy();
        expected.scale(kernels.get(k).applyAsDouble(pathFrequency(7, nodes)));
        assertThat(filtered.get(k).real().data()).containsExactly(expected.data(), within(1e-10));
      }
    }
  }

  @Test
  void formsAndFiltersKeepEachKernelsTolerance() {
    DenseMatrix noise = Fixtures.noise(400, 3, 1).toMatrix();
    List<Engine> engines = both(Graphs.grid(20, 20).laplacian());
    KernelBank bank = Scales.of(engines.get(1), 2).bank();
    double[] tolerances = {1e-12, 1e-5};
    List<DenseMatrix> filtered = engines.get(0).filterEach(bank, tolerances, noise);
    List<double[]> forms = engines.get(0).forms(bank, tolerances, noise);

    for (int k = 0; k < 2; k++) {
      assertThat(filtered.get(k).data())
          .containsExactly(
              engines.get(1).filterEach(bank, tolerances, noise).get(k).data(),
              within(10 * tolerances[k]));
      assertThat(forms.get(k))
          .containsExactly(
              engines.get(1).forms(bank, tolerances, noise).get(k), within(500 * tolerances[k]));
    }
  }
}

package io.github.graphspectra.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SinglePrecisionProbesTest {
  private static final int SIDE = 317;
  private static final int NODES = SIDE * SIDE;
  private static final Signals NOISE =
      Signals.of(
          DenseMatrix.wrap(NODES, 1, new SplittableRandom(1).doubles(NODES, -1, 1).toArray()));

  @Test
  void roundingIsFarBelowTheStandardErrorOnAnyNumberOfThreads() {
    ShiftOperator roads = roads(0);
    WindowedFourier automatic = WindowedFourier.on(roads.withThreads(2)).bands(12);
    WindowedFourier accurate = automatic.solver(Solver.CHEBYSHEV);
    assertThat(automatic.probesInFloats(1)).isTrue();
    assertThat(accurate.probesInFloats(1)).isFalse();

    double[] rounded = automatic.estimate(NOISE).psd();
    PowerSpectrum expected = accurate.estimate(NOISE);
    for (int band = 0; band < rounded.length; band++) {
      double power = expected.psd()[band];
      double standardError = power * Math.sqrt(2 / expected.degreesOfFreedom()[band]);
      assertThat(rounded[band]).isCloseTo(power, within(standardError / 1000));
    }
    assertThat(WindowedFourier.on(roads.withThreads(1)).bands(12).estimate(NOISE).psd())
        .containsExactly(rounded);
  }

  @Test
  void emptyBandsAreWeighedInDoubles() {
    WindowedFourier estimator = WindowedFourier.on(roads(20)).bands(12);
    assertThat(estimator.probesInFloats(1)).isFalse();
    assertThat(estimator.estimate(NOISE).psd()).contains(Double.NaN);
  }

  /** A grid that keeps 70% of its edges, and has some extra weight on one. */
  private static ShiftOperator roads(double extra) {
    SplittableRandom random = new SplittableRandom(2);
    SparseMatrix.Builder weights = SparseMatrix.builder(NODES).add(0, 1, extra).add(1, 0, extra);
    for (int node = 0; node < NODES; node++) {
      for (int other : new int[] {node % SIDE == 0 ? -1 : node - 1, node - SIDE}) {
        if (other >= 0 && random.nextDouble() < 0.7) {
          double weight = random.nextDouble(0.5, 1.5);
          weights.add(node, other, weight).add(other, node, weight);
        }
      }
    }
    return Graph.undirected(weights.build(), Labels.numbered(NODES)).laplacian();
  }
}

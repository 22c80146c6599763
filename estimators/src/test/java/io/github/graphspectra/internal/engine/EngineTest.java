package io.github.graphspectra.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
  void theLowestModesOfAGridAreItsSlowestCosinesAndNoPairIsCut() {
    int side = 30;
    double[] all =
        IntStream.range(0, side * side)
            .mapToDouble(i -> pathFrequency(i / side, side) + pathFrequency(i % side, side))
            .sorted()
            .toArray();
    assertThat(all[6]).isCloseTo(all[7], within(1e-15));
    ShiftOperator grid = Graphs.grid(side, side).laplacian();

    for (Engine engine : both(grid)) {
      LowestModes modes = engine.lowestModes(7);
      assertThat(modes.frequencies()).containsExactly(Arrays.copyOf(all, 6), within(1e-10));
      assertThat(modes.frequencies()[1]).isEqualTo(modes.frequencies()[2]);
      for (int mode = 0; mode < 6; mode++) {
        double[] vector = modes.vectors().column(mode);
        double frequency = all[mode];
        assertThat(Arrays.stream(vector).map(v -> v * v).sum()).isCloseTo(1, within(1e-8));
        assertThat(grid.real().times(vector))
            .containsExactly(Arrays.stream(vector).map(v -> v * frequency).toArray(), within(1e-7));
      }
    }
  }

  @Test
  void bothEnginesFindTheModesOfAGraphInPieces() {
    ShiftOperator blocks = Graphs.stochasticBlock(new int[] {150, 100, 80}, 0.08, 0, 3).laplacian();

    LowestModes found = blocks.engines().chebyshev().lowestModes(32);

    assertThat(found.frequencies())
        .containsExactly(blocks.engines().exact().lowestModes(32).frequencies(), within(1e-8));
  }

  @Test
  void moreComponentsThanModesLeaveNone() {
    GraphBuilder pairs = Graph.builder();
    for (int pair = 0; pair < 100; pair++) {
      pairs.edge("a" + pair, "b" + pair);
    }
    for (Engine engine : both(pairs.build().laplacian())) {
      assertThat(engine.lowestModes(4).frequencies()).isEmpty();
    }
  }

  @Test
  void aLargeGraphStartsFromItsCoarsening() {
    LowestModes modes = Graphs.grid(150, 320).laplacian().engines().chebyshev().lowestModes(4);

    assertThat(modes.frequencies())
        .containsExactly(
            new double[] {0, pathFrequency(1, 320), pathFrequency(2, 320), pathFrequency(1, 150)},
            within(1e-8));
  }
}

package io.github.graphspectra.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.InputException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphsTest {
  @Test
  void pathRingAndGridHaveTheirClosedFormSpectra() {
    assertEigenvalues(Graphs.path(7), k -> pathEigenvalue(k, 7));
    assertEigenvalues(Graphs.ring(8), k -> pathEigenvalue(2 * k, 8));
    assertEigenvalues(Graphs.grid(3, 4), k -> pathEigenvalue(k / 4, 3) + pathEigenvalue(k % 4, 4));
  }

  @Test
  void directedCyclePointsFromEachNodeToTheNext() {
    Graph cycle = Graphs.directedCycle(3);
    assertThat(cycle.isDirected()).isTrue();
    assertThat(cycle.weights().toDense().toRows())
        .isDeepEqualTo(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}});
  }

  @Test
  void sensorNetworkJoinsItsCoordinatesToTheirFiveNearest() {
    double[] weights = Graphs.sensor(60, 3).weights().toDense().data();
    Graph rebuilt = NearestNeighbors.of(5).graph(Graphs.sensorCoordinates(60, 3));
    assertThat(weights).isEqualTo(rebuilt.weights().toDense().data());
    assertThat(weights).isNotEqualTo(Graphs.sensor(60, 4).weights().toDense().data());
  }

  @Test
  void blockModelWithCertainEdgesIsCliquesOrTheirComplement() {
    int[] sizes = {3, 4, 5};
    assertThat(Graphs.stochasticBlock(sizes, 1, 0, 1).edgeCount()).isEqualTo(3 + 6 + 10);
    assertThat(Graphs.stochasticBlock(sizes, 1, 0, 1).componentCount()).isEqualTo(3);
    assertThat(Graphs.stochasticBlock(sizes, 0, 1, 1).edgeCount()).isEqualTo(12 + 15 + 20);
  }

  @Test
  void blockModelOfTwentyBillionPairsHasTheExpectedEdges() {
    int block = 100_000;
    double[] edges = new double[2];
    Graphs.stochasticBlock(new int[] {block, block}, 4e-6, 1e-6, 1)
        .weights()
        .forEach((a, b, weight) -> edges[a / block == b / block ? 0 : 1] += weight / 2);
    assertThat(edges[0]).isCloseTo(40_000, within(4 * Math.sqrt(40_000)));
    assertThat(edges[1]).isCloseTo(10_000, within(4 * Math.sqrt(10_000)));
  }

  @Test
  void impossibleSizesAndProbabilitiesAreRefused() {
    assertThatThrownBy(() -> Graphs.ring(2)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Graphs.grid(-2, -2)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Graphs.grid(70_000, 70_000)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Graphs.stochasticBlock(new int[] {2}, Double.NaN, 0, 1))
        .isInstanceOf(InputException.class);
  }

  private static double pathEigenvalue(int k, int size) {
    return 2 - 2 * Math.cos(Math.PI * k / size);
  }

  private static void assertEigenvalues(Graph graph, IntToDoubleFunction expected) {
    assertThat(graph.laplacian().basis().frequencies().real())
        .containsExactly(
            IntStream.range(0, graph.nodeCount()).mapToDouble(expected).sorted().toArray(),
            within(1e-12));
  }
}

package io.github.graphspectra.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkloadTest {
  @Test
  void roadsKeepSevenTenthsOfAGrid() {
    Graph roads = new GraphSource("road:10000").load();
    assertThat(roads.edgeCount() / (2.0 * 100 * 99)).isCloseTo(0.7, within(0.01));
    assertThat(largestDegree(roads)).isEqualTo(4);
  }

  @Test
  void aPowerLawGraphIsConnectedAndHasHubs() {
    Graph graph = new GraphSource("power-law:10000").load();
    assertThat(graph.componentCount()).isEqualTo(1);
    assertThat(largestDegree(graph)).isGreaterThan(100);
  }

  @Test
  void theFilesHoldTheGraphThatIsTimedInMemory(@TempDir Path folder) throws IOException {
    Graph graph = new GraphSource("road:500").load();
    InputFiles files = InputFiles.write(graph, folder);
    Inputs read = InputReader.create().read(files.edges(), files.x(), files.y());
    assertThat(read.graph().edgeCount()).isEqualTo(graph.edgeCount());
    double[] y = Noise.of(500, 1).y().realization(0);
    int[] nodes = graph.labels().stream().mapToInt(read.graph().labels()::indexOf).toArray();
    graph
        .weights()
        .forEach(
            (a, b, weight) ->
                assertThat(read.graph().weights().get(nodes[a], nodes[b])).isEqualTo(weight));
    assertThat(IntStream.of(nodes).mapToDouble(n -> read.signals().get(1).get(n, 0)).toArray())
        .containsExactly(y, within(1e-6));
  }

  @Test
  void aStandInForMinnesotaIsLabelledAsOne(@TempDir Path empty) {
    GraphSource source = GraphSource.minnesota(Datasets.in(empty));
    assertThat(source.label()).contains("generated");
    assertThat(source.load().nodeCount()).isEqualTo(2642);
  }

  private static int largestDegree(Graph graph) {
    SparseMatrix weights = graph.weights();
    return IntStream.range(0, weights.size())
        .map(i -> weights.rowStart(i + 1) - weights.rowStart(i))
        .max()
        .orElseThrow();
  }
}

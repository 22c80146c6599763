package io.github.graphspectra.graph;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.testing.Advised;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphTest {
  private final Graph graph =
      Graph.builder().edge("a", "b", 4).edge("b", "c", 1).edge("c", "c", 3).node("d").build();

  @Test
  void countsNodesEdgesAndComponents() {
    assertThat(graph.labels()).containsExactly("a", "b", "c", "d");
    assertThat(graph.edgeCount()).isEqualTo(3);
    assertThat(graph.componentCount()).isEqualTo(2);
    assertThat(Graph.builder().edge("a", "b").node("c").build().componentCount()).isEqualTo(2);
    assertThat(graph.subgraph(new int[] {2, 1}).weights().toDense().data())
        .containsExactly(3, 1, 1, 0);
  }

  @Test
  void selfLoopsCancelInTheLaplacian() {
    assertThat(graph.laplacian().real().toDense().data())
        .containsExactly(4, -4, 0, 0, -4, 5, -1, 0, 0, -1, 1, 0, 0, 0, 0, 0);
  }

  @Test
  void theNormalizedLaplacianHasAZeroRowForAnIsolatedNode() {
    double ab = -4 / Math.sqrt(20);
    double bc = -1 / Math.sqrt(20);
    assertClose(
        graph.normalizedLaplacian().real().toDense().data(),
        new double[] {1, ab, 0, 0, ab, 1, bc, 0, 0, bc, 0.25, 0, 0, 0, 0, 0},
        1e-15);
  }

  @Test
  void theMagneticLaplacianTurnsOnlyOneWayEdges() {
    ShiftOperator magnetic =
        Graph.directed(new double[][] {{0, 2, 0}, {0, 0, 1}, {0, 3, 0}}).magneticLaplacian();
    assertClose(
        magnetic.real().toDense().data(), new double[] {1, 0, 0, 0, 3, -2, 0, -2, 2}, 1e-15);
    assertClose(
        magnetic.imaginary().toDense().data(), new double[] {0, 1, 0, -1, 0, 0, 0, 0, 0}, 1e-15);
  }

  @Test
  void onlyAsymmetryAtRoundingLevelIsCorrectedUnasked() {
    assertThat(Graph.undirected(new double[][] {{0, 0.3}, {0.1 + 0.2, 0}}).weights().isSymmetric())
        .isTrue();
    double[][] lopsided = {{0, 1}, {0, 0}};
    assertThatThrownBy(() -> Graph.undirected(lopsided))
        .extracting(Advised::text, STRING)
        .contains("'1' to '2'", "SYMMETRIZE");
    assertThat(Graph.directed(lopsided).symmetrized().weights().get(1, 0)).isEqualTo(0.5);
  }

  @Test
  void badGraphsAreRefusedByName() {
    assertThatThrownBy(() -> Graph.builder().edge("a", "b").edge("b", "a").build())
        .hasMessageContaining("'a' to 'b' is given more than once");
    assertThatThrownBy(() -> Graph.builder().edge("a", "b", Double.NaN).build())
        .hasMessageContaining("weight NaN");
    assertThatThrownBy(() -> Graph.builder().edge("a", "b", -1).build().normalizedLaplacian())
        .hasMessageContaining("negative weight");
    assertThatThrownBy(
            () -> Graph.builder().directed().edge("a", "b").build().normalizedLaplacian())
        .hasMessageContaining("No edge leaves the node 'b'");
    assertThatThrownBy(() -> Graph.builder().edge("a", "a").node("b").build().laplacian())
        .hasMessageContaining("no edges");
  }

  @Test
  void integerLabelsBehaveAsTheirText() {
    Labels labels = Labels.ofIntegers(new long[] {-3, 7, 40});
    assertThat(labels).isEqualTo(List.of("-3", "7", "40"));
    assertThat(labels.indexOf("7")).isEqualTo(1);
    assertThat(labels.indexOf("07")).isEqualTo(-1);
    assertThat(labels.indexOfInteger(8)).isEqualTo(-1);
    assertThat(Labels.numbered(3).indexOfInteger(3)).isEqualTo(2);
    assertThatThrownBy(() -> Labels.of(List.of("a", "a"))).hasMessageContaining("'a'");
  }
}

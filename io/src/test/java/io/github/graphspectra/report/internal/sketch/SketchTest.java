package io.github.graphspectra.report.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SketchTest {
  @Test
  void drawsARingAsACircle() {
    Sketch ring = Sketch.of(Graphs.ring(60));
    for (int dot = 0; dot < 60; dot++) {
      assertThat(Math.hypot(ring.x()[dot] - 0.5, ring.y()[dot] - 0.5)).isCloseTo(0.5, within(0.02));
    }
  }

  @Test
  void drawsAGridWithoutFolds() {
    Sketch grid = Sketch.of(Graphs.grid(20, 30));
    double[] x = grid.x();
    double[] y = grid.y();
    double[] turns =
        IntStream.range(0, 19 * 30)
            .filter(i -> i % 30 < 29)
            .mapToDouble(
                i ->
                    (x[i + 1] - x[i]) * (y[i + 30] - y[i]) - (y[i + 1] - y[i]) * (x[i + 30] - x[i]))
            .toArray();
    assertThat(Arrays.stream(turns).map(Math::signum).distinct()).hasSize(1);
  }

  @Property(tries = 60, seed = "7")
  void givesEveryNodeOfAnyGraphItsOwnPlaceInTheUnitSquare(
      @ForAll @IntRange(min = 1, max = 30) int blockSize,
      @ForAll @DoubleRange(max = 1) double density,
      @ForAll long seed) {
    Graph graph = Graphs.stochasticBlock(new int[] {blockSize, 3, 1}, density, 0, seed);
    Sketch sketch = Sketch.of(graph);
    double[] x = sketch.x();
    double[] y = sketch.y();
    assertThat(Arrays.stream(x)).allMatch(value -> value >= 0 && value <= 1);
    assertThat(Arrays.stream(y)).allMatch(value -> value >= 0 && value <= 1);
    assertThat(IntStream.range(0, x.length).mapToObj(dot -> List.of(x[dot], y[dot])))
        .hasSize(graph.nodeCount())
        .doesNotHaveDuplicates();
    assertThat(sketch.lineEnds()).hasSize(2 * (int) graph.edgeCount());
    assertThat(sketch.omissions()).isEmpty();
  }

  @Test
  void thinningKeepsTheTotalOfASignal() {
    Sketch sketch = Sketch.of(Graphs.grid(100, 120));
    double[] means = sketch.means(node -> node);
    int[] sizes = sketch.sizes();
    assertThat(sizes).hasSize(Sketch.MAX_DOTS);
    assertThat(IntStream.range(0, sizes.length).mapToDouble(dot -> sizes[dot] * means[dot]).sum())
        .isCloseTo(12_000 * 11_999 / 2.0, within(1e-3));
    assertThat(sketch.omissions()).contains("thinned", "12,000 nodes").doesNotContain("left out");
  }

  @Test
  void countsTheSmallComponentsThatThinningLeavesOut() {
    SparseMatrix.Builder weights = SparseMatrix.builder(9003);
    Graphs.path(9000).weights().forEach(weights::add);
    Sketch sketch = Sketch.of(Graph.undirected(weights.build(), Labels.numbered(9003)));
    assertThat(sketch.omissions()).contains("(3 nodes) are left out");
  }

  @Test
  void thinsTheEdgesOfADenseGraph() {
    Sketch sketch = Sketch.of(Graphs.stochasticBlock(new int[] {300}, 1, 0, 1));
    assertThat(sketch.lineEnds().length).isBetween(2 * 300, 2 * Sketch.MAX_LINES);
    assertThat(sketch.omissions()).contains("heaviest edges");
  }

  @Test
  void matchesCoordinatesByLabelAndKeepsTheirProportions() {
    Labels shuffled = Labels.of(List.of("3", "1", "2"));
    double[][] positions = {{14, 22, 9}, {10, 20, 9}, {12, 21, 9}};
    Sketch sketch = Sketch.of(Graphs.path(3), Coordinates.of(shuffled, positions));
    assertThat(sketch.x()).containsExactly(0, 0.5, 1);
    assertThat(sketch.y()).containsExactly(0, 0.25, 0.5);
  }

  @Test
  void namesANodeWithoutCoordinates() {
    Coordinates two = Coordinates.of(new double[][] {{0, 0}, {1, 1}});
    assertThatThrownBy(() -> Sketch.of(Graphs.path(3), two))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'3'");
  }
}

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
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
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

  @Test
  void fitsOutlinesIntoTheUnitSquareAndMatchesThemByLabel() {
    double[] left = {10, 5, 10, 6, 12, 6, 12, 5, 10, 5};
    double[] right = {12, 5, 12, 6, 14, 5, 12, 5};
    Coordinates coordinates =
        Coordinates.of(Labels.of(List.of("2", "1")), new double[][] {{13, 5}, {11, 5.5}})
            .withOutlines(List.of(List.of(right), List.of(left)));
    Sketch sketch = Sketch.of(Graphs.path(2), coordinates);
    assertThat(sketch.x()).containsExactly(0.25, 0.75);
    assertThat(sketch.outlines().get(0).get(0))
        .containsExactly(0, 0, 0, 1024, 2048, 0, 0, -1024, -2048, 0);
    assertThat(sketch.outlines().get(1).get(0)).startsWith(2048, 0);
  }

  @Test
  void coarsensOutlinesOfTooManyPoints() {
    int count = 100;
    double[] circle =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> i % 2 == 0 ? Math.cos(i * 3.2e-4) : Math.sin(i * 3.2e-4))
            .toArray();
    Coordinates coordinates =
        Coordinates.of(new double[count][2])
            .withOutlines(Collections.nCopies(count, List.of(circle)));
    List<List<int[]>> outlines = Sketch.of(Graphs.path(count), coordinates).outlines();
    assertThat(outlines.stream().mapToInt(rings -> rings.get(0).length / 2).sum())
        .isBetween(Outlines.MAX_POINTS / 4, Outlines.MAX_POINTS);
  }

  @Test
  void shortensDegreesOfLongitude() {
    Coordinates north = Coordinates.of(new double[][] {{0, 59}, {2, 61}}).geographic();
    assertThat(Sketch.of(Graphs.path(2), north).x()[1]).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void looksAtABodyAlongItsShortestAxisButAtHeightsFromAbove() {
    IntFunction<Sketch> box =
        height ->
            Sketch.of(
                Graphs.path(1000),
                Coordinates.of(
                    IntStream.range(0, 1000)
                        .mapToObj(i -> new double[] {i % 10, 2 * (i / 10 % 10), height * (i / 100)})
                        .toArray(double[][]::new)));
    assertThat(box.apply(3).depths()).startsWith(0, 1, 2);
    assertThat(box.apply(3).y()[999]).isEqualTo(1);
    assertThat(box.apply(300).depths()).isEmpty();
    assertThat(box.apply(300).x()[9]).isEqualTo(0.5);
  }
}

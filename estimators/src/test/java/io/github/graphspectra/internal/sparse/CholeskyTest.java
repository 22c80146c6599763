package io.github.graphspectra.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.testing.UnevenPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CholeskyTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  static Stream<SparseMatrix> weights() {
    Random random = new Random(1);
    return Stream.concat(
        Stream.of(
            Graphs.grid(9, 13).weights(),
            Graphs.path(2).weights(),
            Graphs.karate().weights(),
            star(20),
            // Cliques with no edge between them, and many nodes with none at all.
            Graphs.stochasticBlock(new int[] {9, 1, 14}, 1, 0, 1).weights(),
            Graphs.stochasticBlock(new int[] {60, 60}, 0.02, 0.002, 2).weights(),
            Graphs.stochasticBlock(new int[] {40, 50}, 0.3, 0.05, 3).weights()),
        Stream.of(UnevenPoints.values())
            .map(kind -> kind.graph(kind.draw(150, random), random).weights()));
  }

  @ParameterizedTest
  @MethodSource("weights")
  void theFactorMultipliesBackToTheShiftedLaplacian(SparseMatrix weights) {
    int size = weights.size();
    AssemblyTree tree = order(weights, ANY, ANY).orElseThrow();
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] degrees = weights.times(ones);
    double[] values =
        IntStream.range(0, weights.entryCount()).mapToDouble(e -> -weights.value(e)).toArray();
    double shift = 1e-5 * weights.largestModulus();
    double[][] product = new double[size][size];
    List<Integer> lengths = new ArrayList<>();

    new Cholesky(tree, rowStarts(weights), columns(weights), values, degrees)
        .factor(
            shift,
            (pivot, rows, below, from, to) -> {
              double[] column = new double[size];
              column[tree.order()[lengths.size()]] = 1;
              IntStream.range(from, to).forEach(i -> column[tree.order()[rows[i]]] = below[i]);
              lengths.add(to - from);
              for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                  product[i][j] += column[i] * pivot * column[j];
                }
              }
            });

    double worst = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double expected = i == j ? degrees[i] + shift : -weights.get(i, j);
        double scale = Math.sqrt((degrees[i] + shift) * (degrees[j] + shift));
        worst = Math.max(worst, Math.abs(product[i][j] - expected) / scale);
      }
    }
    assertThat(worst).isLessThan(1e-14);
    assertThat(lengths.stream().mapToDouble(length -> length).sum()).isEqualTo(tree.entries());
  }

  @Test
  void aTreeHasNoFillAndAGridLittle() {
    assertThat(order(Graphs.path(500).weights(), ANY, ANY).orElseThrow().entries()).isEqualTo(499);
    assertThat(order(star(50), ANY, ANY).orElseThrow().entries()).isEqualTo(49);
    // In the order of its rows it would have 100 entries for each node.
    assertThat(order(Graphs.grid(100, 100).weights(), ANY, ANY).orElseThrow().entries())
        .isLessThan(22 * 10_000);
  }

  @Test
  void givesUpAtEitherLimitAndAroundAHub() {
    SparseMatrix grid = Graphs.grid(30, 30).weights();
    AssemblyTree tree = order(grid, ANY, ANY).orElseThrow();

    assertThat(order(grid, tree.entries(), tree.operations())).isPresent();
    assertThat(order(grid, tree.entries() - 1, ANY)).isEmpty();
    assertThat(order(grid, ANY, tree.operations() - 1)).isEmpty();
    assertThat(order(star(5000), ANY, ANY)).isEmpty();
  }

  @Test
  void stopsWhenInterrupted() {
    SparseMatrix grid = Graphs.grid(5, 5).weights();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> order(grid, ANY, ANY)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static SparseMatrix star(int size) {
    SparseMatrix.Builder weights = SparseMatrix.builder(size);
    IntStream.range(1, size).forEach(leaf -> weights.add(0, leaf, 1).add(leaf, 0, 1));
    return weights.build();
  }

  private static Optional<AssemblyTree> order(
      SparseMatrix weights, double entries, double operations) {
    return MinimumDegree.order(rowStarts(weights), columns(weights), entries, operations);
  }

  private static int[] rowStarts(SparseMatrix matrix) {
    return IntStream.rangeClosed(0, matrix.size()).map(matrix::rowStart).toArray();
  }

  private static int[] columns(SparseMatrix matrix) {
    return IntStream.range(0, matrix.entryCount()).map(matrix::column).toArray();
  }
}

package io.github.graphspectra.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairWeightsTest {
  private static SparseMatrix randomEdges(int nodes, double density, Random random) {
    SparseMatrix.Builder edges = SparseMatrix.builder(nodes);
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < a; b++) {
        double weight = random.nextDouble();
        if (random.nextDouble() < density) {
          edges.add(a, b, weight).add(b, a, weight);
        }
      }
    }
    return edges.build();
  }

  private static double[] skewed(int nodes, Random random) {
    double[] map = random.doubles(nodes).map(value -> Math.pow(value, 4)).toArray();
    double mean = Arrays.stream(map).average().orElseThrow();
    Arrays.setAll(map, node -> map[node] - mean);
    Standardizer.normalize(map, 0);
    return map;
  }

  private static void forEachOrder(double[] map, int from, Consumer<double[]> reader) {
    if (from == map.length) {
      reader.accept(map);
    }
    for (int other = from; other < map.length; other++) {
      double[] swapped = map.clone();
      swapped[from] = map[other];
      swapped[other] = map[from];
      forEachOrder(swapped, from + 1, reader);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theMeanAndTheVarianceAreThoseOfAllOrders(int seed) {
    Random random = new Random(seed);
    SparseMatrix edges = randomEdges(7, 0.5, random);
    PairWeights weights = PairWeights.ofEdges(edges);
    double[] map = skewed(7, random);
    List<Double> sums = new ArrayList<>();
    forEachOrder(
        map, 0, one -> sums.add(weights.excess(SignalColumns.dot(one, edges.times(one)), one)));

    assertThat(sums.stream().mapToDouble(sum -> sum).average().orElseThrow())
        .isCloseTo(0, within(1e-12));
    assertThat(weights.shuffled(0, ValueMoments.of(map), any -> 0).variance())
        .isCloseTo(
            sums.stream().mapToDouble(sum -> sum * sum).average().orElseThrow(), within(1e-12));
  }

  @Test
  void theTrianglesAreThoseOfTheCentredMatrix() {
    int nodes = 300;
    SparseMatrix edges = randomEdges(nodes, 0.2, new Random(4));
    SparseMatrix.Builder banded = SparseMatrix.builder(nodes);
    edges.forEach((i, j, weight) -> banded.add(i, j, Math.abs(i - j) < 40 ? weight : 0));
    SparseMatrix near = banded.build();
    double[][] a = near.toDense().toRows();
    double[] rows = Arrays.stream(a).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(rows).sum();
    double[][] centred = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      int own = i;
      Arrays.setAll(
          centred[i],
          j ->
              j == own
                  ? 0
                  : a[own][j]
                      - (rows[own] + rows[j]) / (nodes - 2)
                      + total / (nodes - 1) / (nodes - 2));
    }
    double trace = 0;
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        trace += centred[i][j] * SignalColumns.dot(centred[i], centred[j]);
      }
    }
    ShuffledSum sum =
        PairWeights.ofEdges(near).shuffled(0, new ValueMoments(1, 1, 0, 1, 0), any -> 0);

    assertThat(sum.ofTriangles() * nodes * (nodes - 1) * (nodes - 2) / 8)
        .isCloseTo(trace, within(0.03 * trace));
  }
}

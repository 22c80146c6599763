package io.github.graphspectra.internal.survey;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The weights A of a sum ΣAᵢⱼxᵢxⱼ over different nodes, as far as its moments under shuffling need
 * them (Mantel, 1967; Kazi-Aoual and others, 1995). Each node's mean weight is taken out (Székely
 * and Rizzo, 2014), so that a high value counts by its company, and not by where it lies.
 */
final class PairWeights {
  private final double[] rowSums;
  private final double total;

  /** ΣAᵢⱼ², and the trace of A³ over that. */
  private final double squares;

  private final double triangles;

  /** ΣAᵢⱼ³/ΣAᵢⱼ², and the largest weight. */
  private final double typical;

  private final double largest;

  private PairWeights(
      double[] rowSums, double plainSquares, double trace, double typical, double largest) {
    this.rowSums = rowSums;
    this.typical = typical;
    this.largest = largest;
    double n = rowSums.length;
    total = Arrays.stream(rowSums).sum();
    double left =
        plainSquares
            - 2 * SignalColumns.dot(rowSums, rowSums) / (n - 2)
            + total * total / ((n - 1) * (n - 2));
    // Equal weights between all nodes leave only rounding.
    squares = left > 1e-9 * plainSquares && plainSquares > 0 ? left : 0;
    triangles = squares == 0 ? 0 : Math.max(0, trace / squares);
  }

  /** Returns the weights of a graph's edges, which give Moran's I. */
  static PairWeights ofEdges(SparseMatrix edges) {
    double n = edges.size();
    double[] degrees = edges.times(SignalColumns.filled(edges.size(), 1));
    double[] powers = new double[3];
    edges.forEach(
        (i, j, weight) -> {
          powers[0] = Math.max(powers[0], Math.abs(weight));
          powers[1] += weight * weight;
          powers[2] += Math.abs(weight) * weight * weight;
        });
    double mean = Arrays.stream(degrees).sum() / n;
    double centred =
        traceOfCube(edges)
            - 3 * SignalColumns.dot(degrees, edges.times(degrees)) / n
            + 3 * mean * SignalColumns.dot(degrees, degrees) / n
            - mean * mean * mean;
    return new PairWeights(
        degrees, powers[1], centred + 3 * mean * powers[1] / n, powers[2] / powers[1], powers[0]);
  }

  /** Each edge looks for triangles from the end that has fewer neighbours, which spares hubs. */
  private static double traceOfCube(SparseMatrix edges) {
    double[] weightTo = new double[edges.size()];
    double trace = 0;
    for (int node = 0; node < edges.size(); node++) {
      int from = edges.rowStart(node);
      int to = edges.rowStart(node + 1);
      IntStream.range(from, to)
          .forEach(entry -> weightTo[edges.column(entry)] = edges.value(entry));
      for (int entry = from; entry < to; entry++) {
        int start = edges.rowStart(edges.column(entry));
        int end = edges.rowStart(edges.column(entry) + 1);
        if (end - start < to - from || (end - start == to - from && start < from)) {
          for (int next = start; next < end; next++) {
            trace += 2 * edges.value(entry) * edges.value(next) * weightTo[edges.column(next)];
          }
        }
      }
      IntStream.range(from, to).forEach(entry -> weightTo[edges.column(entry)] = 0);
    }
    return trace;
  }

  /**
   * Returns those of a band, g(L)², from its diagonal. That bounds its other entries, and 1 bounds
   * its eigenvalues, so its skewness is overstated and never understated.
   *
   * @param fourths Σg⁴/Σg²
   * @param inflation how much the diagonal's error raises its squares
   */
  static PairWeights ofBand(double[] diagonal, double fourths, double inflation) {
    double trace = Arrays.stream(diagonal).sum();
    double ofDiagonal = SignalColumns.dot(diagonal, diagonal) / inflation;
    double squares = fourths * trace - ofDiagonal;
    return new PairWeights(
        Arrays.stream(diagonal).map(entry -> -entry).toArray(),
        squares,
        squares * (1 - trace / diagonal.length),
        ofDiagonal / trace,
        ofDiagonal / trace);
  }

  /** Returns the sum of all weights. */
  double total() {
    return total;
  }

  /** Returns a map's plain sum less what its values' places alone would give. */
  double excess(double sum, double[] map) {
    double n = map.length;
    double ofPlaces = 0;
    for (int node = 0; node < map.length; node++) {
      ofPlaces += rowSums[node] * map[node] * map[node];
    }
    return sum + 2 * ofPlaces / (n - 2) - total / ((n - 1) * (n - 2));
  }

  /**
   * Returns such an excess with its distribution. The variance is exact, and the third cumulant is
   * but for terms in 1/N.
   *
   * @param error gives the variance of the mean's error from that of the sum
   */
  ShuffledSum shuffled(double excess, ValueMoments values, DoubleUnaryOperator error) {
    double n = rowSums.length;
    double variance = 2 * squares * values.squares() / (n * (n - 3));
    double ofAPair = squares / (n * (n - 1));
    return variance == 0
        ? ShuffledSum.NONE
        : new ShuffledSum(
            excess,
            variance,
            4 * ofAPair * typical * values.cubes(),
            8 * ofAPair * triangles * values.triangles() / (n - 2),
            error.applyAsDouble(variance),
            2 * largest * values.largest(),
            Math.min(1, ofAPair / (typical * typical)));
  }
}

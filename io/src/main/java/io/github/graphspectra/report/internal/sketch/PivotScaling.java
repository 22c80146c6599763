package io.github.graphspectra.report.internal.sketch;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A first, untangled layout from the distances to a few pivots: Brandes and Pich's Pivot MDS. */
final class PivotScaling {
  private static final int POWER_ITERATIONS = 20;

  private PivotScaling() {}

  /** Lays out the nodes of {@code distances[pivot][node]}, on a scale of its own. */
  static Points of(int[][] distances, SplittableRandom random) {
    double[][] centred = doubleCentredSquares(distances);
    double[] x = leadingAxis(centred, random);
    return new Points(x, leadingAxis(centred, random));
  }

  private static double[][] doubleCentredSquares(int[][] distances) {
    double[][] squares = new double[distances.length][];
    double[] nodeMeans = new double[distances[0].length];
    for (int pivot = 0; pivot < squares.length; pivot++) {
      double[] row = Arrays.stream(distances[pivot]).mapToDouble(d -> (double) d * d).toArray();
      double mean = Arrays.stream(row).sum() / row.length;
      Arrays.setAll(row, node -> row[node] - mean);
      add(1.0 / squares.length, row, nodeMeans);
      squares[pivot] = row;
    }
    for (double[] row : squares) {
      add(-1, nodeMeans, row);
    }
    return squares;
  }

  /** Returns the leading singular vector, at the root of its value, and takes it from the rows. */
  private static double[] leadingAxis(double[][] rows, SplittableRandom random) {
    double[] axis = random.doubles(rows[0].length, -1, 1).toArray();
    double eigenvalue = 0;
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      double[] next = new double[axis.length];
      for (double[] row : rows) {
        add(dot(row, axis), row, next);
      }
      eigenvalue = Math.sqrt(dot(next, next));
      Arrays.fill(axis, 0);
      add(eigenvalue > 0 ? 1 / eigenvalue : 0, next, axis);
    }
    for (double[] row : rows) {
      add(-dot(row, axis), axis, row);
    }
    double length = Math.pow(eigenvalue, 0.25);
    return Arrays.stream(axis).map(value -> value * length).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double factor, double[] values, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}

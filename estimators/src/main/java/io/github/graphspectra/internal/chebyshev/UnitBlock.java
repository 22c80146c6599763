package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.job.Stage;
import java.util.Arrays;

/**
 * A block of unit vectors that go through the recurrence together, for an exact trace.
 *
 * <p>There are N of them, so unlike a {@link Panel} a block can be wide enough for the JIT to
 * vectorize its loops. And T_j of a unit vector is zero beyond j hops, so rows wait their turn.
 */
final class UnitBlock {
  static final int WIDTH = 160;

  private final PackedMatrix matrix;
  private final int count;

  /** T_j for even and for odd j, as {@code [row][column]}: each overwrites the one two before. */
  private final double[][][] terms;

  /** The lowest j at which each row may be other than zero. */
  private final int[] hops;

  private final double[] crossSums = new double[WIDTH];
  private final double[] squareSums = new double[WIDTH];

  UnitBlock(PackedMatrix matrix, int[] rows) {
    this.matrix = matrix;
    count = rows.length;
    terms = new double[2][matrix.size()][WIDTH];
    for (int column = 0; column < count; column++) {
      terms[0][rows[column]][column] = 1;
    }
    hops = hopsFrom(rows, matrix);
  }

  /** Returns ⟨T_j, T_j⟩ at index 2j and ⟨T_j, T_j+1⟩ at 2j + 1, summed over the block. */
  double[] run(int steps, Stage stage) {
    double[] products = new double[2 * steps + 1];
    products[0] = count;
    for (int step = 0; step < steps; step++) {
      Arrays.fill(crossSums, 0);
      Arrays.fill(squareSums, 0);
      for (int row = 0; row < hops.length; row++) {
        if (hops[row] <= step + 1) {
          step(row, step);
        }
      }
      products[2 * step + 1] = sum(crossSums);
      products[2 * step + 2] = sum(squareSums);
      stage.advance(1);
    }
    Divergence.check(products[0], products[2 * steps], matrix.interval);
    return products;
  }

  private static int[] hopsFrom(int[] rows, PackedMatrix matrix) {
    int[] hops = new int[matrix.size()];
    Arrays.fill(hops, Integer.MAX_VALUE);
    int[] queue = Arrays.copyOf(rows, hops.length);
    int tail = rows.length;
    for (int row : rows) {
      hops[row] = 0;
    }
    for (int head = 0; head < tail; head++) {
      int row = queue[head];
      for (int entry = matrix.rowStarts[row]; entry < matrix.rowStarts[row + 1]; entry++) {
        if (hops[matrix.columns[entry]] == Integer.MAX_VALUE) {
          hops[matrix.columns[entry]] = hops[row] + 1;
          queue[tail++] = matrix.columns[entry];
        }
      }
    }
    return hops;
  }

  /** Takes the entries two at a time, and makes up an odd number with a weight of zero. */
  private void step(int row, int step) {
    double[][] current = terms[step % 2];
    double[] next = terms[1 - step % 2][row];
    // T_1 is S̃v, half of what the general step gives.
    double scale = step == 0 ? 0.5 : 1;
    int first = matrix.rowStarts[row];
    int end = matrix.rowStarts[row + 1];
    int entry = first;
    do {
      double u = entry < end ? scale * matrix.values[entry] : 0;
      double v = entry + 1 < end ? scale * matrix.values[entry + 1] : 0;
      double[] a = current[entry < end ? matrix.columns[entry] : row];
      double[] b = current[entry + 1 < end ? matrix.columns[entry + 1] : row];
      if (entry == first) {
        begin(next, scale * matrix.diagonal[row], current[row], u, a, v, b);
      } else {
        add(next, u, a, v, b);
      }
      entry += 2;
    } while (entry < end);
    addProducts(current[row], next, crossSums, squareSums);
  }

  private static void begin(
      double[] next, double diagonal, double[] own, double u, double[] a, double v, double[] b) {
    for (int i = 0; i < next.length; i++) {
      next[i] = diagonal * own[i] - next[i] + u * a[i] + v * b[i];
    }
  }

  private static void add(double[] next, double u, double[] a, double v, double[] b) {
    for (int i = 0; i < next.length; i++) {
      next[i] += u * a[i] + v * b[i];
    }
  }

  private static void addProducts(double[] own, double[] next, double[] cross, double[] squares) {
    for (int i = 0; i < next.length; i++) {
      cross[i] += own[i] * next[i];
      squares[i] += next[i] * next[i];
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}

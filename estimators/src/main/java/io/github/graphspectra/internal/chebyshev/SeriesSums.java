package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * Adds up Σ c_j T_j v for a bank of series while a panel runs. Each stops at its own degree, and
 * takes two terms at a time, which halves the passes over its sum.
 */
final class SeriesSums implements Panel.Observer {
  /** So many rows stay in the first cache while their columns are picked out. */
  private static final int TILE = 128;

  private final List<ChebyshevSeries> bank;
  private final Loops loops;
  private final int[] positions;
  private final double[][] sums;

  SeriesSums(List<ChebyshevSeries> bank, Loops loops, int[] positions) {
    this.bank = bank;
    this.loops = loops;
    this.positions = positions;
    sums = new double[bank.size()][loops.width() * positions.length];
  }

  @Override
  public void see(int degree, double[] previous, double[] latest, int from, int to) {
    if (degree % 2 == 0) {
      return;
    }
    for (int k = 0; k < sums.length; k++) {
      ChebyshevSeries series = bank.get(k);
      if (degree == 1) {
        Arrays.fill(sums[k], from, to, 0);
      }
      if (degree - 1 <= series.degree()) {
        double last = series.coefficient(degree);
        loops.add(sums[k], series.coefficient(degree - 1), previous, last, latest, from, to);
      }
    }
  }

  /** Writes one series' sums into its result, from a column on, by the original rows. */
  void copyTo(int series, DenseMatrix result, int first) {
    int size = positions.length;
    int width = loops.width();
    for (int from = 0; from < size; from += TILE) {
      int rows = Math.min(TILE, size - from);
      for (int column = 0; column < Math.min(width, result.columns() - first); column++) {
        int offset = (first + column) * size;
        gather(sums[series], loops.slot(column), result.data(), offset, from, from + rows);
      }
    }
  }

  private void gather(double[] sum, int slot, double[] result, int offset, int from, int to) {
    int width = loops.width();
    for (int row = from; row < to; row++) {
      result[offset + row] = sum[positions[row] * width + slot];
    }
  }
}

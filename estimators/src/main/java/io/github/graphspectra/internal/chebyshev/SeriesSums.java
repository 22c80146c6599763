package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/** Adds up Σ c_j T_j v for a bank of series while a panel runs. Each stops at its own degree. */
final class SeriesSums implements Panel.Observer {
  private final List<ChebyshevSeries> bank;
  private final int width;
  private final int[] order;
  private final double[][] sums;

  SeriesSums(List<ChebyshevSeries> bank, int width, int[] order) {
    this.bank = bank;
    this.width = width;
    this.order = order;
    sums = new double[bank.size()][width * order.length];
  }

  @Override
  public void see(int degree, double[] values, int from, int to) {
    for (int k = 0; k < sums.length; k++) {
      if (degree <= bank.get(k).degree()) {
        add(sums[k], bank.get(k).coefficient(degree), values, from, to);
      }
    }
  }

  private static void add(double[] sum, double factor, double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** Writes each series' sums into its result, from a column on, by the original rows. */
  void copyTo(List<DenseMatrix> results, int first) {
    for (int k = 0; k < sums.length; k++) {
      double[] result = results.get(k).data();
      for (int column = 0; column < Math.min(width, results.get(k).columns() - first); column++) {
        int offset = (first + column) * order.length;
        for (int row = 0; row < order.length; row++) {
          result[offset + order[row]] = sums[k][row * width + column];
        }
      }
    }
  }
}

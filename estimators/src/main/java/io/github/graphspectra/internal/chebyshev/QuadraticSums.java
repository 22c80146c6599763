package io.github.graphspectra.internal.chebyshev;

import java.util.Arrays;

/**
 * Adds up vᵀf(S̃)v for each column v while a panel runs. T_2j = 2T_j² − I and T_2j−1 = 2T_jT_j−1 −
 * T_1, so that takes half the steps of f(S̃)v.
 */
final class QuadraticSums implements Panel.Observer {
  /**
   * The sums stay in memory, since C2 may box a vector that is carried through a loop. With several
   * rows of them, no addition waits for the one before.
   */
  private static final int ROWS_OF_SUMS = 8;

  private final ChebyshevSeries series;
  private final Loops loops;
  private final int[] starts;
  private final double[][] chunkSums;

  /** The sums of the even and the odd coefficients, which the terms − I and − T_1 collect. */
  private final double[] byParity = new double[2];

  QuadraticSums(ChebyshevSeries series, Loops loops, Chunks chunks) {
    this.series = series;
    this.loops = loops;
    starts = chunks.starts;
    chunkSums = new double[chunks.count()][ROWS_OF_SUMS * loops.width()];
    for (int j = 1; j <= series.degree(); j++) {
      byParity[j % 2] += series.coefficient(j);
    }
  }

  @Override
  public void see(int degree, double[] previous, double[] latest, int from, int to) {
    double[] sums = chunkSums[Arrays.binarySearch(starts, from / loops.width())];
    if (degree == 1) {
      double constant = series.coefficient(0) - byParity[0];
      loops.addProducts(sums, constant, previous, -byParity[1], latest, from, to);
    }
    if (2 * degree - 1 <= series.degree()) {
      double even = 2 * series.coefficient(2 * degree);
      double odd = 2 * series.coefficient(2 * degree - 1);
      loops.addProducts(sums, even, latest, odd, previous, from, to);
    }
  }

  /** Adds the panel's sums to those of all columns, from one of them on. */
  void addTo(double[] results, int first) {
    int width = loops.width();
    for (double[] sums : chunkSums) {
      for (int column = 0; column < Math.min(width, results.length - first); column++) {
        for (int at = loops.slot(column); at < sums.length; at += width) {
          results[first + column] += sums[at];
        }
      }
    }
  }
}

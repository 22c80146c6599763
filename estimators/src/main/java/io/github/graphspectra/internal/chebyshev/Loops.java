package io.github.graphspectra.internal.chebyshev;

/**
 * The inner loops, on a panel of interleaved columns: a row's values lie side by side, so that a
 * neighbour's arrive together. The first half of a row holds the x of each pair, the second the y.
 */
interface Loops {
  /** Returns the number of columns in a panel. */
  int width();

  /**
   * Takes one step T' = 2S̃T − T⁻ on a chunk of rows, where T' overwrites T⁻ in {@code other}.
   * Stores the three sums of ⟨T, T'⟩ and then of ⟨T', T'⟩ from {@code offset} on. Those of x with y
   * are only needed if {@code paired}.
   */
  void step(
      PackedMatrix matrix,
      int chunk,
      double[] current,
      double[] other,
      boolean paired,
      double[] sums,
      int offset);

  /** Adds ax + by to a sum, over a stretch of whole rows. */
  default void add(double[] sum, double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }

  /** Adds x(ax + by) over a stretch of whole rows to a row of sums, in the order of the rows. */
  default void addProducts(
      double[] sums, double a, double[] x, double b, double[] y, int from, int to) {
    for (int slot = 0; slot < sums.length; slot += 2) {
      double even = sums[slot];
      double odd = sums[slot + 1];
      for (int i = from + slot; i < to; i += sums.length) {
        even += x[i] * (a * x[i] + b * y[i]);
        odd += x[i + 1] * (a * x[i + 1] + b * y[i + 1]);
      }
      sums[slot] = even;
      sums[slot + 1] = odd;
    }
  }

  /** Returns where a column lies within a row. Even columns are x, and odd ones y. */
  default int slot(int column) {
    return column % 2 * (width() / 2) + column / 2;
  }

  static void store(double[] sums, int offset, double xx, double yy, double xy) {
    sums[offset + MomentEngine.XX] = xx;
    sums[offset + MomentEngine.YY] = yy;
    sums[offset + MomentEngine.XY] = xy;
  }
}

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

  /**
   * Adds x(ax + by) over a stretch of whole rows to rows of sums, which take turns. Their number is
   * a power of two.
   */
  default void addProducts(
      double[] sums, double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[(i - from) & (sums.length - 1)] += x[i] * (a * x[i] + b * y[i]);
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

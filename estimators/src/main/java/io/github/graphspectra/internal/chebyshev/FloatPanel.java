package io.github.graphspectra.internal.chebyshev;

/**
 * The layout of {@link #WIDTH} vectors in one array of floats. A row's values lie side by side, so
 * that a neighbour's arrive together. Each vector has a lane, and no lane ever affects another.
 */
public final class FloatPanel {
  /** A row fills one cache line. */
  public static final int WIDTH = 16;

  /** The default collector puts a large array's first element 16 bytes into a cache line. */
  private static final int PADDING = 12;

  private FloatPanel() {}

  /** Returns a panel of zeros. */
  static float[] allocate(int rows) {
    return new float[Math.addExact(PADDING, Math.multiplyExact(WIDTH, rows))];
  }

  /** Returns the index of a row's first lane. */
  static int at(int row) {
    return PADDING + WIDTH * row;
  }
}

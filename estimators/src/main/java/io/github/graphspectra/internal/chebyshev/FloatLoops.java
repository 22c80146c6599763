package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.FloatMatrix;

/**
 * The inner loops on {@linkplain FloatPanel panels of floats}, each over the rows from {@code from}
 * up to {@code to}. A JVM uses one kind throughout, since the kinds round differently.
 */
interface FloatLoops {
  /** Sets next = matrix · current − previous. The next may be the previous. */
  void step(FloatRows matrix, float[] previous, float[] current, float[] next, int from, int to);

  /** Takes the solve with L through a stretch of its columns, in place. */
  void forward(BlockColumns factor, float[] panel);

  /** Takes the solve with DLᵀ back through them. */
  void backward(BlockColumns factor, float[] panel);

  /** Copies some rows of a panel, from {@code rows[first]} on, to the top of another. */
  void gather(float[] panel, int[] rows, int first, int count, float[] target);

  /**
   * Adds matrix · panel to rows of sums, for the matrix's columns from {@code first} on and as many
   * of the panel's first rows.
   */
  void addProjections(double[][] sums, FloatMatrix matrix, int first, int count, float[] panel);

  /** Adds four panels, each times its weight, to a sum. */
  void addTerms(float[] sum, float[] weights, float[][] terms, int from, int to);

  /** Adds each lane's ⟨x, y⟩ to its sum. It sums in floats, so the rows should be few. */
  void addProducts(double[] sums, float[] x, float[] y, int from, int to);
}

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

  /**
   * Adds to {@code sums[c]} each lane's product with the column c of a matrix, whose rows from
   * {@code first} on stand beside the panel's first {@code count}.
   */
  void addProjections(double[][] sums, FloatMatrix matrix, int first, float[] panel, int count);

  /** Adds four panels, each times its weight, to a sum. */
  void addTerms(float[] sum, float[] weights, float[][] terms, int from, int to);

  /** Adds each lane's ⟨x, y⟩ to its sum. It sums in floats, so the rows should be few. */
  void addProducts(double[] sums, float[] x, float[] y, int from, int to);
}

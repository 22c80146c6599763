package io.github.graphspectra.internal.chebyshev;

/**
 * The inner loops on {@linkplain FloatPanel panels of floats}, each over the rows from {@code from}
 * up to {@code to}. A JVM uses one kind throughout, since the kinds round differently.
 */
interface FloatLoops {
  /** Sets next = matrix · current − previous. The next may be the previous. */
  void step(FloatRows matrix, float[] previous, float[] current, float[] next, int from, int to);

  /** Adds four panels, each times its weight, to a sum. */
  void addTerms(float[] sum, float[] weights, float[][] terms, int from, int to);

  /** Adds each lane's ⟨x, y⟩ to its sum. It sums in floats, so the rows should be few. */
  void addProducts(double[] sums, float[] x, float[] y, int from, int to);
}

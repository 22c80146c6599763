package io.github.graphspectra.internal.chebyshev;

import java.util.Arrays;

/** The numbers μ_j = xᵀT_j(S̃)y, from which xᵀf(S)y follows for any smooth function f. */
public final class Moments {
  private static final int LAST_FEW = 16;

  private final Interval interval;
  private final double[] values;

  Moments(Interval interval, double[] values, double divisor) {
    this.interval = interval;
    this.values = Arrays.stream(values).map(value -> value / divisor).toArray();
  }

  /** Returns the same moments, for another name of the interval that S̃ maps to [−1, 1]. */
  public Moments on(Interval other) {
    return new Moments(other, values, 1);
  }

  /** Returns the highest j. */
  public int degree() {
    return values.length - 1;
  }

  /** Returns the size of the last few moments: a guide to those that were not computed. */
  public double lastMagnitude() {
    int from = Math.max(0, values.length - LAST_FEW);
    return Arrays.stream(values, from, values.length).map(Math::abs).max().orElseThrow();
  }

  /** Returns frequencies λ_m for {@link #weights}, the same for all moments of one degree. */
  public double[] frequencies() {
    return interval.nodes(nodeCount());
  }

  /**
   * Returns weights for which Σ_m w_m f(λ_m) = Σ_j c_j μ_j, with c_j the Chebyshev coefficients of
   * f. So one transform serves every f, and none needs its coefficients worked out.
   */
  public double[] weights() {
    int count = nodeCount();
    double[] terms = new double[values.length];
    Arrays.setAll(terms, j -> (j == 0 ? 1 : 2) * values[j] / count);
    return CosineTransform.toNodes(terms, count);
  }

  /** Half as many again as moments, so that the square of a resolved function is not aliased. */
  private int nodeCount() {
    return 2 * Integer.highestOneBit(values.length * 3 / 2);
  }
}

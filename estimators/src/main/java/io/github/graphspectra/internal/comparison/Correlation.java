package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.CorrelationTail;

/**
 * A correlation with its test. NaN means undefined.
 *
 * @param logChance the logarithm of the p-value
 * @param modelled the degrees of freedom that its variance implies
 */
public record Correlation(double r, double logChance, double modelled) {
  static final Correlation UNDEFINED = new Correlation(Double.NaN, Double.NaN, Double.NaN);

  private static final double SMALLEST_P_VALUE = 1e-300;

  /** Returns the p-value. */
  public double pValue() {
    return Math.max(SMALLEST_P_VALUE, Math.exp(logChance));
  }

  /** Returns the degrees of freedom on which the classical test of r gives that p-value. */
  public double degreesOfFreedom() {
    return CorrelationTail.degreesOfFreedom(r, logChance, modelled);
  }
}

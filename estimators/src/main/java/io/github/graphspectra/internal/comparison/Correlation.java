package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.CorrelationTail;

/**
 * A correlation with its test. NaN means undefined.
 *
 * @param logChance the logarithm of the p-value
 * @param modelled the degrees of freedom that its variance implies
 */
public record Correlation(double r, double logChance, double modelled) {
  /** That of a map that does not vary. */
  static final Correlation UNDEFINED = new Correlation(Double.NaN, Double.NaN, Double.NaN);

  /** Smaller ones would underflow to 0. */
  public static final double SMALLEST_P_VALUE = 1e-300;

  /** Returns it with an r within ±1, beyond which chance may take one between nodes. */
  public Correlation bounded() {
    return new Correlation(Math.max(-1, Math.min(1, r)), logChance, modelled);
  }

  /** Returns the p-value. */
  public double pValue() {
    return Math.max(SMALLEST_P_VALUE, Math.exp(logChance));
  }

  /** Returns the degrees of freedom on which the classical test of r gives that p-value. */
  public double degreesOfFreedom() {
    return CorrelationTail.degreesOfFreedom(r, logChance, modelled);
  }
}

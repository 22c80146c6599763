package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The law of Σ±wᵢ + √v·Z, for independent signs and a standard normal Z. Its tails are far lighter
 * than a normal law's where a few terms dominate, as the broad patterns of smooth maps do.
 */
final class SignFlips {
  private static final int MOST_STEPS = 100;

  private final double[] weights;
  private final double rest;
  private final double variance;

  /**
   * Takes the products of two maps' first {@code count} amplitudes, and the variance of the rest.
   */
  SignFlips(double[] x, double[] y, int count, double rest) {
    weights = new double[Math.min(count, x.length)];
    Arrays.setAll(weights, i -> x[i] * y[i]);
    variance = SignalColumns.dot(weights, weights) + rest;
    this.rest = Math.max(rest, 1e-6 * variance);
  }

  double variance() {
    return variance;
  }

  /** Returns the chance of a sum this far from zero, if it were normal with this variance. */
  static double normalTail(double sum, double variance) {
    return Erfc.value(sum / Math.sqrt(2 * variance));
  }

  /** Returns the chance of a sum this far from zero, by Barndorff-Nielsen's saddlepoint formula. */
  double tail(double sum) {
    if (!(sum * sum > variance / 4)) {
      return normalTail(sum, variance); // The formula is 0/0 at the centre.
    }
    double tilt = sum / variance;
    double curvature = variance;
    double gap = sum;
    for (int step = 0; step < MOST_STEPS && Math.abs(gap) > 1e-10 * sum; step++) {
      gap = sum - rest * tilt;
      curvature = rest;
      for (double weight : weights) {
        double mean = 1 - 2 / (Math.exp(2 * tilt * weight) + 1);
        gap -= weight * mean;
        curvature += weight * weight * (1 - mean * mean);
      }
      tilt += gap / curvature;
    }
    double cumulant = rest * tilt * tilt / 2;
    for (double weight : weights) {
      cumulant += tilt * weight + Math.log((1 + Math.exp(-2 * tilt * weight)) / 2);
    }
    double root = Math.sqrt(2 * (tilt * sum - cumulant));
    return Math.min(1, normalTail(root + Math.log(tilt * Math.sqrt(curvature) / root) / root, 1));
  }
}

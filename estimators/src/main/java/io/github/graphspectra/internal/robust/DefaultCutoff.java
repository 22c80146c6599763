package io.github.graphspectra.internal.robust;

import java.util.BitSet;
import org.apache.commons.numbers.arrays.Selection;

/** Huber's 1.345 robust standard deviations of the residuals of one covariance matrix. */
final class DefaultCutoff {
  private static final double HUBER_CONSTANT = 1.345;
  private static final double MEDIAN_OF_HALF_NORMAL = 0.6744897501960817;

  /** On a signal that is all but zero on most nodes, the median says nothing about the rest. */
  private static final double SHARE_OF_TOP_DECILE = 0.01;

  /** A residual below this share of the largest fitted value is the rounding of an exact fit. */
  private static final double ROUNDING = 1e-10;

  /** Local windows and sparse signals make most covariances zero, whatever the noise is. */
  private final BitSet informative;

  DefaultCutoff(double[] covariance) {
    informative = new BitSet(covariance.length);
    for (int i = 0; i < covariance.length; i++) {
      informative.set(i, covariance[i] != 0);
    }
  }

  /** Returns a positive cutoff for the residuals of a spectrum, which it overwrites. */
  double of(double[] moduli, double largestFitted) {
    int count = 0;
    for (int i = informative.nextSetBit(0); i >= 0; i = informative.nextSetBit(i + 1)) {
      moduli[count++] = moduli[i];
    }
    double typical = Math.max(ROUNDING * largestFitted, Double.MIN_NORMAL);
    if (count > 0) {
      int median = count / 2;
      int topDecile = (int) (count * 9L / 10);
      Selection.select(moduli, 0, count, new int[] {median, topDecile});
      typical =
          Math.max(typical, Math.max(moduli[median], SHARE_OF_TOP_DECILE * moduli[topDecile]));
    }
    return HUBER_CONSTANT * typical / MEDIAN_OF_HALF_NORMAL;
  }
}

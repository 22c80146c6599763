package io.github.graphspectra.internal.nullmodel;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The upper tail of a quadratic form, as that of a shifted gamma distribution (Pearson, 1959). */
public final class GammaTail {
  /** A gamma distribution that is less skewed is slow to sum, and next to normal. */
  private static final double LARGEST_SHAPE = 1e6;

  private static final double UNDERFLOW = 1e-280;

  private GammaTail() {}

  /** Returns the logarithm of the chance to lie so far above the mean, from two cumulants. */
  public static double logChance(double excess, double variance, double thirdCumulant) {
    double scale = Math.max(thirdCumulant / (2 * variance), Math.sqrt(variance / LARGEST_SHAPE));
    double shape = variance / (scale * scale);
    double value = shape + excess / scale;
    if (value <= 0) {
      return 0;
    }
    double chance = RegularizedGamma.Q.value(shape, value);
    return chance > UNDERFLOW
        ? Math.log(chance)
        : shape * Math.log(value) - value - LogGamma.value(shape) - Math.log(value - shape + 1);
  }
}

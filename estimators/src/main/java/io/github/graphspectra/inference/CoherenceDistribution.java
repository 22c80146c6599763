package io.github.graphspectra.inference;

import io.github.graphspectra.inference.Intervals.Bounds;
import io.github.graphspectra.spectrum.Sampling;
import java.util.function.DoublePredicate;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of a sample coherence on ν degrees of freedom.
 *
 * <p>For independent signals it is Beta(½, (ν − 1)/2) on a real basis and Beta(1, ν/2 − 1) at a
 * complex eigenvalue. In between, it is the Beta distribution with the right mean and, for large ν,
 * the right variance.
 */
final class CoherenceDistribution {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int BISECTIONS = 40;

  /** No confidence level below 1 puts a bound further than this many standard deviations away. */
  private static final double REACH = 10;

  private static final double SMALLEST_P_VALUE = 1e-280;

  /** Rounding can lift a coherence from here to 1, which chance would seem never to reach. */
  private static final double HIGHEST_RESOLVED = 1 - 1e-12;

  private final BetaDistribution independent;
  private final BetaDistribution independentIfReal;

  /** The row must rest on more than one value. */
  CoherenceDistribution(Sampling sampling) {
    double circularity = sampling.circularity();
    double mean = (1 + circularity) / sampling.degreesOfFreedom();
    double shape = (1 + circularity) * (1 + circularity) / (1 + circularity * circularity) / 2;
    independent = BetaDistribution.of(shape, shape * (1 - mean) / mean);
    independentIfReal = BetaDistribution.of(0.5, independent.getBeta());
  }

  double pValue(double coherence) {
    return independent.survivalProbability(Math.min(coherence, HIGHEST_RESOLVED));
  }

  /** Returns the coherence that independent signals exceed with this probability. */
  double threshold(double probability) {
    return pValue(1) >= probability ? 1 : independent.inverseSurvivalProbability(probability);
  }

  /**
   * Returns the true coherences that a two-sided test at this level would not reject.
   *
   * <p>Fisher's z = atanh √C is the modulus of a nearly normal variable. Merely squaring a normal
   * interval would cover a weak coherence too often, so the test allows for the fold at zero. Its
   * scale is set so that the interval leaves out 0 just when the p-value is below the level.
   */
  Bounds interval(double coherence, double level) {
    if (pValue(1) >= level) {
      return new Bounds(0, 1);
    }
    double deviation =
        fisher(independentIfReal.inverseSurvivalProbability(level))
            / NORMAL.inverseSurvivalProbability(level / 2);
    double seen = fisher(Math.min(asIfReal(coherence), HIGHEST_RESOLVED)) / deviation;
    DoublePredicate accepted = truth -> chanceOfLyingFurther(seen, truth) >= level;
    double low = accepted.test(0) ? 0 : edge(accepted, seen, Math.max(0, seen - REACH));
    double high = edge(accepted, seen, seen + REACH);
    return new Bounds(coherenceOf(low * deviation), coherenceOf(high * deviation));
  }

  /** Takes out the lift that a second, imaginary, part gives, by keeping the p-value. */
  private double asIfReal(double coherence) {
    if (independent.getAlpha() == independentIfReal.getAlpha()) {
      return coherence;
    }
    double pValue = pValue(coherence);
    return pValue < SMALLEST_P_VALUE
        ? coherence
        : independentIfReal.inverseSurvivalProbability(pValue);
  }

  /** Returns the chance that |Z|, for Z ~ N(truth, 1), lies further from the truth than seen. */
  private static double chanceOfLyingFurther(double seen, double truth) {
    double distance = Math.abs(seen - truth);
    double above = tail(distance) + tail(2 * truth + distance);
    double below = truth > distance ? tail(distance) - tail(2 * truth - distance) : 0;
    return above + below;
  }

  private static double tail(double deviations) {
    return NORMAL.survivalProbability(deviations);
  }

  private static double edge(DoublePredicate accepted, double inside, double outside) {
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (inside + outside) / 2;
      if (accepted.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static double fisher(double coherence) {
    double root = Math.sqrt(coherence);
    return (Math.log1p(root) - Math.log1p(-root)) / 2;
  }

  private static double coherenceOf(double fisher) {
    return Math.tanh(fisher) * Math.tanh(fisher);
  }
}

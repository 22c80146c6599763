package io.github.graphspectra.internal.nullmodel;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The classical distribution of a correlation, in which r² is Beta(½, ν/2) on ν degrees of freedom.
 */
public final class CorrelationTail {
  /** Rounding can lift r² from here to 1, which chance would seem never to reach. */
  static final double HIGHEST_RESOLVED = 1 - 1e-12;

  /** With so few, nearly every correlation is ±1. */
  private static final double FEWEST = 0.01;

  /** From so many degrees of freedom, and below this r², an expansion is good to nine digits. */
  private static final double MANY = 30;

  private static final double MODERATE = 0.1;

  private static final double UNDERFLOW = 1e-280;
  private static final int MOST_STEPS = 40;
  private static final int STEPS_TO_A_THRESHOLD = 3;

  private CorrelationTail() {}

  /** Returns the logarithm of the two-sided p-value. */
  public static double logChance(double r, double degreesOfFreedom) {
    double square = Math.min(r * r, HIGHEST_RESOLVED);
    double half = Math.max(FEWEST, degreesOfFreedom) / 2;
    if (degreesOfFreedom >= MANY && square < MODERATE) {
      double chance = Erfc.value(normalScore(square, degreesOfFreedom) / Math.sqrt(2));
      if (chance > UNDERFLOW) {
        return Math.log(chance);
      }
    }
    double chance = RegularizedBeta.complement(square, 0.5, half);
    return chance > UNDERFLOW
        ? Math.log(chance)
        : half * Math.log1p(-square)
            - Math.log(half * Math.sqrt(square))
            - LogBeta.value(0.5, half);
  }

  /** Hill's (1970) expansion, which is several times as quick as the incomplete beta function. */
  private static double normalScore(double square, double degreesOfFreedom) {
    double a = degreesOfFreedom - 0.5;
    double b = 48 * a * a;
    double y = -a * Math.log1p(-square);
    double correction = (((-0.4 * y - 3.3) * y - 24) * y - 85.5) / (0.8 * y * y + 100 + b);
    return ((correction + y + 3) / b + 1) * Math.sqrt(y);
  }

  /** Returns the degrees of freedom on which a correlation has this p-value, from a guess. */
  public static double degreesOfFreedom(double r, double logChance, double guess) {
    double start = Math.max(FEWEST, guess);
    if (!(logChance < -1e-9)) {
      return start;
    }
    // On logarithmic axes the relation is nearly a line, which the secant method finds at once.
    double at = Math.log(start);
    double miss = Math.log(logChance(r, start) / logChance);
    double slope = 1;
    for (int step = 0; step < MOST_STEPS && Math.abs(miss) > 1e-10; step++) {
      double next = Math.max(Math.log(FEWEST), at - Math.max(-3, Math.min(3, miss / slope)));
      double nextMiss = Math.log(logChance(r, Math.exp(next)) / logChance);
      slope = (nextMiss - miss) / (next - at);
      if (!(slope > 0)) {
        break;
      }
      at = next;
      miss = nextMiss;
    }
    return Math.exp(at);
  }

  /** Returns the |r| that has this p-value. */
  public static double threshold(double chance, double degreesOfFreedom) {
    double wanted = InverseErfc.value(chance) * Math.sqrt(2);
    double square = -Math.expm1(-wanted * wanted / degreesOfFreedom);
    if (degreesOfFreedom >= MANY && square < MODERATE / 2) {
      // The score is nearly proportional to the root of −log(1 − r²).
      for (int step = 0; step < STEPS_TO_A_THRESHOLD; step++) {
        double ratio = wanted / normalScore(square, degreesOfFreedom);
        square = -Math.expm1(Math.log1p(-square) * ratio * ratio);
      }
      return Math.sqrt(square);
    }
    return logChance(1, degreesOfFreedom) >= Math.log(chance)
        ? 1
        : Math.sqrt(
            BetaDistribution.of(0.5, degreesOfFreedom / 2).inverseSurvivalProbability(chance));
  }

  /**
   * Returns the larger of a log-chance and that of a correlation that rests on so many nodes. One
   * wild node in both maps gives a large r by itself, so each adds at most 1 to the normal score.
   */
  public static double orByOutliers(double logChance, double nodes) {
    double score = Math.max(1, nodes);
    // Chernoff's bound spares most pairs the error function.
    return -score * score / 2 > logChance
        ? Math.max(logChance, Math.log(Erfc.value(score / Math.sqrt(2))))
        : logChance;
  }

  /**
   * Returns the larger of a log-chance and that with which maps that rest on so many nodes each
   * correlate as much by sharing some: a Poisson tail, which no Gaussian model sees for rare
   * counts.
   */
  public static double orByCoincidence(
      double logChance, double r, double spotsOfX, double spotsOfY, int nodes) {
    double expected = spotsOfX * spotsOfY / nodes;
    double excess = Math.abs(r) * Math.sqrt(spotsOfX * spotsOfY);
    // Bernstein's bound spares most pairs the gamma function.
    return -excess * excess / (2 * (expected + excess / 3)) <= logChance
        ? logChance
        : Math.max(logChance, Math.log(RegularizedGamma.P.value(expected + excess, expected)));
  }
}

package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.nullmodel.CorrelationTail;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The test that a mean is zero: Student's over its units, but never stronger than the units' own
 * variances allow. Rare maps give many like values and a seldom large one, which a t-test misreads.
 */
public final class MeanTest {
  static final MeanTest NONE = new MeanTest(Double.NaN, Double.NaN, Double.NaN, 0);

  /** The normal score whose two-sided p-value is {@link Ranking#LEVEL}. */
  private static final double NORMAL_THRESHOLD = Math.sqrt(2) * InverseErfc.value(Ranking.LEVEL);

  /** The same by degrees of freedom, as each takes a search. */
  private static final Map<Integer, Double> STUDENT_THRESHOLDS = new ConcurrentHashMap<>();

  private final double value;
  private final double modelled;
  private final double observed;
  private final int freedom;

  private MeanTest(double value, double modelled, double observed, int freedom) {
    this.value = value;
    this.modelled = modelled;
    this.observed = observed;
    this.freedom = freedom;
  }

  /** A single unit has a value, and no test. */
  static MeanTest of(WeightedMean mean) {
    return new MeanTest(
        mean.value(), mean.effect().variance(), mean.observedVariance(), mean.count() - 1);
  }

  /** Tests one sample by its own variance alone. */
  static MeanTest of(Effect effect) {
    return new MeanTest(effect.value(), effect.variance(), 0, 1);
  }

  /** Returns the mean. */
  public double value() {
    return value;
  }

  /** Returns its variance. */
  public double variance() {
    return Math.max(modelled, observed);
  }

  /** Returns the logarithm of the two-sided p-value. */
  public double logChance() {
    if (freedom == 0) {
      return Double.NaN;
    }
    double asCorrelation =
        value / Math.sqrt(value * value + freedom * observed + Double.MIN_NORMAL);
    return Math.max(
        observed == 0
            ? Math.log(Double.MIN_NORMAL)
            : CorrelationTail.logChance(asCorrelation, freedom),
        Math.log(Erfc.value(Math.abs(value) / Math.sqrt(2 * modelled))));
  }

  /** Returns half the width of the 95% interval, which leaves out 0 just where p is below 0.05. */
  public double margin() {
    if (freedom == 0) {
      return Double.NaN;
    }
    double student =
        STUDENT_THRESHOLDS.computeIfAbsent(
            freedom, some -> TDistribution.of(some).inverseSurvivalProbability(Ranking.LEVEL / 2));
    return Math.max(student * Math.sqrt(observed), NORMAL_THRESHOLD * Math.sqrt(modelled));
  }
}

package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.Correlation;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The test that groups of subjects have one mean: an analysis of variance, which is Welch's (1951)
 * where the groups' sizes differ too much to pool their variances. As a {@link MeanTest}, it is
 * never stronger than the subjects' own variances allow.
 */
final class GroupTest {
  /** Up to this ratio of sizes, unequal variances hardly move the level of the pooled test. */
  private static final double BALANCED = 1.5;

  /** Subjects that agree exactly would get an infinite weight. */
  private static final double LEAST_VARIANCE = 1e-30;

  private GroupTest() {}

  /** Returns the p-value among the groups that have two subjects, or NaN without two of those. */
  static double pValue(List<WeightedMean> all) {
    List<WeightedMean> groups = all.stream().filter(group -> group.count() > 1).toList();
    if (groups.size() < 2) {
      return Double.NaN;
    }
    IntSummaryStatistics sizes = groups.stream().mapToInt(WeightedMean::count).summaryStatistics();
    double byModel =
        RegularizedGamma.Q.value(
            (groups.size() - 1) / 2.0, between(groups, group -> 1 / group.effect().variance()) / 2);
    double bySubjects =
        sizes.getMax() <= BALANCED * sizes.getMin()
            ? pooled(groups, sizes.getSum())
            : welch(groups);
    return Math.max(Correlation.SMALLEST_P_VALUE, Math.max(byModel, bySubjects));
  }

  private static double pooled(List<WeightedMean> groups, long subjects) {
    double freedom = (double) subjects - groups.size();
    double within = groups.stream().mapToDouble(WeightedMean::scatter).sum() / freedom;
    return fisher(
        between(groups, WeightedMean::weight) / Math.max(LEAST_VARIANCE, within),
        groups.size() - 1,
        freedom);
  }

  /**
   * A small group that agrees by chance would raise Welch's degrees of freedom, so they are at most
   * those of equal variances (Bell and McCaffrey, 2002).
   */
  private static double welch(List<WeightedMean> groups) {
    ToDoubleFunction<WeightedMean> precision =
        group -> 1 / Math.max(LEAST_VARIANCE, group.observedVariance());
    double unevenness =
        Math.max(unevenness(groups, precision), unevenness(groups, WeightedMean::weight));
    double square = groups.size() * groups.size() - 1.0;
    return fisher(
        between(groups, precision) / (1 + 2 * (groups.size() - 2) * unevenness / square),
        groups.size() - 1,
        square / (3 * unevenness));
  }

  private static double unevenness(
      List<WeightedMean> groups, ToDoubleFunction<WeightedMean> weight) {
    double total = groups.stream().mapToDouble(weight).sum();
    return groups.stream()
        .mapToDouble(
            group -> Math.pow(1 - weight.applyAsDouble(group) / total, 2) / (group.count() - 1))
        .sum();
  }

  /** Returns the weighted sum of squares between the groups. */
  private static double between(List<WeightedMean> groups, ToDoubleFunction<WeightedMean> weight) {
    double mean =
        groups.stream().mapToDouble(group -> weight.applyAsDouble(group) * group.value()).sum()
            / groups.stream().mapToDouble(weight).sum();
    return groups.stream()
        .mapToDouble(group -> weight.applyAsDouble(group) * Math.pow(group.value() - mean, 2))
        .sum();
  }

  /** Returns the chance of a sum of squares, as a multiple of its variance, by Fisher's F. */
  private static double fisher(double squares, int between, double within) {
    return RegularizedBeta.value(within / (within + squares), within / 2, between / 2.0);
  }
}

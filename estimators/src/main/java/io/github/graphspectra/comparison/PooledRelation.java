package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.study.MeanTest;
import io.github.graphspectra.internal.study.PooledLevel;
import io.github.graphspectra.internal.study.Transform;
import java.util.List;

/**
 * How two maps are related over the subjects of a study, overall or at one scale. NaN means
 * undefined.
 *
 * @param scale counted from 1, or 0 for the whole maps
 * @param estimate the mean over the subjects
 * @param sampleCount the samples in which both maps vary there
 * @param subjectCount the subjects of those samples
 * @param heterogeneity τ, the standard deviation of the subjects' own correlations beyond their
 *     sampling error, on the scale of Fisher's z
 * @param groupPValue the chance that groups with one mean differ as much
 * @param groupQValue that p-value adjusted over all pairs; at a scale, over all pairs and scales
 * @param byGroup in the order of {@link Samples#groupNames}
 * @param bySample in the order of {@link Samples#names}
 */
public record PooledRelation(
    int scale,
    Estimate estimate,
    int sampleCount,
    int subjectCount,
    double heterogeneity,
    double groupPValue,
    double groupQValue,
    List<Estimate> byGroup,
    List<Estimate> bySample) {
  /**
   * A correlation with its 95% interval.
   *
   * @param degreesOfFreedom one over the variance that it would have for unrelated maps
   */
  public record Estimate(double r, double rLow, double rHigh, double degreesOfFreedom) {
    static Estimate of(MeanTest test, Transform transform) {
      double margin = test.margin();
      return new Estimate(
          transform.r(test.value()),
          transform.r(test.value() - margin),
          transform.r(test.value() + margin),
          1 + transform.degreesOfFreedom(test.variance()));
    }
  }

  static PooledRelation of(int scale, PooledLevel level, Transform transform, double groupQValue) {
    return new PooledRelation(
        scale,
        Estimate.of(level.test(), transform),
        level.sampleCount(),
        level.subjectCount(),
        level.heterogeneity(),
        level.groupPValue(),
        groupQValue,
        level.byGroup().stream().map(group -> Estimate.of(group, transform)).toList(),
        level.bySample().stream().map(sample -> Estimate.of(sample, transform)).toList());
  }
}

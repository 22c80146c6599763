package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.RankedPair;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.nullmodel.CorrelationTail;
import io.github.graphspectra.internal.study.Transform;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How two maps are related, overall and at each scale. NaN means undefined. Immutable. */
public final class Relation {
  private final Run run;
  private final RankedPair pair;

  Relation(Run run, RankedPair pair) {
    this.run = run;
    this.pair = pair;
  }

  /** Returns the first map's name. */
  public String x() {
    return run.pairs().first().names().get(pair.x());
  }

  /** Returns the second map's name. */
  public String y() {
    return run.pairs().second().names().get(pair.y());
  }

  /** Returns whether what the maps share at the same node was left out. */
  public boolean isBetweenNodes() {
    return run.pairs().isBetweenNodes(places());
  }

  private PairList.Pair places() {
    return new PairList.Pair(pair.x(), pair.y());
  }

  private Correlation overall() {
    return pair.tests().overall().bounded();
  }

  /**
   * Returns the relation over a study's subjects, or nothing without samples. Each call pools the
   * samples again.
   *
   * @param scale counted from 1, or 0 for the whole maps
   */
  public Optional<PooledRelation> pooled(int scale) {
    requireScale(scale, 0);
    Transform transform = Transform.of(run.pairs(), places());
    double groupQValue = pair.groupQValues().length == 0 ? Double.NaN : pair.groupQValues()[scale];
    return run.pooling()
        .map(pooling -> pooling.of(pair.entry().bySample(), transform, scale))
        .map(level -> PooledRelation.of(scale, level, transform, groupQValue));
  }

  private void requireScale(int scale, int first) {
    int count = run.ladder().size();
    if (scale < first || scale > count) {
      throw new InputException(
          "There is no scale %s; give one from %s to %s".formatted(scale, first, count));
    }
  }

  /**
   * Returns Pearson's correlation; with covariates the partial one, and with samples their mean.
   */
  public double r() {
    return overall().r();
  }

  /** Returns the lower end of a 95% interval for r. It leaves out 0 just where p is below 0.05. */
  public double rLow() {
    return pooled(0).map(all -> all.estimate().rLow()).orElseGet(() -> shifted(-margin()));
  }

  /** Returns the upper end of that interval. */
  public double rHigh() {
    return pooled(0).map(all -> all.estimate().rHigh()).orElseGet(() -> shifted(margin()));
  }

  /** Returns the |r| that has a p-value of 0.05 at this effective sample size. */
  double threshold() {
    return Double.isNaN(r())
        ? Double.NaN
        : CorrelationTail.threshold(Ranking.LEVEL, overall().degreesOfFreedom());
  }

  /** The variance of r gives the interval, unless that would contradict the test. */
  private double margin() {
    if (Double.isNaN(r())) {
      return Double.NaN;
    }
    double margin = CorrelationTail.threshold(Ranking.LEVEL, overall().modelled());
    return (Math.abs(r()) > margin) == (pValue() < Ranking.LEVEL) ? margin : threshold();
  }

  /** Adds two correlations on the scale of Fisher's z. */
  private double shifted(double by) {
    return Math.abs(by) == 1 ? by : (r() + by) / (1 + r() * by);
  }

  /**
   * Returns the number n of independent nodes on which Student's test of r, with n − 2 degrees of
   * freedom, gives {@link #pValue}.
   */
  public double effectiveSampleSize() {
    return Math.min(run.settings().operator.size(), 2 + overall().degreesOfFreedom());
  }

  /** Returns the chance that unrelated maps, as smooth as these, correlate as much. */
  public double pValue() {
    return overall().pValue();
  }

  /** Returns the p-value adjusted for the false discovery rate over all pairs. */
  public double qValue() {
    return pair.qValue();
  }

  /** Returns the p-value of a relation at any scale, by Simes's combination of theirs. */
  public double scalePValue() {
    return pair.entry().scalePValue();
  }

  /** Returns that p-value adjusted for the false discovery rate over all pairs. */
  public double scaleQValue() {
    return pair.scaleQValue();
  }

  /** Returns the relation at each scale, the finest first. */
  public List<ScaleRelation> scales() {
    return IntStream.range(0, run.ladder().size()).mapToObj(this::at).toList();
  }

  private ScaleRelation at(int scale) {
    Correlation there = pair.tests().at(scale).bounded();
    return new ScaleRelation(
        scale + 1,
        run.ladder().rungs().get(scale).frequency(),
        run.ladder().rungs().get(scale).wavelength(),
        there.r(),
        1 + there.degreesOfFreedom(),
        there.pValue());
  }

  /** Returns the scale with the smallest p-value, if any has one. */
  public Optional<ScaleRelation> bestScale() {
    TestedPair tests = pair.tests();
    return IntStream.range(0, run.ladder().size())
        .filter(scale -> !Double.isNaN(tests.at(scale).pValue()))
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(scale -> tests.at(scale).pValue())
                .thenComparingDouble(scale -> -Math.abs(tests.at(scale).r())))
        .map(this::at);
  }

  /** Returns the first map as it was given. */
  public double[] valuesOfX() {
    return run.pairs().first().values(pair.x());
  }

  /** Returns the second map as it was given. */
  public double[] valuesOfY() {
    return run.pairs().second().values(pair.y());
  }

  /**
   * Returns the correlation at a scale, counted from 1, within about a wavelength of each node. It
   * describes, and has no test. Each call filters both maps again.
   *
   * @throws InputException if there are samples
   */
  public double[] localCorrelation(int scale) {
    requireScale(scale, 1);
    return run.single()
        .orElseThrow(
            () ->
                new InputException(
                    "A study has no local correlations; compare one sample alone for its own"))
        .localCorrelation(valuesOfX(), valuesOfY(), scale - 1, isBetweenNodes());
  }

  /** Returns the relation in plain words. */
  @Override
  public String toString() {
    return ComparisonFindings.of(this, run.wavelengthUnit());
  }
}

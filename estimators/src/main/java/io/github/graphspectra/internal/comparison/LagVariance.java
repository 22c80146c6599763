package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.ModelConstants;

/**
 * The variance of a pair's correlation at each level by the maps' autocorrelations, after Clifford,
 * Richardson and Hémon (1989). It needs no model, and so checks ours. Of a level's views, the one
 * that gives most counts.
 */
record LagVariance(GraphModel graph, MapModel x, MapModel y, PairSums sums) {
  /** Maps that differ by less have features that differ by rounding. */
  static final double LEAST_APART = 1e-3;

  /** Returns it by the lags in hops. Related maps give 1 + r² times as much, which is taken out. */
  double byHops(int level) {
    return (self() + SignalColumns.dot(x.hopLags()[level], y.hopLags()[level]))
        / (1 + sums.square(level));
  }

  /**
   * Returns it by the lag vectors, for unrelated maps. No pair of nodes is multiplied with itself,
   * as that would measure r² and no autocorrelation.
   */
  double ifUnrelated(int level) {
    double ofOnePair = sums.square(level) - sums.squares(level);
    double variance = 0;
    for (int view : graph.viewsOfLevels[level]) {
      double share = graph.lags.lagsPerPair(view);
      variance = Math.max(variance, self() + (sums.lags(view) - share * ofOnePair) / (1 - share));
    }
    return variance;
  }

  /**
   * Returns it for related maps. Their shared sampling error multiplies it by 1 + r², and on a
   * surface by far more. A small graph keeps some or all of that rest, since there a large r may
   * also come from layers that went unseen.
   */
  double ifRelated(int level) {
    double most = ifUnrelated(level) / (1 + sums.square(level));
    boolean small = !graph.lags.isFine(0);
    if (small && level < graph.levels() - 1) {
      return most;
    }
    double least = Math.min(most, unshared(level, 0));
    return small ? least + ModelConstants.KEPT_ERROR * (most - least) : least;
  }

  /** Returns whether it is a standard error above a bound, even if the maps are related. */
  boolean exceeds(int level, double bound) {
    return unshared(level, 1) > bound;
  }

  /** Takes out r² of what each map has with itself, and so many standard errors. */
  private double unshared(int level, double errors) {
    double apart = Math.max(LEAST_APART, 1 - sums.square(level));
    double variance = 0;
    for (int view : graph.viewsOfLevels[level]) {
      double own = self() + (x.lagEnergies()[view] + y.lagEnergies()[view]) / 2;
      double error = errors == 0 ? 0 : errors * Math.sqrt(apart / graph.lags.size(view));
      variance = Math.max(variance, self() + sums.lags(view) - (sums.square(level) + error) * own);
    }
    return variance / apart;
  }

  /** Returns what each node adds with itself. */
  private double self() {
    return 1.0 / graph.nodes;
  }
}

package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;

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
   * Returns it by the lag vectors. A pair of nodes is not multiplied with itself, as that would
   * measure r² and no autocorrelation.
   */
  double byVectors(int level) {
    double ofOnePair = sums.square(level) - sums.squares(level);
    double variance = 0;
    for (int view : graph.viewsOfLevels[level]) {
      double share = graph.lags.lagsPerPair(view);
      variance = Math.max(variance, self() + (sums.lags(view) - share * ofOnePair) / (1 - share));
    }
    return variance;
  }

  /**
   * Returns whether the lag vectors are a standard error above a bound, even without all that
   * related maps share: r² of what each has with itself.
   */
  boolean exceeds(int level, double bound) {
    double apart = Math.max(LEAST_APART, 1 - sums.square(level));
    for (int view : graph.viewsOfLevels[level]) {
      double own = self() + (x.lagEnergies()[view] + y.lagEnergies()[view]) / 2;
      double error = Math.sqrt(apart / graph.lags.size(view));
      if (self() + sums.lags(view) - (sums.square(level) + error) * own > bound * apart) {
        return true;
      }
    }
    return false;
  }

  /** Returns what each node adds with itself. */
  private double self() {
    return 1.0 / graph.nodes;
  }
}

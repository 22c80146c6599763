package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.PairList;

/** The scale on which correlations are pooled. */
public enum Transform {
  /** Fisher's z. */
  FISHER,
  /** Between nodes, a correlation has no bound near which its variance would shrink. */
  NONE;

  /** Keeps z finite, where a map is a copy of the other. */
  private static final double HIGHEST = 1 - 1e-6;

  /** Returns the one for a pair. */
  public static Transform of(PairList pairs, PairList.Pair pair) {
    return pairs.isBetweenNodes(pair) ? NONE : FISHER;
  }

  /** Takes a correlation, the degrees of freedom of its model, and the modes of its level. */
  Effect effect(double r, double freedom, double modes) {
    if (this == NONE) {
      return new Effect(r, 1 / (freedom + 1), 1 / modes);
    }
    double bounded = Math.max(-HIGHEST, Math.min(HIGHEST, r));
    return new Effect(
        (Math.log1p(bounded) - Math.log1p(-bounded)) / 2, 1 / Math.max(1, freedom - 1), 1 / modes);
  }

  /** Returns the correlation that a value stands for. */
  public double r(double value) {
    return this == NONE ? Math.max(-1, Math.min(1, value)) : Math.tanh(value);
  }

  /** Returns the degrees of freedom that a variance stands for. */
  public double degreesOfFreedom(double variance) {
    return 1 / variance + (this == NONE ? -1 : 1);
  }
}

package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.PatternBasis;

/**
 * A basis of the patterns, with the bands that complete it.
 *
 * @param gains for each band, the share of each group's patterns that it passes, summed over the
 *     group
 * @param sizes the directions in each group, and then those that the patterns leave in each band
 * @param byHops whether hops stood for distances
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record BasisModel(PatternBasis basis, double[][] gains, double[] sizes, boolean byHops) {
  /** Returns the number of groups of patterns. */
  public int groups() {
    return basis.groups().count();
  }
}

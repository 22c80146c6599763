package io.github.graphspectra.internal.comparison;

/**
 * A kept pair, with the q-values that it has among all.
 *
 * @param groupQValues one for each of the entry's group tests
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never changed.
public record RankedPair(
    Ranking.Entry entry, double qValue, double scaleQValue, double[] groupQValues) {
  /** Returns the place of the first map in its set. */
  public int x() {
    return entry.x();
  }

  /** Returns the place of the second. */
  public int y() {
    return entry.y();
  }

  /** Returns its tests. */
  public TestedPair tests() {
    return entry.tests();
  }
}

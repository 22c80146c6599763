package io.github.graphspectra.internal.comparison;

/** A map x in the bands of some {@link BandFilters}. */
public interface BandValues {
  /** Writes g(L)x in a band into an array, and returns that. */
  double[] values(int band, double[] into);

  /** Gives up its values, whose memory may then serve another map. */
  default void release() {}
}

package io.github.graphspectra.internal.comparison;

/** A map x after the {@link BandFilters}. */
interface FilteredMap {
  /** Writes g(L)x at a scale into an array, and returns that. */
  double[] values(int scale, double[] into);

  /** Returns the coefficients of x itself on the patterns. */
  double[] coefficients();

  /** Returns those of g(L)²x in a band, in a new array. */
  double[] onPatterns(int band);

  /** Returns xᵀg(L)²x in the last band. */
  double beyond();

  /** Gives up its values, whose memory may then serve another map. */
  default void release() {}
}

package io.github.graphspectra.internal.comparison;

/** A map x after the {@link BandFilters}. */
interface FilteredMap {
  /** Returns g(L)x at a scale, in a new array. */
  double[] values(int scale);

  /** Returns the coefficients of x itself on the patterns. */
  double[] coefficients();

  /** Returns those of g(L)²x in a band, in a new array. */
  double[] onPatterns(int band);

  /** Returns xᵀg(L)²x in the last band. */
  double beyond();
}

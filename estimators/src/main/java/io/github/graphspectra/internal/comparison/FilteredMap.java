package io.github.graphspectra.internal.comparison;

/** A map x at each scale, with what its null model needs. */
interface FilteredMap extends BandValues {
  /** Returns the coefficients of x itself on the patterns. */
  double[] coefficients();

  /** Returns those of g(L)²x in a band, in a new array. */
  double[] onPatterns(int band);

  /** Returns xᵀg(L)²x in the last band. */
  double beyond();
}

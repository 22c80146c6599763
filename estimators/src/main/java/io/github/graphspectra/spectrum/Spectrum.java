package io.github.graphspectra.spectrum;

import java.util.List;

/**
 * An immutable spectrum, with a row for each band or eigenvalue, ascending. Every array is a fresh
 * copy, in which NaN stands for a value that is undefined.
 */
public sealed interface Spectrum permits PowerSpectrum, CrossSpectrum {
  /** Returns the number of rows. */
  int size();

  /** Returns the centre of each band, or the real part of each eigenvalue. */
  double[] frequencies();

  /** Returns the imaginary part of each eigenvalue, which is zero unless the graph is directed. */
  double[] imaginaryFrequencies();

  /** Returns whether each row is a band of frequencies, and not one eigenvalue. */
  boolean hasBands();

  /**
   * Returns the degrees of freedom behind each row, or NaN where no honest count exists. They allow
   * for a complex basis, for centring, and for correlation between successive realizations.
   */
  double[] degreesOfFreedom();

  /** Returns how a row, counted from 0, would scatter over repeated samples. */
  Sampling sampling(int row);

  /** Returns what the reader of this spectrum should know, in plain sentences. */
  List<String> warnings();
}

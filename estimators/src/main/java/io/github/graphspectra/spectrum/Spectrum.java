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

  /** Returns the degrees of freedom behind each row, or NaN where no honest count exists. */
  double[] degreesOfFreedom();

  /** Returns what the reader of this spectrum should know, in plain sentences. */
  List<String> warnings();
}

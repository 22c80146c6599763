package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.rows.RowAxis;
import io.github.graphspectra.internal.rows.SpectrumRows;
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

  /** Returns whether the bands are {@linkplain BandRule#OCTAVE octave scales}. */
  default boolean hasScales() {
    return axis(this).spacing() == RowAxis.Spacing.SCALES;
  }

  /**
   * Returns the wavelength of each band, or an empty array unless the estimator had {@linkplain
   * WindowedFourier#coordinates coordinates}.
   */
  default double[] wavelengths() {
    return axis(this).wavelengths().stream().mapToDouble(length -> length).toArray();
  }

  /**
   * Returns the {@linkplain io.github.graphspectra.graph.Coordinates#unit() unit} of the
   * coordinates, or "".
   */
  default String wavelengthUnit() {
    return axis(this).unit();
  }

  /** Returns sentences on settings that would show more of these signals. */
  default List<String> advice() {
    return rows(this).advice();
  }

  private static RowAxis axis(Spectrum spectrum) {
    return rows(spectrum).axis();
  }

  private static SpectrumRows rows(Spectrum spectrum) {
    return spectrum instanceof CrossSpectrum cross
        ? cross.rows()
        : ((PowerSpectrum) spectrum).rows();
  }

  /**
   * Returns the rows at which the power, or the cross-spectrum, has a local maximum, tallest first.
   * A real cross-spectrum has peaks of either sign. Those below a thousandth of the tallest are
   * left out. A peak is not tested, and may be noise.
   */
  int[] peaks();

  /**
   * Returns the degrees of freedom behind each row, or NaN where no honest count exists. They allow
   * for a complex basis, for centring, and for correlation between successive realizations.
   */
  double[] degreesOfFreedom();

  /** Returns how a row, counted from 0, would scatter over repeated samples. */
  Sampling sampling(int row);

  /**
   * Returns what the reader should know, in plain sentences; the inputs' warnings are among them.
   */
  List<String> warnings();
}

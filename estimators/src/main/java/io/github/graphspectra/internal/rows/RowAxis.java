package io.github.graphspectra.internal.rows;

import io.github.graphspectra.internal.engine.Wavelengths;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;

/**
 * Where the rows of a spectrum lie.
 *
 * @param wavelengths one for each row, or none without coordinates
 * @param unit that of the wavelengths, if it is known
 */
public record RowAxis(
    ComplexVector frequencies, Spacing spacing, List<Double> wavelengths, String unit) {
  /** What a row is. */
  public enum Spacing {
    EIGENVALUES,
    EVEN_BANDS,
    SCALES
  }

  /** Returns an axis with no wavelengths. */
  public static RowAxis of(ComplexVector frequencies, Spacing spacing) {
    return new RowAxis(frequencies, spacing, List.of(), "");
  }

  /** Returns this axis with the wavelength of each row. */
  public RowAxis with(Wavelengths lengths, String newUnit) {
    return new RowAxis(
        frequencies,
        spacing,
        Arrays.stream(frequencies.real()).mapToObj(lengths::at).toList(),
        newUnit);
  }

  /** Returns whether each row is a band. */
  public boolean isBanded() {
    return spacing != Spacing.EIGENVALUES;
  }
}

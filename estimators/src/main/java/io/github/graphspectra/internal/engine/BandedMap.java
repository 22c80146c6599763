package io.github.graphspectra.internal.engine;

import java.util.Arrays;

/**
 * A map x after {@link FloatBands}, which fills these arrays. A band is a scale, or last all that
 * is coarser.
 *
 * @param values g(L)x in the first bands
 * @param energies xᵀg(L)²x in each band
 * @param forms the same from the series of g², where the energies are ‖g(L)x‖²
 * @param onPatterns the coefficients of g(L)²x in each band, and then those of x
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
public record BandedMap(
    float[][] values, double[] energies, double[] forms, double[][] onPatterns) {
  BandedMap(int scales, int withValues) {
    this(
        new float[withValues][],
        new double[scales + 1],
        new double[scales + 1],
        new double[scales + 2][]);
  }

  /** Returns the part of the energy in each band that the patterns carry. */
  double[] broadEnergies() {
    double[] broad = new double[energies.length];
    Arrays.setAll(broad, band -> SignalColumns.dot(coefficients(), onPatterns[band]));
    return broad;
  }

  /** Returns the coefficients of x itself. */
  public double[] coefficients() {
    return onPatterns[energies.length];
  }
}

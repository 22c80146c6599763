package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.nullmodel.CorrelationTail;

/**
 * How two maps are related at one scale.
 *
 * @param scale counted from 1, the finest; each has twice the wavelength of the one before
 * @param frequency the centre of its kernel
 * @param wavelength in the coordinates' unit, or kilometres if they are geographic; NaN without
 *     them
 * @param r the correlation of the filtered maps; NaN if one has no energy there
 * @param degreesOfFreedom the ν on which r² of unrelated maps is Beta(½, (ν − 1)/2), which gives
 *     the p-value
 * @param pValue the chance that unrelated maps correlate as much; NaN if the scale has too few
 *     eigenvalues for a test
 */
public record ScaleRelation(
    int scale,
    double frequency,
    double wavelength,
    double r,
    double degreesOfFreedom,
    double pValue) {
  /** Returns the |r| that unrelated maps would pass here with this probability. */
  public double threshold(double probability) {
    if (Double.isNaN(pValue)) {
      return Double.NaN;
    }
    return CorrelationTail.threshold(probability, degreesOfFreedom - 1);
  }
}

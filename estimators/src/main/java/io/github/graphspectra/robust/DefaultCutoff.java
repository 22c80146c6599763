package io.github.graphspectra.robust;

import io.github.graphspectra.matrix.ComplexMatrix;
import org.apache.commons.numbers.arrays.Selection;

/**
 * Huber's 1.345 robust standard deviations of the residuals, from the better of two pilot fits:
 * least squares, and p = 0. A wild reading spoils every residual of the first, but only one row and
 * column of the second.
 */
final class DefaultCutoff {
  private static final double HUBER_CONSTANT = 1.345;
  private static final double MEDIAN_OF_HALF_NORMAL = 0.6744897501960817;

  /** On a signal that is all but zero on most nodes, the median says nothing about the rest. */
  private static final double SHARE_OF_TOP_DECILE = 0.01;

  /** A residual below this share of the largest covariance is the rounding of an exact fit. */
  private static final double ROUNDING = 1e-10;

  private DefaultCutoff() {}

  /** The covariance must not be all zero. */
  static double of(double[] covariance, ComplexMatrix leastSquaresResiduals) {
    double[] sizes = new double[covariance.length];
    double[] residuals = Residuals.moduli(leastSquaresResiduals);
    int count = 0;
    double largest = 0;
    // Local windows and sparse signals make most entries zero whatever the noise is.
    for (int i = 0; i < covariance.length; i++) {
      if (covariance[i] != 0) {
        largest = Math.max(largest, Math.abs(covariance[i]));
        sizes[count] = Math.abs(covariance[i]);
        residuals[count++] = residuals[i];
      }
    }
    double afterFit = Math.max(typical(residuals, count), ROUNDING * largest);
    return HUBER_CONSTANT * Math.min(typical(sizes, count), afterFit) / MEDIAN_OF_HALF_NORMAL;
  }

  private static double typical(double[] values, int count) {
    int median = count / 2;
    int topDecile = (int) (count * 9L / 10);
    Selection.select(values, 0, count, new int[] {median, topDecile});
    return Math.max(values[median], SHARE_OF_TOP_DECILE * values[topDecile]);
  }
}

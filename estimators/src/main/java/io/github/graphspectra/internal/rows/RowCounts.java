package io.github.graphspectra.internal.rows;

/**
 * How much data one row of a spectrum rests on.
 *
 * @param degreesOfFreedom the count that is shown
 * @param restsOnOneValue whether any two signals would have a coherence of 1 there
 * @param effective the count that intervals and tests use; it and the rest are as in {@code
 *     Sampling}
 */
public record RowCounts(
    double degreesOfFreedom,
    boolean restsOnOneValue,
    double effective,
    double circularity,
    double traceDegreesOfFreedom,
    double expectedShare) {
  /** Keeps rounding from lifting a single value over the line. */
  private static final double MORE_THAN_ONE = 1.01;

  static RowCounts uncounted(boolean restsOnOneValue) {
    return new RowCounts(Double.NaN, restsOnOneValue, Double.NaN, 0, Double.POSITIVE_INFINITY, 1);
  }

  /** However much is taken, a row keeps one value. A share of NaN leaves it with no test. */
  RowCounts keeping(double share) {
    double kept = Math.max(share * effective, Math.min(effective, 1 + circularity));
    return new RowCounts(
        degreesOfFreedom, restsOnOneValue, kept, circularity, traceDegreesOfFreedom, expectedShare);
  }

  /** Returns whether so many degrees of freedom are one real or complex value. */
  public static boolean isOneValue(double degreesOfFreedom, double circularity) {
    return degreesOfFreedom < MORE_THAN_ONE * (1 + circularity);
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.rows.RowCounts;

/**
 * How one row of a spectrum would scatter over repeated samples. Intervals and tests rest on it.
 *
 * @param degreesOfFreedom the row's {@linkplain Spectrum#degreesOfFreedom() count}, adjusted for a
 *     power that rises or falls within its band, and for data that contradict the model; NaN where
 *     no honest count exists
 * @param circularity the variance of the imaginary part of a cross-spectrum of independent signals,
 *     over that of its real part: 0 on a real basis, and 1 at a complex eigenvalue
 * @param traceDegreesOfFreedom those of the stochastic trace that divides the row on a large graph;
 *     infinite where the divisor is exact
 * @param expectedShare the estimate's mean as a share of the true value: (R − 1)/R once each node
 *     has lost its mean over the R realizations, and otherwise 1
 */
public record Sampling(
    double degreesOfFreedom,
    double circularity,
    double traceDegreesOfFreedom,
    double expectedShare) {
  static Sampling of(RowCounts row) {
    return new Sampling(
        row.effective(), row.circularity(), row.traceDegreesOfFreedom(), row.expectedShare());
  }

  /** Returns whether the row rests on one real or complex value, so that any coherence is 1. */
  public boolean restsOnOneValue() {
    return RowCounts.isOneValue(degreesOfFreedom, circularity);
  }
}

package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.chebyshev.WeightedFit;

/**
 * A band's kernel as a short series, and how far that is off.
 *
 * @param errors the largest among the frequencies of each band
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record BandSeries(ChebyshevSeries series, double[] errors) {
  /** The error that rounding adds, to a vector of the norm 1. */
  static final double ROUNDING = 2e-7;

  /** Smaller errors would be lost in rounding. */
  private static final double MOST_WEIGHT_BELOW = 1e4;

  private static final double MOST_WEIGHT_ABOVE = 300;

  /**
   * Starts a fit whose error falls as λ² below the kernel's centre, where a smooth map has nearly
   * all its energy.
   *
   * @param forRoughMaps whether it also falls above, as fast as white noise gains energy in a solid
   */
  static WeightedFit fit(ScaleKernel kernel, double[] frequencies, boolean forRoughMaps) {
    double[] samples = new double[frequencies.length];
    double[] weights = new double[frequencies.length];
    for (int node = 0; node < frequencies.length; node++) {
      double t = frequencies[node] / kernel.center();
      double below = Math.min(MOST_WEIGHT_BELOW, 1 / (t * t));
      double above = forRoughMaps ? Math.min(MOST_WEIGHT_ABOVE, Math.pow(t / 4, 0.75)) : 0;
      samples[node] = kernel.applyAsDouble(frequencies[node]);
      weights[node] = Math.max(1, Math.max(below, above));
    }
    return new WeightedFit(samples, weights);
  }

  static BandSeries of(WeightedFit fit, double[] frequencies, Scales scales) {
    double[] errors = SignalColumns.filled(scales.count() + 1, ROUNDING);
    for (int node = 0; node < frequencies.length; node++) {
      int band = scales.bandOf(frequencies[node]);
      errors[band] = Math.max(errors[band], ROUNDING + Math.abs(fit.errorAt(node)));
    }
    return new BandSeries(fit.series(), errors);
  }

  /** Returns the energy of the error in a filtered map, from that map's energy in each band. */
  double errorEnergy(double[] energies) {
    double sum = 0;
    for (int band = 0; band < errors.length; band++) {
      sum += errors[band] * errors[band] * energies[band];
    }
    return sum;
  }

  /** Returns the error in yᵀf(L)x, from the share of yᵀx in each band from one on. */
  double errorOfForm(double[] shares, int first) {
    double sum = 0;
    for (int band = first; band < errors.length; band++) {
      sum += errors[band] * Math.abs(shares[band]);
    }
    return sum;
  }
}

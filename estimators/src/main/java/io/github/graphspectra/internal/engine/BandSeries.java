package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.engine.ScaleRecurrences.Part;

/**
 * A band's kernel as a series of limited degree.
 *
 * @param errors the most that it is off among the frequencies of each band
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record BandSeries(ChebyshevSeries series, double[] errors) {
  /** Further terms would be lost in a float. */
  private static final double TOLERANCE = 1e-7;

  /** The error that rounding adds, to a vector of the norm 1. */
  static final double ROUNDING = 2e-7;

  /** Fits a kernel exactly at zero, near which a smooth map has nearly all its energy. */
  static BandSeries of(ScaleKernel kernel, Part part, int degree, Scales scales) {
    ChebyshevSeries series = part.fit(kernel, TOLERANCE).pinned(degree, kernel.applyAsDouble(0));
    int nodes = Math.max(512, 8 * Integer.highestOneBit(degree));
    double[] frequencies = part.recurrence().frequencies(nodes);
    double[] values = series.atNodes(nodes);
    double[] errors = SignalColumns.filled(scales.count() + 1, ROUNDING);
    for (int node = 0; node < nodes; node++) {
      int band = scales.bandOf(frequencies[node]);
      double error = Math.abs(values[node] - kernel.applyAsDouble(frequencies[node]));
      errors[band] = Math.max(errors[band], ROUNDING + error);
    }
    return new BandSeries(series, errors);
  }

  /** Returns the energy of the error in a filtered map, from that map's energy in each band. */
  double errorEnergy(double[] energies) {
    double sum = 0;
    for (int band = 0; band < errors.length; band++) {
      sum += errors[band] * errors[band] * energies[band];
    }
    return sum;
  }

  /** Returns the error in yᵀf(L)x, for a part y of the map x that has so much energy. */
  double errorOfForm(double[] energies, double ofPart) {
    double largest = 0;
    for (int band = 0; band < errors.length; band++) {
      largest = Math.max(largest, errors[band] * Math.min(energies[band], ofPart));
    }
    return largest;
  }
}

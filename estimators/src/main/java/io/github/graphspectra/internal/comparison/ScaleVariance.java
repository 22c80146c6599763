package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;

/** The terms of the variance of two maps' correlation at a scale, from their spectra. */
record ScaleVariance(GraphModel graph, MapModel x, MapModel y, MapSpectrum ofX, MapSpectrum ofY) {
  /**
   * Returns the product of the maps' correlations with their mirror images in a band: as measured
   * there, or as their finest patterns have it.
   */
  double symmetry(int band) {
    double measured =
        band < x.symmetries().length ? x.symmetries()[band] * y.symmetries()[band] : 0;
    return Math.max(measured, ofX.symmetry() * ofY.symmetry());
  }

  /** Returns the share by which symmetry beyond the patterns raises a scale's variance. */
  double bySymmetry(int scale) {
    return symmetry(scale) * (1 - ofX.share(scale) * ofY.share(scale));
  }

  /**
   * Returns the variance that comes from the patterns and from coarser slopes, or NaN where a map
   * has no energy.
   */
  double leaked(int scale) {
    if (ofX.scales().get(scale).isEmpty()
        || ofY.scales().get(scale).isEmpty()
        || graph.counts.squares(scale) < BandFilters.UNRESOLVED) {
      return Double.NaN;
    }
    MapSpectrum.AtScale a = ofX.scales().get(scale).get();
    MapSpectrum.AtScale b = ofY.scales().get(scale).get();
    double broad =
        Math.max(
            SignalColumns.dot(a.exposures(), b.variances()),
            SignalColumns.dot(b.exposures(), a.variances()));
    return broad + (1 + symmetry(scale)) * SignalColumns.dot(a.leaks(), b.leaks());
  }

  /** Returns what the slopes add to that where a scale's lags show fewer modes than it holds. */
  double leakedByFewModes(int scale, double[] byLags) {
    double[] a = ofX.scales().get(scale).orElseThrow().leaks();
    double[] b = ofY.scales().get(scale).orElseThrow().leaks();
    double variance = 0;
    for (int i = 0, source = scale + 1; source < graph.levels() - 1; i++, source++) {
      variance += a[i] * b[i] * Math.max(0, byLags[source] * graph.modes(source) - 1);
    }
    return variance;
  }

  /** Returns what a scale inherits by aliasing from a finer scale that has few modes. */
  double aliased(int scale, double[] byLags) {
    double excess = 0;
    for (int source = 0; source < scale; source++) {
      excess = Math.max(excess, byLags[source] - 1 / graph.modes(source));
    }
    return ofX.aliased(scale) * ofY.aliased(scale) * excess;
  }

  /** Returns how much of a single node's weight in the whole maps' correlation it has here. */
  double weightOfANode(int scale) {
    double ofNoise = graph.counts.squares(scale) / graph.nodes;
    return Math.min(1, ofNoise / ofX.scales().get(scale).orElseThrow().energy())
        * Math.min(1, ofNoise / ofY.scales().get(scale).orElseThrow().energy());
  }

  /** Returns the rest of the model's variance, from its own modes. */
  double stationary(int scale) {
    return (1 + symmetry(scale)) * (1 - ofX.share(scale) * ofY.share(scale)) / graph.modes(scale);
  }
}

package io.github.graphspectra.internal.survey;

/**
 * How far a map's spectrum rises above its own white noise.
 *
 * @param ratios in each band, its energy over that which its values would have each by itself
 * @param modes each band's effective number of modes
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record NoiseFloor(double[] ratios, double[] modes) {
  /** A band that rises by so many standard errors counts by half. */
  private static final double CLEAR = 2;

  /** Returns the share of the variance that is noise: the finest band's, unless that has more. */
  double level() {
    return ratios[0] <= 1 ? ratios[0] : Math.min(1, ratios[1]);
  }

  /** Returns the share of a band's energy that is no noise. */
  double signal(int band) {
    return ratios[band] > level() ? 1 - level() / ratios[band] : 0;
  }

  /** Returns Wiener's gain for a band, less where chance may have raised it. */
  double gain(int band) {
    double square = Math.pow(ratios[band] - level(), 2);
    double variance = 2 * level() * level() * (1 / modes[band] + 1 / modes[0]);
    return signal(band) == 0 ? 0 : signal(band) * square / (square + CLEAR * CLEAR * variance);
  }
}

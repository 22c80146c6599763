package io.github.graphspectra.report;

import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;

/** A stretch of the frequency axis over some rows, out to halfway to the rows beside it. */
record Span(double from, double to) {
  /** Returns the span of the rows whose frequencies run from {@code low} to {@code high}. */
  static Span of(Spectrum spectrum, double low, double high) {
    if (spectrum.hasScales()) {
      return new Span(low / 2, high * 2);
    }
    double[] frequencies = spectrum.frequencies();
    double below = Arrays.stream(frequencies).filter(f -> f < low).max().orElse(low);
    double above = Arrays.stream(frequencies).filter(f -> f > high).min().orElse(high);
    return new Span((below + low) / 2, (high + above) / 2);
  }
}

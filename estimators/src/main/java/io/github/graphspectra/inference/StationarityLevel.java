package io.github.graphspectra.inference;

import io.github.graphspectra.Notices;
import java.util.List;

/**
 * How nearly the Fourier basis diagonalizes one sample covariance.
 *
 * @param pair "xx", "yy" or "xy"
 * @param level from 0 to 1, which a stationary process approaches as realizations are added; NaN if
 *     the covariance is zero
 * @param pValue the chance that a stationary process would correlate its frequencies this much; NaN
 *     if there is no test
 * @param warnings why a figure is missing, or what may mislead in it or in the inputs
 */
public record StationarityLevel(String pair, double level, double pValue, List<String> warnings) {
  /** Keeps its own copy of the warnings. */
  public StationarityLevel {
    warnings = Notices.copyOf(warnings);
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.signal.Signals;

/**
 * A way from signals to their spectra. Estimators are immutable, reusable and safe to share between
 * threads. They take the signals as they are: see {@link Signals#centered()}.
 */
public interface Estimator {
  /** Returns the power spectrum of x. */
  PowerSpectrum estimate(Signals x);

  /** Returns the power spectra and the cross-spectrum of x and y. */
  CrossSpectrum estimate(Signals x, Signals y);

  /** Returns the power spectrum of one realization. */
  default PowerSpectrum estimate(double[] x) {
    return estimate(Signals.of(x));
  }

  /** Returns the power spectrum of {@code x[node][realization]}. */
  default PowerSpectrum estimate(double[][] x) {
    return estimate(Signals.of(x));
  }

  /** Returns the spectra of one realization of x and y. */
  default CrossSpectrum estimate(double[] x, double[] y) {
    return estimate(Signals.of(x), Signals.of(y));
  }

  /** Returns the spectra of {@code x[node][realization]} and {@code y[node][realization]}. */
  default CrossSpectrum estimate(double[][] x, double[][] y) {
    return estimate(Signals.of(x), Signals.of(y));
  }
}

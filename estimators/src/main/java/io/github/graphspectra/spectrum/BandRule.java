package io.github.graphspectra.spectrum;

/** How the K bands of the windowed graph Fourier transform are laid over the frequencies. */
public enum BandRule {
  /**
   * Centres λmin + kτ with τ = (λmax − λmin)/K, and the width σ = 2τ. The unit of the weights
   * changes nothing but the frequencies.
   */
  RELATIVE,
  /**
   * Centres kτ with τ = (K + 1)λmax/K², and σ² = τ, which give the figures of Kim and Oh. The width
   * depends on the unit of the weights, and negative frequencies get no band.
   */
  PAPER,

  /**
   * A band for each scale: centres c = λmax/4^k, each of twice the wavelength of the last, and the
   * kernel (t·e^(1−t))² with t = λ/c. By default they run down to the last that has 8 degrees of
   * freedom, and at most to the ninth. It shows the large scales, which even bands pool.
   */
  OCTAVE
}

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
  PAPER
}

package io.github.graphspectra.internal.engine;

import java.util.Arrays;

/** How much of the spectrum each band holds: Σ_l g_k(λ_l)² and Σ_l g_k(λ_l)⁴. */
public final class BandTraces {
  private static final double EMPTY = 1e-3;

  public final SpectralDensity eigenvalues;

  /** How the constant signal of norm 1, which centring takes out, is spread. */
  public final SpectralDensity constant;

  public final double[] squares;
  public final double[] fourthPowers;

  /** The number of random vectors behind these sums, or infinity if they are exact. */
  public final double probes;

  /** The {@code error} that Σg⁴ may have is added to it, so that no band is overrated. */
  BandTraces(
      KernelBank bank,
      SpectralDensity eigenvalues,
      SpectralDensity constant,
      double error,
      double probes) {
    this(
        eigenvalues,
        constant,
        bank.sums(2, eigenvalues),
        Arrays.stream(bank.sums(4, eigenvalues)).map(sum -> sum + error).toArray(),
        probes);
  }

  BandTraces(
      SpectralDensity eigenvalues,
      SpectralDensity constant,
      double[] squares,
      double[] fourthPowers,
      double probes) {
    this.eigenvalues = eigenvalues;
    this.constant = constant;
    this.squares = squares;
    this.fourthPowers = fourthPowers;
    this.probes = probes;
  }

  /** Returns whether a band holds no eigenvalue. */
  public boolean isEmpty(int band) {
    return !(squares[band] >= EMPTY);
  }

  /** Returns (Σg²)²/Σg⁴: the band's effective number of eigenvalues. */
  public double effectiveCount(int band) {
    return isEmpty(band)
        ? Double.NaN
        : Math.max(1, squares[band] * squares[band] / fourthPowers[band]);
  }

  /** Divides a sum for each band by that band's weight. An empty band has no value. */
  public double[] normalized(double[] sums) {
    double[] normalized = new double[sums.length];
    Arrays.setAll(normalized, band -> isEmpty(band) ? Double.NaN : sums[band] / squares[band]);
    return normalized;
  }
}

package io.github.graphspectra.spectrum;

import java.util.Arrays;

/** How much of the spectrum each band holds: Σ_l g_k(λ_l)² and Σ_l g_k(λ_l)⁴. */
final class BandWeights {
  private static final double EMPTY = 1e-3;

  final Density eigenvalues;
  final double[] squares;
  final double[] fourthPowers;

  /** The number of random vectors behind these sums, or infinity if they are exact. */
  final double probes;

  /** The {@code error} that Σg⁴ may have is added to it, so that no band is overrated. */
  BandWeights(Bands bands, Density eigenvalues, double error, double probes) {
    this.eigenvalues = eigenvalues;
    squares = bands.sums(2, eigenvalues);
    fourthPowers = Arrays.stream(bands.sums(4, eigenvalues)).map(sum -> sum + error).toArray();
    this.probes = probes;
  }

  boolean isEmpty(int band) {
    return !(squares[band] >= EMPTY);
  }

  /** Returns (Σg²)²/Σg⁴: how many eigenvalues of equal weight the band is worth. */
  double effectiveCount(int band) {
    return isEmpty(band)
        ? Double.NaN
        : Math.max(1, squares[band] * squares[band] / fourthPowers[band]);
  }

  /** Divides a sum for each band by that band's weight. An empty band has no value. */
  double[] normalized(double[] sums) {
    double[] normalized = new double[sums.length];
    for (int band = 0; band < sums.length; band++) {
      normalized[band] = isEmpty(band) ? Double.NaN : sums[band] / squares[band];
    }
    return normalized;
  }
}

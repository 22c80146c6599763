package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.fft.FastFourier;
import java.util.Arrays;

/**
 * The two cosine transforms between Chebyshev nodes and Chebyshev degrees, by an FFT. Lengths are
 * powers of two. With θ_m = π(m + ½)/M, both sum terms in cos(jθ_m): one over m, the other over j.
 */
final class CosineTransform {
  private CosineTransform() {}

  /** Returns Σ_m values[m] cos(jθ_m) for each degree j. */
  static double[] toDegrees(double[] values) {
    int count = values.length;
    double[] re = new double[2 * count];
    double[] im = new double[2 * count];
    System.arraycopy(values, 0, re, 0, count);
    new FastFourier(2 * count).apply(re, im);
    double[] sums = new double[count];
    for (int j = 0; j < count; j++) {
      double halfStep = Math.PI * j / (2 * count);
      sums[j] = re[j] * Math.cos(halfStep) - im[j] * Math.sin(halfStep);
    }
    return sums;
  }

  /** Returns Σ_j terms[j] cos(jθ_m) at each of {@code count} nodes, no fewer than the terms. */
  static double[] toNodes(double[] terms, int count) {
    double[] re = new double[2 * count];
    double[] im = new double[2 * count];
    for (int j = 0; j < terms.length; j++) {
      double halfStep = Math.PI * j / (2 * count);
      re[j] = terms[j] * Math.cos(halfStep);
      im[j] = terms[j] * Math.sin(halfStep);
    }
    new FastFourier(2 * count).apply(re, im);
    return Arrays.copyOf(re, count);
  }
}

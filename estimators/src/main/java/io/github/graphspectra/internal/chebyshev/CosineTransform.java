package io.github.graphspectra.internal.chebyshev;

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
    fft(re, im);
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
    fft(re, im);
    return Arrays.copyOf(re, count);
  }

  /** Replaces z by Σ_k z_k exp(+2πi jk/n). */
  private static void fft(double[] re, double[] im) {
    int size = re.length;
    int unusedBits = Integer.numberOfLeadingZeros(size - 1);
    for (int i = 0; i < size; i++) {
      int mirror = Integer.reverse(i) >>> unusedBits;
      if (i < mirror) {
        swap(re, i, mirror);
        swap(im, i, mirror);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = Math.sin(Math.PI * k / half);
        for (int a = k; a < size; a += 2 * half) {
          int b = a + half;
          double turnedRe = re[b] * cos - im[b] * sin;
          double turnedIm = re[b] * sin + im[b] * cos;
          re[b] = re[a] - turnedRe;
          im[b] = im[a] - turnedIm;
          re[a] += turnedRe;
          im[a] += turnedIm;
        }
      }
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}

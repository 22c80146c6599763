package io.github.graphspectra.internal.fft;

import java.util.stream.IntStream;

/** The discrete Fourier transform of one length, which is a power of two. */
public final class FastFourier {
  private final int size;
  private final double[] cosines;
  private final double[] sines;

  /** Prepares the transform of so many values. */
  public FastFourier(int size) {
    this.size = size;
    int half = size / 2;
    cosines = IntStream.range(0, half).mapToDouble(k -> Math.cos(Math.PI * k / half)).toArray();
    sines = IntStream.range(0, half).mapToDouble(k -> Math.sin(Math.PI * k / half)).toArray();
  }

  /** Replaces z by Σ_k z_k exp(+2πi jk/n). */
  public void apply(double[] re, double[] im) {
    int unusedBits = Integer.numberOfLeadingZeros(size - 1);
    for (int i = 0; i < size; i++) {
      int mirror = Integer.reverse(i) >>> unusedBits;
      if (i < mirror) {
        swap(re, i, mirror);
        swap(im, i, mirror);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      int stride = size / (2 * half);
      for (int start = 0; start < size; start += 2 * half) {
        for (int k = 0; k < half; k++) {
          int a = start + k;
          int b = a + half;
          double turnedRe = re[b] * cosines[k * stride] - im[b] * sines[k * stride];
          double turnedIm = re[b] * sines[k * stride] + im[b] * cosines[k * stride];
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

package io.github.graphspectra.internal.fft;

import java.util.Arrays;
import java.util.Collections;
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

  /**
   * Transforms every column of the rows {@code first}, {@code first + stride} and so on. Its loops
   * run along whole rows, which the compiler vectorizes, and the rows' arrays change places.
   */
  void applyToColumns(double[][] re, double[][] im, int first, int stride) {
    int unusedBits = Integer.numberOfLeadingZeros(size - 1);
    for (int i = 0; i < size; i++) {
      int mirror = Integer.reverse(i) >>> unusedBits;
      if (i < mirror) {
        Collections.swap(Arrays.asList(re), first + i * stride, first + mirror * stride);
        Collections.swap(Arrays.asList(im), first + i * stride, first + mirror * stride);
      }
    }
    combine(re, im, first, stride, size / 2);
  }

  /** Depth first, so that most passes find their rows in the cache. */
  private void combine(double[][] re, double[][] im, int first, int stride, int half) {
    if (half > 1) {
      combine(re, im, first, stride, half / 2);
      combine(re, im, first + half * stride, stride, half / 2);
    }
    for (int k = 0; k < half; k++) {
      int a = first + k * stride;
      int b = a + half * stride;
      int turn = k * (size / (2 * half));
      butterfly(re[a], im[a], re[b], im[b], cosines[turn], sines[turn]);
    }
  }

  private static void butterfly(
      double[] re, double[] im, double[] otherRe, double[] otherIm, double cosine, double sine) {
    for (int i = 0; i < re.length; i++) {
      double a = re[i];
      double b = im[i];
      double c = otherRe[i] * cosine - otherIm[i] * sine;
      double d = otherRe[i] * sine + otherIm[i] * cosine;
      re[i] = a + c;
      im[i] = b + d;
      otherRe[i] = a - c;
      otherIm[i] = b - d;
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}

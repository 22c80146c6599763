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
      if (k > 0) {
        rotate(re[b], im[b], cosines[turn], sines[turn]);
      }
      sumAndDifference(re[a], re[b]);
      sumAndDifference(im[a], im[b]);
    }
  }

  private static void rotate(double[] re, double[] im, double cosine, double sine) {
    for (int i = 0; i < re.length; i++) {
      double a = re[i];
      double b = im[i];
      re[i] = a * cosine - b * sine;
      im[i] = a * sine + b * cosine;
    }
  }

  private static void sumAndDifference(double[] first, double[] second) {
    for (int i = 0; i < first.length; i++) {
      double a = first[i];
      double b = second[i];
      first[i] = a + b;
      second[i] = a - b;
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}

package io.github.graphspectra.internal.fft;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Complex values on a grid whose sides are powers of two. Some axes number the rows, the first of
 * them fastest, and the others the columns. Rows may stop short where only zeros follow.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and filled in place.
public record ComplexGrid(int[] rowAxes, int[] columnAxes, double[][] re, double[][] im) {
  /** So many rows and columns stay in the cache while they change places. */
  private static final int TILE = 16;

  /** Returns zeros, with room for so many columns. */
  public static ComplexGrid zeros(int[] rowAxes, int[] columnAxes, int columns) {
    int rows = volume(rowAxes);
    return new ComplexGrid(
        rowAxes, columnAxes, new double[rows][columns], new double[rows][columns]);
  }

  /** Returns the number of places on some axes. */
  public static int volume(int[] axes) {
    return Arrays.stream(axes).reduce(1, (a, b) -> a * b);
  }

  /** Returns, for each place on some axes, the one with the opposite sign on all of them. */
  public static int[] opposites(int[] axes) {
    int[] opposites = new int[volume(axes)];
    int stride = 1;
    for (int length : axes) {
      int mask = (length - 1) * stride;
      for (int place = 0; place < opposites.length; place++) {
        opposites[place] |= -(place & mask) & mask;
      }
      stride *= length;
    }
    return opposites;
  }

  /** Returns the Fourier transform, with rows for columns. It uses up this grid. */
  public ComplexGrid transformed() {
    transformRowAxes();
    ComplexGrid turned = zeros(/* rowAxes= */ columnAxes, /* columnAxes= */ rowAxes, re.length);
    transpose(re, turned.re);
    transpose(im, turned.im);
    turned.transformRowAxes();
    return turned;
  }

  /** Returns the places on some axes that come no later than their opposites. */
  public static int[] halfOf(int[] axes) {
    int[] opposites = opposites(axes);
    return IntStream.range(0, opposites.length).filter(one -> one <= opposites[one]).toArray();
  }

  /**
   * Returns the transform of real values, with a column for each of {@link #halfOf} the rows, as
   * the others are their conjugates. It uses up this grid, whose real parts hold the left half of
   * the values and whose imaginary parts hold the right.
   */
  public ComplexGrid transformedAsReal() {
    transformRowAxes();
    int[] rows = halfOf(rowAxes);
    int[] opposites = opposites(rowAxes);
    ComplexGrid turned = zeros(/* rowAxes= */ columnAxes, /* columnAxes= */ rowAxes, rows.length);
    for (int top = 0; top < rows.length; top += TILE) {
      for (int left = 0, right = re[0].length; left < re[0].length; left++, right++) {
        for (int i = top; i < Math.min(rows.length, top + TILE); i++) {
          double a = re[rows[i]][left] / 2;
          double b = im[rows[i]][left] / 2;
          double c = re[opposites[rows[i]]][left] / 2;
          double d = im[opposites[rows[i]]][left] / 2;
          turned.re[left][i] = a + c;
          turned.im[left][i] = b - d;
          turned.re[right][i] = b + d;
          turned.im[right][i] = c - a;
        }
      }
    }
    turned.transformRowAxes();
    return turned;
  }

  private void transformRowAxes() {
    int stride = 1;
    for (int length : rowAxes) {
      FastFourier fourier = new FastFourier(length);
      for (int line = 0; line < re.length / length; line++) {
        fourier.applyToColumns(re, im, line / stride * stride * length + line % stride, stride);
      }
      stride *= length;
    }
  }

  private static void transpose(double[][] from, double[][] to) {
    for (int top = 0; top < from.length; top += TILE) {
      int bottom = Math.min(from.length, top + TILE);
      for (int column = 0; column < from[0].length; column++) {
        double[] target = to[column];
        for (int row = top; row < bottom; row++) {
          target[row] = from[row][column];
        }
      }
    }
  }
}

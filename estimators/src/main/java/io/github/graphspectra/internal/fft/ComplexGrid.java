package io.github.graphspectra.internal.fft;

import java.util.Arrays;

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

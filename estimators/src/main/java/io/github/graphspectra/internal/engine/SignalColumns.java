package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/** Small jobs on tall matrices, whose columns are signals. */
public final class SignalColumns {
  private SignalColumns() {}

  /** Returns an array of one value. */
  public static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  /** Returns the sum of the products of two arrays. */
  public static double dot(double[] a, double[] b) {
    // Four sums, so that no addition waits for the one before.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of one array to another. */
  public static void addTo(double[] sum, double factor, double[] part) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * part[i];
    }
  }

  /** Returns arrays of one length as the columns of a matrix. */
  public static DenseMatrix asMatrix(List<double[]> columns) {
    return joined(columns.stream().map(one -> DenseMatrix.wrap(one.length, 1, one)).toList());
  }

  /** Returns the cosine of the angle between two arrays. */
  public static double correlation(double[] a, double[] b) {
    return dot(a, b) / Math.sqrt(dot(a, a)) / Math.sqrt(dot(b, b));
  }

  /** Returns the constant signal of norm 1. */
  public static DenseMatrix unitConstant(int nodes) {
    return DenseMatrix.wrap(nodes, 1, filled(nodes, 1 / Math.sqrt(nodes)));
  }

  /** Returns the mean of a product of such matrices and its transpose, which rounding set apart. */
  public static DenseMatrix symmetrized(DenseMatrix product) {
    DenseMatrix symmetric = product.transposed();
    symmetric.add(1, product);
    symmetric.scale(0.5);
    return symmetric;
  }

  /** Returns matrices of one height, side by side. */
  public static DenseMatrix joined(List<DenseMatrix> parts) {
    int columns = parts.stream().mapToInt(DenseMatrix::columns).sum();
    DenseMatrix joined = DenseMatrix.zeros(parts.get(0).rows(), columns);
    int at = 0;
    for (DenseMatrix part : parts) {
      System.arraycopy(part.data(), 0, joined.data(), at, part.data().length);
      at += part.data().length;
    }
    return joined;
  }
}

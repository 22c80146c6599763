package io.github.graphspectra.backend;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.DenseMatrix;

/**
 * A matrix as every eigensolver can take it: finite, exactly symmetric and of moderate size. It is
 * the caller's own matrix, not a copy, if that already was so.
 *
 * @param matrix the caller's matrix divided by two to the power {@code exponent}, which is exact
 */
record SymmetricProblem(DenseMatrix matrix, int exponent) {
  /** Some solvers compare with absolute thresholds, or square their entries. */
  private static final int MODERATE_EXPONENT = 8;

  private static final double ROUNDING_ASYMMETRY = 1e-10;

  /** Rows are read in strips of this height, so that their cache lines serve several columns. */
  private static final int STRIP = 64;

  static SymmetricProblem of(DenseMatrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new InputException("Only a square matrix has eigenvalues, not a " + matrix);
    }
    double largest = Magnitude.largest(matrix.data(), 0, matrix.data().length);
    if (!Double.isFinite(largest)) {
      throw new InputException("The " + matrix + " to decompose holds NaN or an infinity");
    }
    double asymmetry = asymmetry(matrix);
    if (asymmetry > ROUNDING_ASYMMETRY * largest) {
      throw new InputException(
          "The %s to decompose is not symmetric: two mirrored entries differ by %s"
              .formatted(matrix, asymmetry));
    }
    int exponent = largest == 0 ? 0 : Math.getExponent(largest);
    if (asymmetry == 0 && Math.abs(exponent) <= MODERATE_EXPONENT) {
      return new SymmetricProblem(matrix, 0);
    }
    return new SymmetricProblem(scaledSymmetricPart(matrix, -exponent), exponent);
  }

  /** Turns the eigenvalues of {@link #matrix} into those of the caller's matrix, in place. */
  void restoreScale(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.scalb(values[i], exponent);
      if (Double.isInfinite(values[i])) {
        throw new InputException("An eigenvalue of the " + matrix + " overflows; scale it down");
      }
    }
  }

  private static double asymmetry(DenseMatrix matrix) {
    int size = matrix.rows();
    double largest = 0;
    for (int top = 0; top < size; top += STRIP) {
      for (int column = top; column < size; column++) {
        largest = Math.max(largest, asymmetry(matrix.data(), size, top, column));
      }
    }
    return largest;
  }

  private static double asymmetry(double[] data, int size, int top, int column) {
    double largest = 0;
    for (int row = top, end = Math.min(top + STRIP, column); row < end; row++) {
      double gap = Math.abs(data[row + column * size] - data[column + row * size]);
      if (gap > largest) {
        largest = gap;
      }
    }
    return largest;
  }

  private static DenseMatrix scaledSymmetricPart(DenseMatrix matrix, int exponent) {
    double half = Math.scalb(0.5, exponent);
    DenseMatrix part = matrix.transposed();
    part.scale(half);
    part.add(half, matrix);
    return part;
  }
}

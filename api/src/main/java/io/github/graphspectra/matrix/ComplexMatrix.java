package io.github.graphspectra.matrix;

import io.github.graphspectra.InputException;
import org.jspecify.annotations.Nullable;

/** A complex matrix as two real ones. A real matrix stores no imaginary part and costs no more. */
public final class ComplexMatrix {
  private final DenseMatrix real;
  private final @Nullable DenseMatrix imaginary;

  private ComplexMatrix(DenseMatrix real, @Nullable DenseMatrix imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Returns a real matrix backed by {@code real}, which is not copied. */
  public static ComplexMatrix of(DenseMatrix real) {
    return new ComplexMatrix(real, null);
  }

  /** Returns a matrix backed by its two parts, which are not copied. */
  public static ComplexMatrix of(DenseMatrix real, DenseMatrix imaginary) {
    if (real.rows() != imaginary.rows() || real.columns() != imaginary.columns()) {
      throw new InputException("The real part is a " + real + ", the imaginary a " + imaginary);
    }
    return new ComplexMatrix(real, imaginary);
  }

  /** Returns whether no imaginary part is stored. */
  public boolean isReal() {
    return imaginary == null;
  }

  /** Returns the real part, not a copy. */
  public DenseMatrix real() {
    return real;
  }

  /** Returns the imaginary part, not a copy; or new zeros if the matrix is real. */
  public DenseMatrix imaginary() {
    return imaginary == null ? DenseMatrix.zeros(rows(), columns()) : imaginary;
  }

  /** Returns the number of rows. */
  public int rows() {
    return real.rows();
  }

  /** Returns the number of columns. */
  public int columns() {
    return real.columns();
  }

  /** Returns the squared modulus of each entry, as a new matrix. */
  public DenseMatrix squaredModuli() {
    DenseMatrix squares = real.copy();
    double[] entries = squares.data();
    for (int i = 0; i < entries.length; i++) {
      double other = imaginary == null ? 0 : imaginary.data()[i];
      entries[i] = entries[i] * entries[i] + other * other;
    }
    return squares;
  }

  /** Returns a copy of the columns from {@code from} up to, but without, {@code to}. */
  public ComplexMatrix columnRange(int from, int to) {
    return new ComplexMatrix(
        real.columnRange(from, to), imaginary == null ? null : imaginary.columnRange(from, to));
  }
}

package io.github.graphspectra.matrix;

import java.util.Objects;

/** A mutable real matrix in single precision, stored as a {@link DenseMatrix} is. */
public final class FloatMatrix {
  private final int rows;
  private final int columns;
  private final float[] data;

  private FloatMatrix(int rows, int columns, float[] data) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  /** Returns a matrix of zeros. */
  public static FloatMatrix zeros(int rows, int columns) {
    return new FloatMatrix(rows, columns, new float[DenseMatrix.entryCount(rows, columns)]);
  }

  /** Returns a matrix backed by {@code columnMajor}, which is not copied. */
  public static FloatMatrix wrap(int rows, int columns, float[] columnMajor) {
    DenseMatrix.requireFilled(rows, columns, columnMajor.length);
    return new FloatMatrix(rows, columns, columnMajor);
  }

  /** Returns a copy of a matrix, with each entry rounded to single precision. */
  public static FloatMatrix rounded(DenseMatrix matrix) {
    double[] entries = matrix.data();
    float[] rounded = new float[entries.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = (float) entries[i];
    }
    return new FloatMatrix(matrix.rows(), matrix.columns(), rounded);
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the backing array, with entry (i, j) at {@code i + j * rows()}. It is not a copy. */
  public float[] data() {
    return data;
  }

  /** Returns one entry. */
  public float get(int row, int column) {
    return data[Objects.checkIndex(row, rows) + Objects.checkIndex(column, columns) * rows];
  }

  /** Returns a copy in double precision. */
  public DenseMatrix toDense() {
    double[] widened = new double[data.length];
    for (int i = 0; i < widened.length; i++) {
      widened[i] = data[i];
    }
    return DenseMatrix.wrap(rows, columns, widened);
  }

  @Override
  public String toString() {
    return rows + " x " + columns + " matrix";
  }
}

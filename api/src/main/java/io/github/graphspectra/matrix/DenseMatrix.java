package io.github.graphspectra.matrix;

import io.github.graphspectra.InputException;
import java.util.Arrays;
import java.util.Objects;

/** A mutable real matrix, stored column after column in one array, as BLAS expects it. */
public final class DenseMatrix {
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  private final int rows;
  private final int columns;
  private final double[] data;

  private DenseMatrix(int rows, int columns, double[] data) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  /** Returns a matrix of zeros. */
  public static DenseMatrix zeros(int rows, int columns) {
    return new DenseMatrix(rows, columns, new double[entryCount(rows, columns)]);
  }

  /** Returns a matrix backed by {@code columnMajor}, which is not copied. */
  public static DenseMatrix wrap(int rows, int columns, double[] columnMajor) {
    requireFilled(rows, columns, columnMajor.length);
    return new DenseMatrix(rows, columns, columnMajor);
  }

  static int entryCount(int rows, int columns) {
    if (rows < 0 || columns < 0 || (long) rows * columns > MAX_ENTRIES) {
      throw new InputException(
          "A dense matrix holds 0 to " + MAX_ENTRIES + " entries, not " + rows + " x " + columns);
    }
    return rows * columns;
  }

  static void requireFilled(int rows, int columns, int values) {
    if (rows < 0 || columns < 0 || (long) rows * columns != values) {
      throw new InputException(
          values + " values do not fill a " + rows + " x " + columns + " matrix");
    }
  }

  /** Returns a copy of {@code values[row][column]}. */
  public static DenseMatrix ofRows(double[][] values) {
    DenseMatrix matrix = zeros(values.length, values.length == 0 ? 0 : values[0].length);
    for (int row = 0; row < matrix.rows; row++) {
      if (values[row].length != matrix.columns) {
        throw new InputException(
            "Row %s has %s values and row 0 has %s; give every row the same length"
                .formatted(row, values[row].length, matrix.columns));
      }
      for (int column = 0; column < matrix.columns; column++) {
        matrix.set(row, column, values[row][column]);
      }
    }
    return matrix;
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
  public double[] data() {
    return data;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return data[index(row, column)];
  }

  /** Replaces one entry. */
  public void set(int row, int column, double value) {
    data[index(row, column)] = value;
  }

  /** Returns a copy of one column. */
  public double[] column(int column) {
    int start = Objects.checkIndex(column, columns) * rows;
    return Arrays.copyOfRange(data, start, start + rows);
  }

  /** Returns a copy of the columns from {@code from} up to, but without, {@code to}. */
  public DenseMatrix columnRange(int from, int to) {
    Objects.checkFromToIndex(from, to, columns);
    return new DenseMatrix(rows, to - from, Arrays.copyOfRange(data, from * rows, to * rows));
  }

  /** Returns a copy that shares nothing with this matrix. */
  public DenseMatrix copy() {
    return new DenseMatrix(rows, columns, data.clone());
  }

  /** Returns the transpose, as a new matrix. */
  public DenseMatrix transposed() {
    double[] flipped = new double[data.length];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        flipped[column + row * columns] = data[row + column * rows];
      }
    }
    return new DenseMatrix(columns, rows, flipped);
  }

  /** Adds {@code factor * other} to this matrix, in place. */
  public void add(double factor, DenseMatrix other) {
    if (other.rows != rows || other.columns != columns) {
      throw new InputException("Cannot add a " + other + " to a " + this);
    }
    for (int i = 0; i < data.length; i++) {
      data[i] += factor * other.data[i];
    }
  }

  /** Multiplies this matrix by {@code factor}, in place. */
  public void scale(double factor) {
    for (int i = 0; i < data.length; i++) {
      data[i] *= factor;
    }
  }

  /** Multiplies each row by its own factor, in place. */
  public void scaleRows(double[] factors) {
    requireFactors(factors, rows);
    for (int start = 0; start < data.length; start += rows) {
      for (int row = 0; row < rows; row++) {
        data[start + row] *= factors[row];
      }
    }
  }

  /** Multiplies each column by its own factor, in place. */
  public void scaleColumns(double[] factors) {
    requireFactors(factors, columns);
    for (int column = 0; column < columns; column++) {
      for (int i = column * rows; i < (column + 1) * rows; i++) {
        data[i] *= factors[column];
      }
    }
  }

  private void requireFactors(double[] factors, int count) {
    if (factors.length != count) {
      throw new InputException("A " + this + " takes " + count + " factors, not " + factors.length);
    }
  }

  /** Returns a copy as {@code values[row][column]}. */
  public double[][] toRows() {
    DenseMatrix flipped = transposed();
    double[][] values = new double[rows][];
    Arrays.setAll(values, flipped::column);
    return values;
  }

  private int index(int row, int column) {
    return Objects.checkIndex(row, rows) + Objects.checkIndex(column, columns) * rows;
  }

  @Override
  public String toString() {
    return rows + " x " + columns + " matrix";
  }
}

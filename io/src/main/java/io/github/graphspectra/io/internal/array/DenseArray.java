package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.matrix.SparseMatrix;

/** A matrix with every entry stored. */
record DenseArray(int rows, int columns, Packed values, boolean columnMajor)
    implements NumericArray {
  /** So many neighbouring columns share a cache line, if the rows lie together. */
  private static final int STRIP = 8;

  @Override
  public double get(int row, int column) {
    return values.get(columnMajor ? column * rows + row : row * columns + column);
  }

  /** Where rows lie together, a column alone would miss the cache at every entry. */
  @Override
  public void forEachNonZero(SparseMatrix.EntryVisitor visitor) {
    if (columnMajor || columns < 2 * STRIP) {
      NumericArray.super.forEachNonZero(visitor);
      return;
    }
    // Several lines of a row come for little more than one, if the copy stays small.
    double[][] strip = new double[columns < 32 * STRIP ? STRIP : 4 * STRIP][rows];
    for (int first = 0; first < columns; first += strip.length) {
      int width = Math.min(strip.length, columns - first);
      copy(first, width, strip);
      for (int i = 0; i < width; i++) {
        visit(strip[i], first + i, visitor);
      }
    }
  }

  private void copy(int first, int width, double[][] strip) {
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < width; i++) {
        strip[i][row] = get(row, first + i);
      }
    }
  }

  private static void visit(double[] entries, int column, SparseMatrix.EntryVisitor visitor) {
    for (int row = 0; row < entries.length; row++) {
      if (entries[row] != 0) {
        visitor.visit(row, column, entries[row]);
      }
    }
  }
}

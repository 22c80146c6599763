package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.matrix.SparseMatrix;

/** A real matrix from a binary file, dense or sparse. */
public interface NumericArray {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns one entry. */
  double get(int row, int column);

  /** Visits the entries that are not zero. */
  default void forEachNonZero(SparseMatrix.EntryVisitor visitor) {
    for (int column = 0; column < columns(); column++) {
      for (int row = 0; row < rows(); row++) {
        double value = get(row, column);
        if (value != 0) {
          visitor.visit(row, column, value);
        }
      }
    }
  }

  /** Returns "3 x 4". */
  default String shape() {
    return rows() + " x " + columns();
  }
}

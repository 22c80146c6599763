package io.github.graphspectra.backend;

import io.github.graphspectra.InputException;

/** The sizes of a product of a {@code rows x inner} and an {@code inner x columns} matrix. */
record ProductShape(int rows, int inner, int columns) {
  static ProductShape of(int leftRows, int leftColumns, int rightRows, int rightColumns) {
    if (leftColumns != rightRows) {
      throw new InputException(
          "Cannot multiply a %s x %s matrix by a %s x %s one; the inner sizes must agree"
              .formatted(leftRows, leftColumns, rightRows, rightColumns));
    }
    return new ProductShape(leftRows, leftColumns, rightColumns);
  }

  boolean isEmpty() {
    return rows == 0 || inner == 0 || columns == 0;
  }

  /** Refuses a backend's product of any other shape. */
  void verify(int productRows, int productColumns) {
    if (productRows != rows || productColumns != columns) {
      throw new BackendException(
          "the product is a %s x %s matrix of the wrong shape"
              .formatted(productRows, productColumns));
    }
  }
}

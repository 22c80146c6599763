package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;

/** Whether a factor of a product is transposed first. A complex factor is also conjugated. */
public enum Transpose {
  /** The factor as it is. */
  NO,
  /** The factor's transpose. */
  YES;

  /** Returns the number of rows that the factor has in the product. */
  public int rows(DenseMatrix factor) {
    return this == YES ? factor.columns() : factor.rows();
  }

  /** Returns the number of rows that the factor has in the product. */
  public int rows(FloatMatrix factor) {
    return this == YES ? factor.columns() : factor.rows();
  }

  /** Returns the number of columns that the factor has in the product. */
  public int columns(DenseMatrix factor) {
    return this == YES ? factor.rows() : factor.columns();
  }

  /** Returns the number of columns that the factor has in the product. */
  public int columns(FloatMatrix factor) {
    return this == YES ? factor.rows() : factor.columns();
  }
}

package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.SplittableRandom;

/** Tests a sparse factor on one pseudo-random vector, in time linear in its entries. */
final class CholeskyCheck {
  private static final double TOLERANCE = 1e-10;

  private CholeskyCheck() {}

  /** Returns the factor R, unless it is not triangular or RᵀR is not the matrix. */
  static SparseMatrix verified(SparseMatrix factor, SparseMatrix matrix) {
    int size = matrix.size();
    if (factor.size() != size) {
      throw new BackendException("the factor has " + factor.size() + " rows, and not " + size);
    }
    double[] vector = new SplittableRandom(size).doubles(size, -1, 1).toArray();
    double[] halfway = factor.times(vector);
    double[] residual = matrix.times(vector);
    for (int row = 0; row < size; row++) {
      int first = factor.rowStart(row);
      int end = factor.rowStart(row + 1);
      if (first == end || factor.column(first) != row || !(factor.value(first) > 0)) {
        throw new BackendException("the factor is not upper triangular with a positive diagonal");
      }
      for (int entry = first; entry < end; entry++) {
        residual[factor.column(entry)] -= factor.value(entry) * halfway[row];
      }
    }
    if (!(Magnitude.largest(residual, 0, size) <= TOLERANCE * matrix.largestModulus())) {
      throw new BackendException("the factor does not give back the matrix");
    }
    return factor;
  }
}

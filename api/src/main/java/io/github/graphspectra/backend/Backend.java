package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;

/**
 * A linear-algebra library, found by {@link java.util.ServiceLoader}.
 *
 * <p>A backend must be safe to call from several threads, must leave its arguments untouched, and
 * must throw rather than return a result it could not compute. {@link LinearAlgebra} does the rest
 * once for all of them: it checks shapes, sorts eigenvalues, fixes signs and verifies the result.
 *
 * <p>Every backend that is present is constructed, so the constructor must be cheap and leave the
 * library alone. A backend counts as loaded once it has multiplied two 1 x 1 matrices; if that
 * throws, the next one takes over.
 */
public interface Backend {
  /** Returns the lower-case name by which users choose this backend. */
  String name();

  /** Returns the rank of this backend: without a name, the highest that loads is chosen. */
  default int priority() {
    return 0;
  }

  /**
   * Returns a rough guess at the seconds that loading and then {@link #eigen} take for a matrix of
   * this size. It only decides whether the automatic solver prefers to do without eigenvectors.
   */
  default double eigenSeconds(int size) {
    return 1.5e-9 * size * size * size;
  }

  /** Returns a new matrix, the product of two that are transposed first if asked. None is empty. */
  DenseMatrix multiply(DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB);

  /**
   * Returns the same product in single precision. The default rounds the one in double. Callers
   * share these products among their own threads, so one should stay on the thread that calls.
   */
  default FloatMatrix multiply(
      FloatMatrix a, Transpose transposeA, FloatMatrix b, Transpose transposeB) {
    DenseMatrix left = a.toDense();
    return FloatMatrix.rounded(multiply(left, transposeA, a == b ? left : b.toDense(), transposeB));
  }

  /**
   * Returns all eigenpairs, in new arrays, in any order and with any signs. The matrix is finite,
   * exactly symmetric, not empty, and either zero or scaled so that its largest entry lies between
   * 0.001 and 1000.
   */
  Eigenpairs eigen(DenseMatrix symmetric);

  /** Prepares a matrix for products with panels, or returns nothing if the library cannot. */
  default Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
    return Optional.empty();
  }

  /**
   * Returns the time of a {@link #sparseProduct} with so many rows, as a multiple of that of the
   * built-in loops. Below 1 it takes their place. It must be declared, and not measured while
   * running, so that results can be repeated.
   */
  default double sparseProductCost(int size) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the upper triangular R with a positive diagonal for which RᵀR is the matrix, or nothing
   * if the library cannot. The matrix is exactly symmetric, and comes in an order that keeps R
   * sparse, which must not be changed. Throws if it is not positive definite.
   */
  default Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
    return Optional.empty();
  }

  /** Returns the same as {@link #sparseProductCost}, for {@link #cholesky}. */
  default double choleskyCost(int size) {
    return Double.POSITIVE_INFINITY;
  }
}

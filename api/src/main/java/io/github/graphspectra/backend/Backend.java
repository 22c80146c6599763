package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;

/**
 * A linear-algebra library, found by {@link java.util.ServiceLoader}.
 *
 * <p>A backend must be safe to call from several threads, must leave its arguments untouched, and
 * must throw rather than return a result it could not compute. {@link LinearAlgebra} does the rest
 * once for all of them: it checks shapes, sorts eigenvalues, fixes signs and verifies the result.
 */
public interface Backend {
  /** Returns the lower-case name by which users choose this backend. */
  String name();

  /** Returns the rank of this backend: without a name, the highest that loads is chosen. */
  default int priority() {
    return 0;
  }

  /**
   * Loads what the backend needs, such as native code, and throws if it cannot. The constructor
   * must stay cheap, since every backend on the class path is constructed.
   */
  default void load() {}

  /**
   * Returns a rough guess at the seconds that loading and then {@link #eigen} take for a matrix of
   * this size. It only decides whether the automatic solver prefers to do without eigenvectors.
   */
  default double eigenSeconds(int size) {
    return 1.5e-9 * size * size * size;
  }

  /** Returns the product of two matrices, each transposed first if asked. No dimension is zero. */
  DenseMatrix multiply(DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB);

  /** Returns all eigenpairs of a finite symmetric matrix, in any order and with any signs. */
  Eigenpairs eigen(DenseMatrix symmetric);
}

package io.github.graphspectra.backend.ejml;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;

/**
 * Pure-Java linear algebra by EJML, on one thread. It computes in doubles throughout, since EJML's
 * jars for floats share packages with those for doubles, which the module path forbids.
 */
public final class EjmlBackend implements Backend {
  /** Creates the backend without touching EJML. */
  public EjmlBackend() {}

  @Override
  public String name() {
    return "ejml";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public double eigenSeconds(int size) {
    return 0.03 + 1.5e-9 * Math.pow(size, 3);
  }

  @Override
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    return Ejml.multiply(a, transposeA, b, transposeB);
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    return Ejml.eigen(symmetric);
  }

  @Override
  public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
    return Optional.of(EjmlSparse.product(matrix));
  }

  @Override
  public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
    return Optional.of(EjmlSparse.cholesky(matrix));
  }
}

package io.github.graphspectra.backend.commonsmath;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;

/** Pure-Java linear algebra by Apache Commons Math, on one thread. */
public final class CommonsMathBackend implements Backend {
  /** Creates the backend without touching Commons Math. */
  public CommonsMathBackend() {}

  @Override
  public String name() {
    return "commonsmath";
  }

  @Override
  public int priority() {
    return 10;
  }

  /** The solver strides across rows, so its cost per operation grows as it leaves the cache. */
  @Override
  public double eigenSeconds(int size) {
    return 0.05 + Math.min(2e-9 + 5e-12 * size, 1.5e-8) * Math.pow(size, 3);
  }

  @Override
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    return CommonsMath.multiply(a, transposeA, b, transposeB);
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    return CommonsMath.eigen(symmetric);
  }

  /** The library numbers the places of a sparse matrix by an {@code int}, which limits its size. */
  @Override
  public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
    boolean fits = matrix.size() > 0 && (long) matrix.size() * matrix.size() < Integer.MAX_VALUE;
    return fits ? Optional.of(CommonsMath.sparseProduct(matrix)) : Optional.empty();
  }
}

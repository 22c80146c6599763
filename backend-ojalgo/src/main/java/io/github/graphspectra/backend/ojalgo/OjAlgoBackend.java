package io.github.graphspectra.backend.ojalgo;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;

/** Pure-Java linear algebra by ojAlgo, with threaded products. */
public final class OjAlgoBackend implements Backend {
  /** Creates the backend without touching ojAlgo. */
  public OjAlgoBackend() {}

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public double eigenSeconds(int size) {
    return 0.15 + 1.2e-9 * Math.pow(size, 3);
  }

  @Override
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    return OjAlgo.multiply(a, transposeA, b, transposeB);
  }

  @Override
  public FloatMatrix multiply(
      FloatMatrix a, Transpose transposeA, FloatMatrix b, Transpose transposeB) {
    return OjAlgo.multiply(a, transposeA, b, transposeB);
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    return OjAlgo.eigen(symmetric);
  }

  @Override
  public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
    return Optional.of(OjAlgoSparse.product(matrix));
  }

  @Override
  public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
    return Optional.of(OjAlgoSparse.cholesky(matrix));
  }
}

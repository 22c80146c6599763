package io.github.graphspectra.backend.ojalgo;

import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R032Store;
import org.ojalgo.matrix.store.R064Store;

/** The calls to ojAlgo, kept apart so that the backend can be listed without its library. */
final class OjAlgo {
  private OjAlgo() {}

  static DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    DenseMatrix product = DenseMatrix.zeros(transposeA.rows(a), transposeB.columns(b));
    view(product).fillByMultiplying(factor(a, transposeA), factor(b, transposeB));
    return product;
  }

  static FloatMatrix multiply(
      FloatMatrix a, Transpose transposeA, FloatMatrix b, Transpose transposeB) {
    FloatMatrix product = FloatMatrix.zeros(transposeA.rows(a), transposeB.columns(b));
    R032Store.wrap(product.data(), product.rows())
        .fillByMultiplying(factor(a, transposeA), factor(b, transposeB));
    return product;
  }

  static Eigenpairs eigen(DenseMatrix symmetric) {
    int size = symmetric.rows();
    Eigenvalue<Double> solver = Eigenvalue.R064.make(size, true);
    if (!solver.decompose(view(symmetric))) {
      throw new BackendException("ojAlgo's eigensolver did not converge");
    }
    double[] values = new double[size];
    solver.getEigenvalues(values, Optional.empty());
    DenseMatrix vectors = DenseMatrix.zeros(size, size);
    solver.getV().supplyTo(view(vectors));
    return new Eigenpairs(values, vectors);
  }

  private static R064Store factor(DenseMatrix matrix, Transpose transpose) {
    return view(transpose == Transpose.YES ? matrix.transposed() : matrix);
  }

  private static R032Store factor(FloatMatrix matrix, Transpose transpose) {
    R032Store view = R032Store.wrap(matrix.data(), matrix.rows());
    return transpose == Transpose.YES ? R032Store.FACTORY.transpose(view) : view;
  }

  private static R064Store view(DenseMatrix matrix) {
    return R064Store.wrap(matrix.data(), matrix.rows());
  }
}

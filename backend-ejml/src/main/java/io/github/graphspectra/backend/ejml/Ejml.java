package io.github.graphspectra.backend.ejml;

import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The calls to EJML, kept apart so that the backend can be listed without its library. */
final class Ejml {
  private Ejml() {}

  /** EJML stores by rows, so it sees every matrix transposed and computes (AB)' as B'A'. */
  static DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    DenseMatrix product = DenseMatrix.zeros(transposeA.rows(a), transposeB.columns(b));
    DMatrixRMaj left = transposedView(b);
    DMatrixRMaj right = transposedView(a);
    DMatrixRMaj result = transposedView(product);
    if (transposeA == Transpose.NO && transposeB == Transpose.NO) {
      CommonOps_DDRM.mult(left, right, result);
    } else if (transposeA == Transpose.NO) {
      CommonOps_DDRM.multTransA(left, right, result);
    } else if (transposeB == Transpose.NO) {
      CommonOps_DDRM.multTransB(left, right, result);
    } else {
      CommonOps_DDRM.multTransAB(left, right, result);
    }
    return product;
  }

  static Eigenpairs eigen(DenseMatrix symmetric) {
    int size = symmetric.rows();
    var solver = DecompositionFactory_DDRM.eig(size, true, true);
    if (!solver.decompose(transposedView(solver.inputModified() ? symmetric.copy() : symmetric))) {
      throw new BackendException("EJML's eigensolver did not converge");
    }
    double[] values = new double[size];
    DenseMatrix vectors = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      values[i] = solver.getEigenvalue(i).real;
      System.arraycopy(solver.getEigenVector(i).data, 0, vectors.data(), i * size, size);
    }
    return new Eigenpairs(values, vectors);
  }

  private static DMatrixRMaj transposedView(DenseMatrix matrix) {
    return DMatrixRMaj.wrap(matrix.columns(), matrix.rows(), matrix.data());
  }
}

package io.github.graphspectra.backend.ejml;

import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** The calls to EJML's sparse matrices. It stores them by columns, and so sees ours transposed. */
final class EjmlSparse {
  private EjmlSparse() {}

  static SparseProduct product(SparseMatrix matrix) {
    DMatrixSparseCSC transposed = transposed(matrix);
    return (panel, product) -> {
      DMatrixRMaj vectors = DMatrixRMaj.wrap(panel.columns(), panel.rows(), panel.toDense().data());
      double[] result = CommonOps_DSCC.multTransA(transposed, vectors, null, null).data;
      for (int i = 0; i < result.length; i++) {
        product.data()[i] = (float) result[i];
      }
    };
  }

  static SparseMatrix cholesky(SparseMatrix matrix) {
    var solver = new CholeskyUpLooking_DSCC();
    if (!solver.decompose(transposed(matrix))) {
      throw new BackendException("EJML found the matrix not positive definite");
    }
    DMatrixSparseCSC lower = solver.getL();
    SparseMatrix.Builder upper = SparseMatrix.builder(matrix.size(), lower.nz_length);
    for (int row = 0; row < matrix.size(); row++) {
      for (int entry = lower.col_idx[row]; entry < lower.col_idx[row + 1]; entry++) {
        upper.add(row, lower.nz_rows[entry], lower.nz_values[entry]);
      }
    }
    return upper.build();
  }

  private static DMatrixSparseCSC transposed(SparseMatrix matrix) {
    DMatrixSparseCSC copy = new DMatrixSparseCSC(matrix.size(), matrix.size(), matrix.entryCount());
    Arrays.setAll(copy.col_idx, matrix::rowStart);
    Arrays.setAll(copy.nz_rows, matrix::column);
    Arrays.setAll(copy.nz_values, matrix::value);
    copy.nz_length = matrix.entryCount();
    copy.indicesSorted = true;
    return copy;
  }
}

package io.github.graphspectra.backend.commonsmath;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** The calls to Commons Math, kept apart so that the backend can be listed without its library. */
final class CommonsMath {
  private CommonsMath() {}

  static DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    return DenseMatrix.ofRows(blocks(a, transposeA).multiply(blocks(b, transposeB)).getData());
  }

  static Eigenpairs eigen(DenseMatrix symmetric) {
    int size = symmetric.rows();
    var solver = new EigenDecomposition(new Array2DRowRealMatrix(columns(symmetric), false));
    DenseMatrix vectors = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(solver.getEigenvector(i).toArray(), 0, vectors.data(), i * size, size);
    }
    return new Eigenpairs(solver.getRealEigenvalues(), vectors);
  }

  static SparseProduct sparseProduct(SparseMatrix matrix) {
    var sparse = new OpenMapRealMatrix(matrix.size(), matrix.size());
    matrix.forEach(sparse::setEntry);
    return (panel, product) -> {
      RealMatrix result =
          sparse.multiply(new Array2DRowRealMatrix(columns(panel.toDense()), false));
      int width = panel.rows();
      for (int i = 0; i < product.data().length; i++) {
        product.data()[i] = (float) result.getEntry(i / width, i % width);
      }
    };
  }

  private static BlockRealMatrix blocks(DenseMatrix matrix, Transpose transpose) {
    var transposed = new BlockRealMatrix(columns(matrix));
    return transpose == Transpose.YES ? transposed : transposed.transpose();
  }

  private static double[][] columns(DenseMatrix matrix) {
    double[][] columns = new double[matrix.columns()][];
    Arrays.setAll(columns, matrix::column);
    return columns;
  }
}

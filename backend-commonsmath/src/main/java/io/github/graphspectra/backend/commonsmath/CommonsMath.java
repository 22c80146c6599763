package io.github.graphspectra.backend.commonsmath;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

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

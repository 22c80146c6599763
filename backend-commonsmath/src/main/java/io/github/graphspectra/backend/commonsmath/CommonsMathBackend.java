package io.github.graphspectra.backend.commonsmath;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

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
    return DenseMatrix.ofRows(blocks(a, transposeA).multiply(blocks(b, transposeB)).getData());
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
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

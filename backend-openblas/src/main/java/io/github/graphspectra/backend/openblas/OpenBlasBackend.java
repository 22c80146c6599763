package io.github.graphspectra.backend.openblas;

import static org.bytedeco.openblas.global.openblas.CblasColMajor;
import static org.bytedeco.openblas.global.openblas.CblasLower;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasTrans;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas.cblas_ssyrk;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;

/**
 * Native, threaded linear algebra by OpenBLAS: {@code gemm} and {@code syrk} in both precisions,
 * and LAPACK's {@code dsyevd}.
 *
 * <p>Arrays cross into native code as copies, never pinned, so a long decomposition does not hold
 * up the garbage collector.
 */
public final class OpenBlasBackend implements Backend {
  private static final byte WITH_VECTORS = 'V';
  private static final byte LOWER_TRIANGLE = 'L';

  /** Beyond this, the 2 N^2 numbers of dsyevd's workspace overflow LAPACK's 32-bit count. */
  private static final int MAX_SIZE = 32_766;

  /**
   * Threads gain little on a decomposition of so few rows, or a Gram matrix of half as many. Beside
   * other work they lose much, by waiting for each other.
   */
  private static final int LARGEST_UNTHREADED = 512;

  /** Creates the backend without loading native code. */
  public OpenBlasBackend() {}

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  public int priority() {
    return 40;
  }

  @Override
  public double eigenSeconds(int size) {
    return 0.5 + 1e-10 * Math.pow(size, 3);
  }

  @Override
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    if (a == b && transposeA != transposeB) {
      return gram(a, transposeA);
    }
    DenseMatrix product = DenseMatrix.zeros(transposeA.rows(a), transposeB.columns(b));
    try (Workspace workspace = Workspace.holding(a, b, product)) {
      DoublePointer result = workspace.roomFor(product);
      ExitGuard.run(
          () ->
              cblas_dgemm(
                  CblasColMajor,
                  flag(transposeA),
                  flag(transposeB),
                  product.rows(),
                  product.columns(),
                  transposeA.columns(a),
                  1,
                  workspace.copyOf(a),
                  a.rows(),
                  workspace.copyOf(b),
                  b.rows(),
                  0,
                  result,
                  product.rows()));
      result.get(product.data());
    }
    return product;
  }

  @Override
  public FloatMatrix multiply(
      FloatMatrix a, Transpose transposeA, FloatMatrix b, Transpose transposeB) {
    if (a.data() == b.data() && a.rows() == b.rows() && transposeA != transposeB) {
      return gram(a, transposeA);
    }
    FloatMatrix product = FloatMatrix.zeros(transposeA.rows(a), transposeB.columns(b));
    try (Workspace workspace = Workspace.holding(a, b, product)) {
      FloatPointer result = workspace.roomFor(product);
      OwnThread.run(
          () ->
              cblas_sgemm(
                  CblasColMajor,
                  flag(transposeA),
                  flag(transposeB),
                  product.rows(),
                  product.columns(),
                  transposeA.columns(a),
                  1,
                  workspace.copyOf(a),
                  a.rows(),
                  workspace.copyOf(b),
                  b.rows(),
                  0,
                  result,
                  product.rows()));
      result.get(product.data());
    }
    return product;
  }

  /** A matrix times its own transpose is symmetric, and so takes half the work. */
  private static DenseMatrix gram(DenseMatrix a, Transpose first) {
    int size = first.rows(a);
    DenseMatrix product = DenseMatrix.zeros(size, size);
    try (Workspace workspace = Workspace.holding(a, product)) {
      DoublePointer result = workspace.roomFor(product);
      run(
          size <= LARGEST_UNTHREADED / 2,
          () ->
              cblas_dsyrk(
                  CblasColMajor,
                  CblasLower,
                  flag(first),
                  size,
                  first.columns(a),
                  1,
                  workspace.copyOf(a),
                  a.rows(),
                  0,
                  result,
                  size));
      result.get(product.data());
    }
    for (int column = 1; column < size; column++) {
      for (int row = 0; row < column; row++) {
        product.set(row, column, product.get(column, row));
      }
    }
    return product;
  }

  private static FloatMatrix gram(FloatMatrix a, Transpose first) {
    int size = first.rows(a);
    FloatMatrix product = FloatMatrix.zeros(size, size);
    float[] entries = product.data();
    try (Workspace workspace = Workspace.holding(a, product)) {
      FloatPointer result = workspace.roomFor(product);
      OwnThread.run(
          () ->
              cblas_ssyrk(
                  CblasColMajor,
                  CblasLower,
                  flag(first),
                  size,
                  first.columns(a),
                  1,
                  workspace.copyOf(a),
                  a.rows(),
                  0,
                  result,
                  size));
      result.get(entries);
    }
    for (int column = 1; column < size; column++) {
      for (int row = 0; row < column; row++) {
        entries[row + column * size] = entries[column + row * size];
      }
    }
    return product;
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    int size = symmetric.rows();
    if (size > MAX_SIZE) {
      throw new BackendException("LAPACK's dsyevd takes at most " + MAX_SIZE + " rows");
    }
    double[] values = new double[size];
    DenseMatrix vectors = symmetric.copy();
    run(size <= LARGEST_UNTHREADED, () -> decompose(vectors.data(), values));
    return new Eigenpairs(values, vectors);
  }

  private static void run(boolean unthreaded, Runnable call) {
    if (unthreaded) {
      OwnThread.run(call);
    } else {
      ExitGuard.run(call);
    }
  }

  private static void decompose(double[] matrix, double[] values) {
    int size = values.length;
    int status =
        LAPACKE_dsyevd(LAPACK_COL_MAJOR, WITH_VECTORS, LOWER_TRIANGLE, size, matrix, size, values);
    if (status != 0) {
      throw new BackendException("LAPACK's dsyevd failed with status " + status);
    }
  }

  private static int flag(Transpose transpose) {
    return transpose == Transpose.YES ? CblasTrans : CblasNoTrans;
  }
}

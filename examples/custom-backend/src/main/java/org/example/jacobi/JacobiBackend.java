package org.example.jacobi;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;

/** A backend with no library: products by plain loops, eigenpairs by Jacobi's rotations. */
public final class JacobiBackend implements Backend {
  private static final int MAX_SWEEPS = 60;

  @Override
  public String name() {
    return "jacobi";
  }

  @Override
  public double eigenSeconds(int size) {
    return 5e-8 * Math.pow(size, 3);
  }

  @Override
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    DenseMatrix left = transposeA == Transpose.YES ? a.transposed() : a;
    DenseMatrix right = transposeB == Transpose.YES ? b.transposed() : b;
    DenseMatrix product = DenseMatrix.zeros(left.rows(), right.columns());
    for (int j = 0; j < right.columns(); j++) {
      for (int k = 0; k < left.columns(); k++) {
        for (int i = 0; i < left.rows(); i++) {
          product.set(i, j, product.get(i, j) + left.get(i, k) * right.get(k, j));
        }
      }
    }
    return product;
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    int size = symmetric.rows();
    double negligible = 1e-15 * Arrays.stream(symmetric.data()).map(Math::abs).max().orElse(0);
    DenseMatrix a = symmetric.copy();
    DenseMatrix vectors = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      vectors.set(i, i, 1);
    }
    for (int sweeps = 0; sweep(a, vectors, negligible); sweeps++) {
      if (sweeps == MAX_SWEEPS) {
        throw new BackendException("Jacobi's rotations did not converge");
      }
    }
    double[] values = new double[size];
    Arrays.setAll(values, i -> a.get(i, i));
    return new Eigenpairs(values, vectors);
  }

  /** Rotates each entry off the diagonal to zero in turn, and returns whether any needed it. */
  private static boolean sweep(DenseMatrix a, DenseMatrix vectors, double negligible) {
    int size = a.rows();
    boolean rotated = false;
    for (int q = 1; q < size; q++) {
      for (int p = 0; p < q; p++) {
        if (Math.abs(a.get(p, q)) > negligible) {
          double angle = Math.atan(2 * a.get(p, q) / (a.get(q, q) - a.get(p, p))) / 2;
          rotate(vectors.data(), size, p * size, q * size, 1, angle);
          rotate(a.data(), size, p * size, q * size, 1, angle);
          rotate(a.data(), size, p, q, size, angle);
          rotated = true;
        }
      }
    }
    return rotated;
  }

  /** Rotates the two columns, or the two rows, whose entries start at p and q. */
  private static void rotate(double[] data, int size, int p, int q, int stride, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int k = 0; k < size * stride; k += stride) {
      double first = data[p + k];
      data[p + k] = cos * first - sin * data[q + k];
      data[q + k] = sin * first + cos * data[q + k];
    }
  }
}

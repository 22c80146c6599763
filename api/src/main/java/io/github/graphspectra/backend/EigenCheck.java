package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.SplittableRandom;

/**
 * Verifies A V = V diag(values) and V'V = I in O(N^2), by applying both sides to one pseudo-random
 * vector, as in Freivalds' check of a product. Every eigenpair has a weight of at least 1 in it.
 */
final class EigenCheck {
  private static final double TOLERANCE = 1e-10;
  private static final long SEED = 1;

  private EigenCheck() {}

  /** Returns {@code pairs} if they decompose the matrix, and throws if not. */
  static Eigenpairs verified(DenseMatrix matrix, Eigenpairs pairs) {
    int size = matrix.rows();
    double[] values = pairs.values();
    DenseMatrix vectors = pairs.vectors();
    if (values.length != size || vectors.rows() != size || vectors.columns() != size) {
      throw new BackendException(
          "a " + matrix + " gave " + values.length + " eigenvalues and a " + vectors);
    }
    double[] weights = new SplittableRandom(SEED).doubles(size, 1, 2).toArray();
    double[] mixture = new double[size];
    double[] image = new double[size];
    for (int i = 0; i < size; i++) {
      addColumn(weights[i], vectors.data(), i, mixture);
      addColumn(weights[i] * values[i], vectors.data(), i, image);
    }
    double limit = TOLERANCE * Math.sqrt(size);
    require("orthonormal", mismatch(vectors, mixture, weights), limit);
    require(
        "eigenvectors",
        mismatch(matrix, mixture, image),
        limit * Magnitude.largest(values, 0, size));
    return pairs;
  }

  private static void require(String property, double error, double limit) {
    if (!Double.isFinite(error) || error > limit) {
      throw new BackendException("its vectors are not " + property + " (error " + error + ")");
    }
  }

  /** Returns the length of {@code matrix' * vector - expected}. */
  private static double mismatch(DenseMatrix matrix, double[] vector, double[] expected) {
    double squares = 0;
    for (int column = 0; column < expected.length; column++) {
      double gap = dotColumn(matrix.data(), column, vector) - expected[column];
      squares += gap * gap;
    }
    return Math.sqrt(squares);
  }

  private static void addColumn(double factor, double[] matrix, int column, double[] sum) {
    int start = column * sum.length;
    for (int row = 0; row < sum.length; row++) {
      sum[row] += factor * matrix[start + row];
    }
  }

  private static double dotColumn(double[] matrix, int column, double[] vector) {
    int start = column * vector.length;
    double sum = 0;
    for (int row = 0; row < vector.length; row++) {
      sum += matrix[start + row] * vector[row];
    }
    return sum;
  }
}

package io.github.graphspectra.backend.tck;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** Test matrices, and a product that owes nothing to any backend. */
final class Matrices {
  private Matrices() {}

  static DenseMatrix random(int rows, int columns, long seed) {
    double[] entries = new SplittableRandom(seed).doubles((long) rows * columns, -1, 1).toArray();
    return DenseMatrix.wrap(rows, columns, entries);
  }

  static DenseMatrix randomSymmetric(int size, long seed) {
    DenseMatrix matrix = random(size, size, seed);
    matrix.add(1, matrix.transposed());
    return matrix;
  }

  static DenseMatrix diagonal(double... values) {
    DenseMatrix matrix = DenseMatrix.zeros(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      matrix.set(i, i, values[i]);
    }
    return matrix;
  }

  /** Returns the Laplacian of the graph with the given weight between nodes i and j, for i < j. */
  static DenseMatrix laplacian(int size, ToDoubleBiFunction<Integer, Integer> weights) {
    DenseMatrix matrix = DenseMatrix.zeros(size, size);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < j; i++) {
        double weight = weights.applyAsDouble(i, j);
        matrix.set(i, j, -weight);
        matrix.set(j, i, -weight);
        matrix.set(i, i, matrix.get(i, i) + weight);
        matrix.set(j, j, matrix.get(j, j) + weight);
      }
    }
    return matrix;
  }

  /** Returns a matrix with about three entries in a row, and none in every seventh. */
  static SparseMatrix randomSparse(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SparseMatrix.Builder matrix = SparseMatrix.builder(size);
    for (int entry = 0; entry < 3 * size; entry++) {
      int row = random.nextInt(size);
      matrix.add(row, random.nextInt(size), row % 7 == 6 ? 0 : random.nextDouble(-1, 1));
    }
    return matrix.build();
  }

  /** Returns the Laplacian of a random sparse graph, plus a multiple of the identity. */
  static SparseMatrix shiftedLaplacian(int size, double shift) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size);
    randomSparse(size, size)
        .forEach(
            (i, j, value) -> {
              double weight = Math.abs(value);
              matrix.add(i, j, -weight).add(j, i, -weight).add(i, i, weight).add(j, j, weight);
            });
    for (int row = 0; row < size; row++) {
      matrix.add(row, row, shift);
    }
    return matrix.build();
  }

  static DenseMatrix product(DenseMatrix a, DenseMatrix b) {
    DenseMatrix product = DenseMatrix.zeros(a.rows(), b.columns());
    for (int column = 0; column < b.columns(); column++) {
      for (int row = 0; row < a.rows(); row++) {
        double sum = 0;
        for (int k = 0; k < a.columns(); k++) {
          sum += a.get(row, k) * b.get(k, column);
        }
        product.set(row, column, sum);
      }
    }
    return product;
  }
}

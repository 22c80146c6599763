package io.github.graphspectra.backend.ojalgo;

import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;

/**
 * The calls to ojAlgo's sparse matrices. It stores them by columns, and so sees ours transposed.
 */
final class OjAlgoSparse {
  private OjAlgoSparse() {}

  /** The library's product takes one vector of doubles at a time. */
  static SparseProduct product(SparseMatrix matrix) {
    R064CSC transposed = transposed(matrix);
    return (panel, product) -> {
      int width = panel.rows();
      double[] vector = new double[panel.columns()];
      double[] result = new double[vector.length];
      for (int row = 0; row < width; row++) {
        for (int node = 0; node < vector.length; node++) {
          vector[node] = panel.data()[row + width * node];
        }
        R064CSC.multiply(result, vector, transposed);
        for (int node = 0; node < vector.length; node++) {
          product.data()[row + width * node] = (float) result[node];
        }
      }
    };
  }

  /** The library factors one triangle as LDLᵀ. */
  static SparseMatrix cholesky(SparseMatrix matrix) {
    SparseMatrix.Builder lower = SparseMatrix.builder(matrix.size(), matrix.entryCount());
    matrix.forEach((row, column, value) -> lower.add(row, column, column <= row ? value : 0));
    SparseQDLDL solver = new SparseQDLDL();
    if (!solver.factor(transposed(lower.build()))) {
      throw notPositiveDefinite();
    }
    MatrixStore<Double> pivots = solver.getD();
    double[] roots = new double[matrix.size()];
    SparseMatrix.Builder upper = SparseMatrix.builder(matrix.size(), matrix.entryCount());
    for (int row = 0; row < roots.length; row++) {
      roots[row] = Math.sqrt(pivots.doubleValue(row, row));
      if (!(roots[row] > 0)) {
        throw notPositiveDefinite();
      }
      upper.add(row, row, roots[row]);
    }
    MatrixStore<Double> factor = solver.getL();
    visitFill(
        matrix,
        (row, column) -> upper.add(column, row, roots[column] * factor.doubleValue(row, column)));
    return upper.build();
  }

  /**
   * Visits the places below the diagonal that the factor fills, by walking up the elimination tree.
   * The library would list them only by trying all N².
   */
  private static void visitFill(SparseMatrix matrix, BiConsumer<Integer, Integer> visitor) {
    int[] parents = new int[matrix.size()];
    int[] lastRows = new int[matrix.size()];
    matrix.forEach(
        (row, start, value) -> {
          for (int column = start;
              column < row && lastRows[column] < row;
              column = parents[column]) {
            parents[column] = lastRows[column] == 0 ? row : parents[column];
            lastRows[column] = row;
            visitor.accept(row, column);
          }
        });
  }

  private static BackendException notPositiveDefinite() {
    return new BackendException("ojAlgo found the matrix not positive definite");
  }

  private static R064CSC transposed(SparseMatrix matrix) {
    return new R064CSC(
        matrix.size(),
        matrix.size(),
        IntStream.range(0, matrix.entryCount()).mapToDouble(matrix::value).toArray(),
        IntStream.range(0, matrix.entryCount()).map(matrix::column).toArray(),
        IntStream.rangeClosed(0, matrix.size()).map(matrix::rowStart).toArray());
  }
}

package io.github.graphspectra.internal.nullmodel;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * Orthonormal patterns over the nodes, on which the broad part of a map lies.
 *
 * @param blocks the rows of each {@linkplain Geometry#BLOCK block} of nodes, with a column for each
 *     pattern
 * @param bases the smooth one, and for a graph in pieces one in which their levels stand apart
 */
public record SpatialPatterns(List<DenseMatrix> blocks, List<PatternBasis> bases) {
  /** Returns the number of patterns. */
  public int count() {
    return blocks.get(0).columns();
  }

  /** Returns each column's coefficient on each pattern. */
  public DenseMatrix coefficients(DenseMatrix columns, LinearAlgebra algebra) {
    DenseMatrix sums = DenseMatrix.zeros(count(), columns.columns());
    for (int block = 0; block < blocks.size(); block++) {
      Workers.stopIfInterrupted();
      sums.add(1, algebra.multiply(blocks.get(block), YES, rowsOf(columns, block), NO));
    }
    return sums;
  }

  /** Returns some vectors of a basis as columns over all nodes. */
  public DenseMatrix columns(PatternBasis basis, int[] vectors, LinearAlgebra algebra) {
    DenseMatrix combinations = DenseMatrix.zeros(count(), vectors.length);
    for (int i = 0; i < vectors.length; i++) {
      if (basis.rotation().isEmpty()) {
        combinations.set(vectors[i], i, 1);
      } else {
        System.arraycopy(
            basis.rotation().get().column(vectors[i]),
            0,
            combinations.data(),
            i * count(),
            count());
      }
    }
    int nodes = blocks.stream().mapToInt(DenseMatrix::rows).sum();
    DenseMatrix columns = DenseMatrix.zeros(nodes, vectors.length);
    for (int block = 0; block < blocks.size(); block++) {
      DenseMatrix rows = algebra.multiply(blocks.get(block), NO, combinations, NO);
      for (int i = 0; i < vectors.length; i++) {
        System.arraycopy(
            rows.data(),
            i * rows.rows(),
            columns.data(),
            i * nodes + block * Geometry.BLOCK,
            rows.rows());
      }
    }
    return columns;
  }

  static DenseMatrix rowsOf(DenseMatrix columns, int block) {
    int from = block * Geometry.BLOCK;
    DenseMatrix rows =
        DenseMatrix.zeros(Math.min(Geometry.BLOCK, columns.rows() - from), columns.columns());
    for (int column = 0; column < columns.columns(); column++) {
      System.arraycopy(
          columns.data(),
          column * columns.rows() + from,
          rows.data(),
          column * rows.rows(),
          rows.rows());
    }
    return rows;
  }
}

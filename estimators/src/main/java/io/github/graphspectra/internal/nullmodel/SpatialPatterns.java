package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.ArrayList;
import java.util.List;

/** Orthonormal patterns over the nodes, on which the broad part of a map lies. */
public final class SpatialPatterns {
  private final List<PatternBlock> blocks;
  private final List<PatternBasis> bases;
  private final int nodes;
  private final int count;

  SpatialPatterns(List<PatternBlock> blocks, List<PatternBasis> bases, int nodes, int count) {
    this.blocks = blocks;
    this.bases = bases;
    this.nodes = nodes;
    this.count = count;
  }

  /** Returns the number of patterns. */
  public int count() {
    return count;
  }

  /** Returns the smooth basis, and for a graph in pieces one in which their levels stand apart. */
  public List<PatternBasis> bases() {
    return bases;
  }

  /** Returns each block of nodes, with a row for each pattern. */
  public List<FloatMatrix> inFloats() {
    return blocks.stream().map(PatternBlock::inFloats).toList();
  }

  /** Returns each column's coefficient on each pattern. */
  public DenseMatrix coefficients(DenseMatrix columns, LinearAlgebra algebra) {
    DenseMatrix sums = DenseMatrix.zeros(count(), columns.columns());
    for (int block = 0; block < blocks.size(); block++) {
      Workers.stopIfInterrupted();
      sums.add(1, blocks.get(block).coefficients(rowsOf(columns, block), algebra));
    }
    return sums;
  }

  /** Returns some vectors of a basis as columns over all nodes. */
  public List<double[]> columns(PatternBasis basis, int[] vectors, LinearAlgebra algebra) {
    List<double[]> units = new ArrayList<>();
    for (int vector : vectors) {
      double[] unit = new double[basis.rotation().map(DenseMatrix::columns).orElse(count)];
      unit[vector] = 1;
      units.add(basis.turnedBack(unit));
    }
    return combined(SignalColumns.asMatrix(units), algebra);
  }

  /** Returns the maps that have these columns of coefficients on the patterns. */
  public List<double[]> combined(DenseMatrix coefficients, LinearAlgebra algebra) {
    double[][] columns = new double[coefficients.columns()][nodes];
    for (int block = 0; block < blocks.size(); block++) {
      DenseMatrix rows = blocks.get(block).times(coefficients, algebra);
      for (int i = 0; i < columns.length; i++) {
        System.arraycopy(
            rows.data(), i * rows.rows(), columns[i], block * Geometry.BLOCK, rows.rows());
      }
    }
    return List.of(columns);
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

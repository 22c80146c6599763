package io.github.graphspectra.internal.robust;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * U diag(p) Uᵀ and diag(Uᵀ M U) for a square U. Both are symmetric in the nodes, so they are taken
 * tile by tile over one triangle, for two thirds of the arithmetic. Smaller tiles would save little
 * more, and lose it in the copies that a native backend makes.
 */
final class SymmetricProducts {
  private static final int TILES_A_SIDE = 3;
  private static final int SMALLEST_TILE = 16;

  private final LinearAlgebra algebra;
  private final int size;
  private final int tileSize;

  /** The rows of U, a tile's worth at a time, each row stored as a column. */
  private final List<DenseMatrix> panels = new ArrayList<>();

  SymmetricProducts(LinearAlgebra algebra, DenseMatrix u) {
    this.algebra = algebra;
    size = u.rows();
    tileSize = Math.max(SMALLEST_TILE, size / TILES_A_SIDE + 1);
    DenseMatrix rows = u.transposed();
    for (int from = 0; from < size; from += tileSize) {
      panels.add(rows.columnRange(from, Math.min(size, from + tileSize)));
    }
  }

  /** Returns U diag(p) Uᵀ. */
  DenseMatrix synthesize(double[] p) {
    DenseMatrix matrix = DenseMatrix.zeros(size, size);
    for (int j = 0; j < panels.size(); j++) {
      DenseMatrix weighted = panels.get(j).copy();
      weighted.scaleRows(p);
      for (int i = j; i < panels.size(); i++) {
        DenseMatrix tile = algebra.multiply(panels.get(i), Transpose.YES, weighted, Transpose.NO);
        write(tile, matrix, i, j);
        if (i != j) {
          write(tile.transposed(), matrix, j, i);
        }
      }
    }
    return matrix;
  }

  /** Returns diag(Uᵀ M U), to which only the symmetric part of M contributes. */
  double[] diagonalOf(DenseMatrix matrix) {
    double[] diagonal = new double[size];
    for (int j = 0; j < panels.size(); j++) {
      double[] right = panels.get(j).data();
      for (int i = j; i < panels.size(); i++) {
        DenseMatrix tile = read(matrix, i, j);
        if (i != j) {
          tile.add(1, read(matrix, j, i).transposed());
        }
        double[] left = algebra.multiply(panels.get(i), Transpose.NO, tile, Transpose.NO).data();
        for (int start = 0; start < left.length; start += size) {
          for (int k = 0; k < size; k++) {
            diagonal[k] += left[start + k] * right[start + k];
          }
        }
      }
    }
    return diagonal;
  }

  private DenseMatrix read(DenseMatrix matrix, int i, int j) {
    DenseMatrix tile = DenseMatrix.zeros(panels.get(i).columns(), panels.get(j).columns());
    for (int column = 0; column < tile.columns(); column++) {
      System.arraycopy(
          matrix.data(), start(i, j, column), tile.data(), column * tile.rows(), tile.rows());
    }
    return tile;
  }

  private void write(DenseMatrix tile, DenseMatrix matrix, int i, int j) {
    for (int column = 0; column < tile.columns(); column++) {
      System.arraycopy(
          tile.data(), column * tile.rows(), matrix.data(), start(i, j, column), tile.rows());
    }
  }

  private int start(int i, int j, int column) {
    return i * tileSize + (j * tileSize + column) * size;
  }
}

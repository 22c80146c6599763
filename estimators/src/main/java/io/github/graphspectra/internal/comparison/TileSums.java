package io.github.graphspectra.internal.comparison;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/** The {@link PairSums} of every pair from two panels of maps, as dense products. */
final class TileSums {
  /** So many rows are copied for the backend at a time. */
  static final int ROWS = 4096;

  private final List<MapFeatures> first;
  private final List<MapFeatures> second;
  private final LinearAlgebra algebra;
  private final DenseMatrix[] products;
  private final DenseMatrix[] squares;
  private final DenseMatrix[] lags;

  /** Writes some rows of a map into a column of a block. */
  private interface RowCopier {
    void copy(MapFeatures map, int from, int count, double[] block, int at);
  }

  TileSums(List<MapFeatures> first, List<MapFeatures> second, LinearAlgebra algebra) {
    this.first = first;
    this.second = second;
    this.algebra = algebra;
    MapFeatures any = first.get(0);
    products = new DenseMatrix[any.values().length];
    squares = products.clone();
    lags = products.clone();
    int nodes = any.values()[0].length;
    Arrays.setAll(
        products,
        level ->
            sum(
                nodes,
                (map, from, count, block, at) ->
                    System.arraycopy(map.values()[level], from, block, at, count)));
    Arrays.setAll(
        squares,
        level ->
            sum(
                nodes,
                (map, from, count, block, at) ->
                    square(map.values()[level], from, count, block, at)));
    Arrays.setAll(
        lags,
        level ->
            sum(
                any.lags()[0].length,
                (map, from, count, block, at) -> widen(map.lags()[level], from, count, block, at)));
  }

  private static void square(double[] values, int from, int count, double[] block, int at) {
    for (int row = 0; row < count; row++) {
      block[at + row] = values[from + row] * values[from + row];
    }
  }

  private static void widen(float[] values, int from, int count, double[] block, int at) {
    for (int row = 0; row < count; row++) {
      block[at + row] = values[from + row];
    }
  }

  private DenseMatrix sum(int rows, RowCopier copier) {
    DenseMatrix sum = DenseMatrix.zeros(first.size(), second.size());
    for (int from = 0; from < rows; from += ROWS) {
      Workers.stopIfInterrupted();
      int count = Math.min(ROWS, rows - from);
      DenseMatrix left = block(first, copier, from, count);
      // The backend halves the work for a matrix and its own transpose.
      boolean same = first.equals(second);
      sum.add(1, algebra.multiply(left, YES, same ? left : block(second, copier, from, count), NO));
    }
    return sum;
  }

  private static DenseMatrix block(List<MapFeatures> maps, RowCopier copier, int from, int count) {
    DenseMatrix block = DenseMatrix.zeros(count, maps.size());
    for (int column = 0; column < maps.size(); column++) {
      copier.copy(maps.get(column), from, count, block.data(), column * count);
    }
    return block;
  }

  PairSums of(int a, int b) {
    return new PairSums(entries(products, a, b), entries(squares, a, b), entries(lags, a, b));
  }

  private static double[] entries(DenseMatrix[] levels, int a, int b) {
    double[] entries = new double[levels.length];
    Arrays.setAll(entries, level -> levels[level].get(a, b));
    return entries;
  }
}

package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.function.IntToDoubleFunction;

/** A matrix in compressed sparse columns, as MATLAB stores it. */
final class SparseArray implements NumericArray {
  private final int rows;
  private final Packed rowIndices;
  private final Packed columnStarts;
  private final IntToDoubleFunction values;

  SparseArray(int rows, Packed rowIndices, Packed columnStarts, IntToDoubleFunction values) {
    this.rows = rows;
    this.rowIndices = rowIndices;
    this.columnStarts = columnStarts;
    this.values = values;
  }

  /** Returns whether every index is in range, for this many stored values. */
  boolean isConsistent(int valueCount) {
    int most = Math.min(valueCount, rowIndices.count());
    for (int column = 0; column < columns(); column++) {
      int from = columnStarts.getInt(column);
      int to = columnStarts.getInt(column + 1);
      if (from < 0 || to < from || to > most) {
        return false;
      }
      for (int entry = from; entry < to; entry++) {
        int lowest = entry == from ? 0 : rowIndices.getInt(entry - 1) + 1;
        if (rowIndices.getInt(entry) < lowest || rowIndices.getInt(entry) >= rows) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columnStarts.count() - 1;
  }

  @Override
  public double get(int row, int column) {
    int low = columnStarts.getInt(column);
    int high = columnStarts.getInt(column + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rowIndices.getInt(middle) == row) {
        return values.applyAsDouble(middle);
      }
      if (rowIndices.getInt(middle) < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 0;
  }

  @Override
  public void forEachNonZero(SparseMatrix.EntryVisitor visitor) {
    for (int column = 0; column < columns(); column++) {
      int end = columnStarts.getInt(column + 1);
      for (int entry = columnStarts.getInt(column); entry < end; entry++) {
        double value = values.applyAsDouble(entry);
        if (value != 0) {
          visitor.visit(rowIndices.getInt(entry), column, value);
        }
      }
    }
  }
}

package io.github.graphspectra.io;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * Named columns of numbers with a row for each node: windows, coordinates or gappy signals.
 * Immutable.
 */
public final class NodeTable {
  private final String file;
  private final Labels labels;
  private final List<String> columnNames;
  private final DenseMatrix values;
  private final List<String> warnings;

  NodeTable(
      String file,
      Labels labels,
      List<String> columnNames,
      DenseMatrix values,
      List<String> warnings) {
    this.file = file;
    this.labels = labels;
    this.columnNames = List.copyOf(columnNames);
    this.values = values;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the label of each row. */
  public Labels labels() {
    return labels;
  }

  /** Returns the name of each column, or r1, r2 and so on if the file had none. */
  public List<String> columnNames() {
    return columnNames;
  }

  /** Returns a copy of the values, with a row for each node. */
  public DenseMatrix toMatrix() {
    return values.copy();
  }

  /** Returns a copy of the values, as {@code [node][column]}. */
  public double[][] toRows() {
    return values.toRows();
  }

  /**
   * Returns the rows as positions: longitude first and latitude second if the header names both,
   * and otherwise in the order of the columns.
   */
  public Coordinates toCoordinates() {
    int[] columns = axisColumns();
    DenseMatrix positions = DenseMatrix.zeros(values.rows(), columns.length);
    for (int axis = 0; axis < columns.length; axis++) {
      System.arraycopy(
          values.column(columns[axis]), 0, positions.data(), axis * values.rows(), values.rows());
    }
    return Coordinates.of(labels, positions);
  }

  /** Returns the column, counted from 0, that gives each axis of {@link #toCoordinates}. */
  public int[] axisColumns() {
    return Axes.order(columnNames);
  }

  /** Returns what was guessed or skipped. */
  public List<String> warnings() {
    return warnings;
  }

  String file() {
    return file;
  }
}

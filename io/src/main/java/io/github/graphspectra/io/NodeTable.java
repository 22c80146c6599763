package io.github.graphspectra.io;

import io.github.graphspectra.Notices;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.value.Axes;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Named columns of numbers with a row for each node: windows, coordinates or gappy signals.
 * Immutable.
 */
public final class NodeTable {
  private final String file;
  private final Labels labels;
  private final List<String> columnNames;
  private final List<String> times;
  private final DenseMatrix values;
  private final List<String> warnings;
  private final String summary;
  private final boolean geographic;
  private final String unit;
  private final List<List<double[]>> outlines;

  NodeTable(Readings readings, int[] nodes, Labels labels, List<String> warnings) {
    file = readings.source().name();
    this.labels = labels;
    columnNames = readings.names();
    times = readings.times();
    values = readings.toMatrix(nodes, MissingValues.all(readings));
    this.warnings = Notices.copyOf(warnings);
    summary = readings.summary(nodes.length, "node");
    unit = readings.source().unit();
    Optional<Positions> stated = readings.provenance().positions();
    geographic = stated.map(Positions::geographic).orElse(false);
    List<List<double[]>> rings = stated.map(Positions::outlines).orElse(List.of());
    outlines =
        rings.isEmpty()
            ? rings
            : Arrays.stream(nodes).map(readings::record).mapToObj(rings::get).toList();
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
    Coordinates points = Coordinates.of(labels, positions).withUnit(unit);
    Coordinates shapes = outlines.isEmpty() ? points : points.withOutlines(outlines);
    return geographic ? shapes.geographic() : shapes;
  }

  /** Returns the column, counted from 0, that gives each axis of {@link #toCoordinates}. */
  public int[] axisColumns() {
    return Axes.order(columnNames);
  }

  /** Returns a line on how the file was read, and which sheet, variable or columns were taken. */
  public String summary() {
    return summary;
  }

  /** Returns what was guessed or skipped. */
  public List<String> warnings() {
    return warnings;
  }

  List<String> times() {
    return times;
  }

  String file() {
    return file;
  }
}

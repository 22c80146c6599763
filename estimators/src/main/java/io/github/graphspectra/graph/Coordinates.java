package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/** Where the nodes are: an immutable table with a row for each node and a column for each axis. */
public final class Coordinates {
  private static final String KILOMETRES = "km";

  private final Labels labels;
  private final DenseMatrix positions;
  private final List<List<double[]>> outlines;
  private final boolean geographic;
  private final String unit;

  private Coordinates(
      Labels labels,
      DenseMatrix positions,
      List<List<double[]>> outlines,
      boolean geographic,
      String unit) {
    this.unit = unit;
    this.outlines = outlines;
    this.geographic = geographic;
    this.labels = labels;
    this.positions = positions;
    if (labels.size() != positions.rows() || positions.rows() == 0 || positions.columns() == 0) {
      throw new InputException(
          "The coordinates of %s nodes are a %s; give each node one row, with at least one axis"
              .formatted(labels.size(), positions));
    }
    double[] values = positions.data();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            "Coordinate %s of node '%s' is %s; give it a finite value, or leave the node out"
                .formatted(i / labels.size() + 1, labels.get(i % labels.size()), values[i]));
      }
    }
  }

  /** Returns a copy of {@code positions[node][axis]}, for nodes numbered from 1. */
  public static Coordinates of(double[][] positions) {
    return of(Labels.numbered(positions.length), positions);
  }

  /** Returns a copy of {@code positions[node][axis]}, for nodes with these labels. */
  public static Coordinates of(Labels labels, double[][] positions) {
    return new Coordinates(labels, DenseMatrix.ofRows(positions), List.of(), false, "");
  }

  /** Returns a copy of a matrix with one row for each label and one column for each axis. */
  public static Coordinates of(Labels labels, DenseMatrix positions) {
    return new Coordinates(labels, positions.copy(), List.of(), false, "");
  }

  /** Returns the labels of the nodes, in the order of the rows. */
  public Labels labels() {
    return labels;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return positions.rows();
  }

  /** Returns the number of axes. */
  public int axisCount() {
    return positions.columns();
  }

  /** Returns a node's position along one axis. Both count from 0. */
  public double get(int node, int axis) {
    return positions.get(node, axis);
  }

  /** Returns these coordinates, with the first two axes as longitude and latitude in degrees. */
  public Coordinates geographic() {
    return new Coordinates(labels, positions, outlines, true, KILOMETRES);
  }

  /** Returns whether the first two axes are known to be longitude and latitude in degrees. */
  public boolean isGeographic() {
    return geographic;
  }

  /**
   * Returns these coordinates with a name for their unit, such as "mm". Nothing is converted.
   *
   * @throws InputException if they are geographic and the unit is not "km"
   */
  public Coordinates withUnit(String name) {
    if (geographic && !name.equals(KILOMETRES)) {
      throw new InputException(
          "Distances on the globe are in km, and not in " + Wording.quote(name),
          Remedy.without("leave the unit out", Setting.UNIT));
    }
    return new Coordinates(labels, positions, outlines, geographic, name);
  }

  /** Returns the unit of distances and wavelengths: "km" on the globe, and "" if it has no name. */
  public String unit() {
    return unit;
  }

  /**
   * Returns these coordinates with a shape to draw for each node.
   *
   * @param rings for each node the rings of its polygons, each as x, y, x, y and so on
   */
  public Coordinates withOutlines(List<List<double[]>> rings) {
    if (rings.size() != nodeCount()) {
      throw new InputException(
          "There are %s outlines for %s nodes; give one for each"
              .formatted(rings.size(), nodeCount()));
    }
    return new Coordinates(
        labels, positions, rings.stream().map(Coordinates::copy).toList(), geographic, unit);
  }

  /** Returns a copy of the rings of a node's polygons, which are none if it is a point. */
  public List<double[]> outline(int node) {
    return outlines.isEmpty() ? List.of() : copy(outlines.get(node));
  }

  private static List<double[]> copy(List<double[]> rings) {
    return rings.stream().map(double[]::clone).toList();
  }
}

package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.DenseMatrix;

/** Where the nodes are: an immutable table with a row for each node and a column for each axis. */
public final class Coordinates {
  private final Labels labels;
  private final DenseMatrix positions;

  private Coordinates(Labels labels, DenseMatrix positions) {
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
    return new Coordinates(labels, DenseMatrix.ofRows(positions));
  }

  /** Returns a copy of a matrix with one row for each label and one column for each axis. */
  public static Coordinates of(Labels labels, DenseMatrix positions) {
    return new Coordinates(labels, positions.copy());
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
}

package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;

/** Reads the edges in a MAT or .npy array. */
public final class ArrayReader {
  private ArrayReader() {}

  /** Returns the entries of a matrix as edges between nodes numbered from 1. */
  public static Edges matrix(NumericArray matrix, Source source) {
    Edges edges = new Edges(source, "matrix");
    if (matrix.rows() != matrix.columns()) {
      throw source.error(
          "an adjacency matrix is square, but this is "
              + matrix.shape()
              + ". If each row is an edge, pass --graph-layout edges");
    }
    matrix.forEachNonZero(
        (row, column, weight) -> edges.add(row + 1, column + 1, weight, Direction.ONE_WAY, 0));
    edges.numberNodes(matrix.rows());
    return edges;
  }

  /** Returns each row of an array as an edge: two node numbers, and perhaps a weight. */
  public static Edges rows(NumericArray rows, Source source) {
    if (rows.columns() < 2 || rows.columns() > 3) {
      throw source.error(
          "a list of edges has 2 or 3 columns, but this is "
              + rows.shape()
              + ". Check --graph-layout");
    }
    Edges edges = new Edges(source, "edge list");
    for (int row = 0; row < Limits.EDGES.check(rows.rows(), source); row++) {
      int from = edges.code(node(rows, row, 0, source));
      int to = edges.code(node(rows, row, 1, source));
      edges.add(from, to, rows.columns() == 3 ? rows.get(row, 2) : 1, Direction.UNSTATED, 0);
    }
    return edges;
  }

  private static long node(NumericArray rows, int row, int column, Source source) {
    double number = rows.get(row, column);
    if (!(number >= 0 && number < 0x1p53 && number == Math.rint(number))) {
      throw source.error(
          "row " + (row + 1) + " has " + number + " for a node. Number nodes 0, 1, 2");
    }
    return (long) number;
  }
}

package io.github.graphspectra.io.internal.edge;

/** Adds the entries of a matrix as edges, and sees whether only one triangle is filled. */
final class MatrixEntries {
  private final Edges edges;
  private boolean above;
  private boolean below;

  MatrixEntries(Edges edges) {
    this.edges = edges;
  }

  /** Adds an entry, counted from 0, of a matrix whose nodes are numbered. */
  void add(int row, int column, double weight, int line) {
    add(row, column, row + 1, column + 1, weight, line);
  }

  void add(int row, int column, int from, int to, double weight, int line) {
    above |= row < column && weight != 0;
    below |= row > column && weight != 0;
    edges.add(from, to, weight, Direction.ONE_WAY, line);
  }

  Edges finish() {
    if (above != below) {
      edges.mirror("only the " + (above ? "upper" : "lower") + " triangle of the matrix is filled");
    }
    return edges;
  }
}

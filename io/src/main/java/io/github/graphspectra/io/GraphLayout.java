package io.github.graphspectra.io;

/** How a table that holds a graph is laid out. */
public enum GraphLayout {
  /** Work it out from the file. */
  AUTO,
  /** Each row is an edge. */
  EDGES,
  /** The table is the adjacency matrix. */
  MATRIX
}

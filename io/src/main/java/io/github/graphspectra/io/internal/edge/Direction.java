package io.github.graphspectra.io.internal.edge;

/** What a file says about the direction of an edge. */
enum Direction {
  /** Nothing: it runs both ways unless the user says that the graph is directed. */
  UNSTATED,
  /** It runs one way, as an entry of a matrix does. */
  ONE_WAY,
  /** It runs both ways. */
  BOTH_WAYS
}

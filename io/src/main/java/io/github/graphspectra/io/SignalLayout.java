package io.github.graphspectra.io;

/** How a signal file is laid out. */
public enum SignalLayout {
  /** Work it out from the file and the labels of the graph. */
  AUTO,
  /** Each row has the label of a node and then its values. */
  ROWS,
  /** The header lists the nodes, and each row below is a realization. */
  COLUMNS,
  /** Each row has a node, a time and a value. */
  LONG,
  /** Each row is a node, in the graph's order. */
  UNLABELLED_ROWS,
  /** Each column is a node, in the graph's order. */
  UNLABELLED_COLUMNS
}

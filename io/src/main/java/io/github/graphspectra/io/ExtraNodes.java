package io.github.graphspectra.io;

/** What becomes of rows of values for nodes that the graph lacks. */
public enum ExtraNodes {
  /** They join the graph as isolated nodes. */
  KEEP,
  /** They are left out, whatever gaps they have. */
  DROP
}

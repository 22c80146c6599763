package io.github.graphspectra.io;

/** What to do about a missing value in a signal file. What is dropped leaves every signal. */
public enum MissingPolicy {
  /** Refuse the file, and name the place. */
  ERROR,
  /** Take each node that lacks a value out of the graph, with its edges. */
  DROP_NODES,
  /** Leave out each realization in which a node lacks a value. */
  DROP_REALIZATIONS
}

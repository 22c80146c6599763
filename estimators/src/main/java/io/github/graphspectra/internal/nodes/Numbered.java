package io.github.graphspectra.internal.nodes;

/** Labels that are kept as ascending integers, so that a million need not be spelt one by one. */
public interface Numbered {

  /** Returns a copy of the integers. */
  long[] integers();
}

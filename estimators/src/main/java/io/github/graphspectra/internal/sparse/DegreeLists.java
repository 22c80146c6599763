package io.github.graphspectra.internal.sparse;

import java.util.Arrays;

/** A priority queue of nodes by their degree, as a doubly linked list for each degree. */
final class DegreeLists {
  private static final int NONE = -1;

  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private int lowest;

  DegreeLists(int size) {
    heads = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    Arrays.fill(heads, NONE);
  }

  void add(int node, int degree) {
    next[node] = heads[degree];
    previous[node] = NONE;
    if (heads[degree] != NONE) {
      previous[heads[degree]] = node;
    }
    heads[degree] = node;
    lowest = Math.min(lowest, degree);
  }

  void remove(int node, int degree) {
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    if (previous[node] == NONE) {
      heads[degree] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
  }

  /** Takes out the latest node of the lowest degree. There must be one. */
  int poll() {
    while (heads[lowest] == NONE) {
      lowest++;
    }
    int node = heads[lowest];
    remove(node, lowest);
    return node;
  }
}

package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;

/** Lists a graph's edges for loops that need no weights. */
final class EdgeEnds {

  private EdgeEnds() {}

  /** Returns the two nodes of each edge of a symmetric matrix in turn, the lower first. */
  static int[] of(SparseMatrix edges) {
    int[] ends = new int[edges.entryCount()];
    int count = 0;
    for (int node = 0; node < edges.size(); node++) {
      for (int entry = edges.rowStart(node); entry < edges.rowStart(node + 1); entry++) {
        if (node < edges.column(entry)) {
          ends[count++] = node;
          ends[count++] = edges.column(entry);
        }
      }
    }
    return Arrays.copyOf(ends, count);
  }
}

package io.github.graphspectra.graph;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;

/** Counts connected components by union-find, which needs no edges in the reverse direction. */
final class Components {
  private Components() {}

  static int count(SparseMatrix weights, boolean directed) {
    int[] parents = new int[weights.size()];
    Arrays.setAll(parents, node -> node);
    int count = parents.length;
    for (int node = 0; node < parents.length; node++) {
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        int neighbor = weights.column(entry);
        if ((directed || neighbor < node) && join(parents, node, neighbor)) {
          count--;
        }
      }
    }
    return count;
  }

  private static boolean join(int[] parents, int a, int b) {
    int rootA = root(parents, a);
    int rootB = root(parents, b);
    parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    return rootA != rootB;
  }

  private static int root(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}

package io.github.graphspectra.report.sketch;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The connected components of a symmetric matrix. */
final class Components {
  private Components() {}

  /** Returns each component's nodes, the largest component first. */
  static List<int[]> of(SparseMatrix adjacency) {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[adjacency.size()];
    int[] queue = new int[adjacency.size()];
    for (int root = 0; root < seen.length; root++) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      queue[0] = root;
      int end = 1;
      for (int next = 0; next < end; next++) {
        int node = queue[next];
        for (int entry = adjacency.rowStart(node); entry < adjacency.rowStart(node + 1); entry++) {
          int neighbour = adjacency.column(entry);
          if (!seen[neighbour]) {
            seen[neighbour] = true;
            queue[end++] = neighbour;
          }
        }
      }
      components.add(Arrays.copyOf(queue, end));
    }
    components.sort((a, b) -> b.length - a.length);
    return components;
  }
}

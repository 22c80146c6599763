package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;

/** A breadth-first search from several sources at once. */
final class Hops {
  static final int UNREACHED = -1;

  /** For each node, the number of edges to its nearest source. */
  final int[] distance;

  /** For each node, its nearest source's place among the sources, or {@link #UNREACHED}. */
  final int[] source;

  Hops(SparseMatrix adjacency, int... sources) {
    distance = new int[adjacency.size()];
    source = new int[adjacency.size()];
    Arrays.fill(source, UNREACHED);
    int[] queue = Arrays.copyOf(sources, adjacency.size());
    int end = sources.length;
    for (int i = 0; i < end; i++) {
      source[sources[i]] = i;
    }
    for (int next = 0; next < end; next++) {
      int node = queue[next];
      for (int entry = adjacency.rowStart(node); entry < adjacency.rowStart(node + 1); entry++) {
        int neighbour = adjacency.column(entry);
        if (source[neighbour] == UNREACHED) {
          source[neighbour] = source[node];
          distance[neighbour] = distance[node] + 1;
          queue[end++] = neighbour;
        }
      }
    }
  }
}

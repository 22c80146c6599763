package io.github.graphspectra.io.internal.edge;

import java.util.Arrays;

/**
 * Edges sorted by their lower node and then their higher one, in linear time, so that all that is
 * said about a pair of nodes lies together. Whatever is needed in that order is copied here by
 * short loops, whose cache misses overlap.
 */
final class SortedEdges {
  private final int[] ends;

  /** From the top: the higher node, the edge's number, and a bit that is set if it runs down. */
  private final long[] keys;

  private final double[] weights;

  SortedEdges(Edges edges, int nodeCount) {
    ends = starts(edges, nodeCount);
    keys = new long[edges.count()];
    weights = new double[keys.length];
    distribute(edges);
    for (int low = 0; low < nodeCount; low++) {
      if (end(low) - start(low) > 1) {
        Arrays.sort(keys, start(low), end(low));
      }
    }
    Arrays.setAll(weights, position -> edges.weight(edge(position)));
  }

  private static int[] starts(Edges edges, int nodeCount) {
    int[] starts = new int[nodeCount + 1];
    for (int edge = 0; edge < edges.count(); edge++) {
      starts[Math.min(edges.from(edge), edges.to(edge)) + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      starts[node + 1] += starts[node];
    }
    return starts;
  }

  /** Each start moves on to its end as its edges are put in place. */
  private void distribute(Edges edges) {
    for (int edge = 0; edge < keys.length; edge++) {
      int from = edges.from(edge);
      int to = edges.to(edge);
      long high = Math.max(from, to);
      keys[ends[Math.min(from, to)]++] =
          high << Integer.SIZE | (long) edge << 1 | (to - from) >>> 31;
    }
  }

  int start(int low) {
    return low == 0 ? 0 : ends[low - 1];
  }

  int end(int low) {
    return ends[low];
  }

  int high(int position) {
    return (int) (keys[position] >> Integer.SIZE);
  }

  int edge(int position) {
    return (int) keys[position] >> 1;
  }

  boolean runsUp(int position) {
    return (keys[position] & 1) == 0;
  }

  double weight(int position) {
    return weights[position];
  }
}

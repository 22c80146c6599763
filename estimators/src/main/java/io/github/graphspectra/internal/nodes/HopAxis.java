package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lays some nodes of a graph along an axis between two of them that are many hops apart. Ties go by
 * the weights around a node, and by its label only where the graph is symmetric.
 */
final class HopAxis {
  private static final int REFINEMENTS = 3;
  private static final int OUTSIDE = -2;
  private static final int UNREACHED = -1;

  private final SparseMatrix edges;
  private final long[] keys;
  private final Comparator<Integer> precedence;
  private final int[] hops;

  HopAxis(SparseMatrix edges, List<String> labels) {
    this.edges = edges;
    keys = surroundings(edges);
    precedence = Comparator.<Integer>comparingLong(node -> keys[node]).thenComparing(labels::get);
    hops = new int[edges.size()];
    Arrays.fill(hops, OUTSIDE);
  }

  /** Returns bits that stand for the edges within a few hops, whatever the unit of the weights. */
  private static long[] surroundings(SparseMatrix edges) {
    double unit = edges.largestModulus();
    long[] keys = new long[edges.size()];
    for (int round = 0; round < REFINEMENTS; round++) {
      long[] before = keys.clone();
      edges.forEach(
          (i, j, weight) ->
              keys[i] += i == j ? 0 : LabelBits.draw(before[j], (int) (1021.3 * weight / unit)));
    }
    return keys;
  }

  /** Returns each node's place on the axis. */
  double[] along(int[] nodes) {
    int[] ordered =
        Arrays.stream(nodes).boxed().sorted(precedence).mapToInt(node -> node).toArray();
    int oneEnd = search(ordered[0], ordered);
    int otherEnd = search(oneEnd, ordered);
    double[] places = Arrays.stream(nodes).mapToDouble(node -> hops[node]).toArray();
    search(otherEnd, ordered);
    for (int i = 0; i < nodes.length; i++) {
      places[i] += 0x1p-65 * keys[nodes[i]] - hops[nodes[i]];
      hops[nodes[i]] = OUTSIDE;
    }
    return places;
  }

  /** Counts hops among the nodes, and returns the furthest. Other components follow on in turn. */
  private int search(int start, int[] nodes) {
    for (int node : nodes) {
      hops[node] = UNREACHED;
    }
    int[] queue = new int[nodes.length];
    queue[0] = start;
    hops[start] = 0;
    for (int head = 0, tail = 1, next = 0; head < queue.length; head++) {
      if (head == tail) {
        while (hops[nodes[next]] != UNREACHED) {
          next++;
        }
        hops[nodes[next]] = hops[queue[head - 1]] + 1;
        queue[tail++] = nodes[next];
      }
      int node = queue[head];
      for (int entry = edges.rowStart(node); entry < edges.rowStart(node + 1); entry++) {
        if (hops[edges.column(entry)] == UNREACHED) {
          hops[edges.column(entry)] = hops[node] + 1;
          queue[tail++] = edges.column(entry);
        }
      }
    }
    int furthest = hops[queue[queue.length - 1]];
    return Arrays.stream(nodes).filter(node -> hops[node] == furthest).findFirst().orElseThrow();
  }
}

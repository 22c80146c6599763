package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;

/**
 * Counts hops from one node after another. It works on a copy of the graph in which neighbours lie
 * close in memory, which repays itself after a few searches.
 */
final class HopSearch {
  /** Where each node lies in the copy. */
  private final int[] positions;

  private final int[] rowStarts;
  private final int[] neighbours;

  HopSearch(SparseMatrix edges) {
    int size = edges.size();
    positions = new int[size];
    rowStarts = new int[size + 1];
    neighbours = new int[edges.entryCount()];
    Arrays.fill(positions, -1);
    int[] queue = new int[size];
    for (int head = 0, tail = 0, root = 0, next = 0; head < size; head++) {
      for (; head == tail; root++) {
        if (positions[root] < 0) {
          positions[root] = tail;
          queue[tail++] = root;
        }
      }
      int node = queue[head];
      for (int entry = edges.rowStart(node); entry < edges.rowStart(node + 1); entry++) {
        int other = edges.column(entry);
        if (positions[other] < 0) {
          positions[other] = tail;
          queue[tail++] = other;
        }
        if (other != node) {
          neighbours[next++] = positions[other];
        }
      }
      rowStarts[head + 1] = next;
    }
  }

  /** Returns the hops to each node, or −1. */
  int[] from(int start) {
    int[] found = new int[positions.length];
    Arrays.fill(found, -1);
    int[] queue = new int[found.length + 1];
    queue[0] = positions[start];
    found[queue[0]] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      int node = queue[head];
      int hops = found[node] + 1;
      for (int entry = rowStarts[node], end = rowStarts[node + 1]; entry != end; entry++) {
        // Whether a neighbour is new cannot be predicted, so a mask takes the place of a branch.
        int other = neighbours[entry];
        int isNew = found[other] >> 31;
        found[other] &= hops | ~isNew;
        queue[tail] = other;
        tail -= isNew;
      }
    }
    int[] byNode = new int[found.length];
    for (int node = 0; node < found.length; node++) {
      byNode[node] = found[positions[node]];
    }
    return byNode;
  }
}

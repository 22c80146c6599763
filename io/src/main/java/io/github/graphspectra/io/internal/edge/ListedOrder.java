package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The order of the nodes in an edge list, on which values without labels depend. A list states it
 * by starting with a loop of weight 0 on every node.
 */
public final class ListedOrder {
  private ListedOrder() {}

  /** Returns whether the edges alone, listed by source and then by target, give back the order. */
  public static boolean isImplied(Graph graph) {
    Labels labels = graph.labels();
    if (labels.stream().allMatch(LabelText::isInteger)) {
      return IntStream.range(1, labels.size())
          .allMatch(
              node -> Long.parseLong(labels.get(node - 1)) < Long.parseLong(labels.get(node)));
    }
    SparseMatrix weights = graph.weights();
    BitSet unlisted = new BitSet();
    int seen = 0;
    for (int node = 0; node < labels.size(); node++) {
      // Such a node is listed here only if it is isolated.
      unlisted.set(node, seen == node && weights.rowStart(node) == weights.rowStart(node + 1));
      seen = Math.max(seen, node + 1);
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (weights.column(entry) > seen || unlisted.get(weights.column(entry))) {
          return false;
        }
        seen = Math.max(seen, weights.column(entry) + 1);
      }
    }
    return true;
  }

  /** Returns whether edges, whose ends are still codes, start with a loop on every node. */
  static boolean isStated(Edges edges) {
    Set<Integer> stated = new HashSet<>();
    int first = 0;
    for (; first < edges.count() && edges.isPlaceholder(first); first++) {
      stated.add(edges.from(first));
    }
    return IntStream.range(first, edges.count())
        .allMatch(edge -> stated.contains(edges.from(edge)) && stated.contains(edges.to(edge)));
  }
}

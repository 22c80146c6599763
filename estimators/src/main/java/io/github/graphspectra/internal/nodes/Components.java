package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds connected components by union-find, which needs no edges in the reverse direction. */
public final class Components {
  private Components() {}

  /** Returns the number of components. Unless {@code directed}, the weights are symmetric. */
  public static int count(SparseMatrix weights, boolean directed) {
    int[] parents = forest(weights, directed);
    return (int) IntStream.range(0, parents.length).filter(node -> parents[node] == node).count();
  }

  /** Returns the nodes of each component of a symmetric matrix, the largest component first. */
  public static List<int[]> of(SparseMatrix weights) {
    int[] parents = forest(weights, false);
    int[] sizes = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      sizes[root(parents, node)]++;
    }
    int[][] members = new int[parents.length][];
    int[] none = {};
    Arrays.setAll(members, root -> sizes[root] == 0 ? none : new int[sizes[root]]);
    for (int node = parents.length - 1; node >= 0; node--) {
      int root = root(parents, node);
      members[root][--sizes[root]] = node;
    }
    return Arrays.stream(members)
        .filter(nodes -> nodes.length > 0)
        .sorted(Comparator.comparingInt(nodes -> -nodes.length))
        .toList();
  }

  /** Returns one node of each node's component, among the entries of at least this modulus. */
  static int[] roots(List<SparseMatrix> parts, double least) {
    int[] parents = IntStream.range(0, parts.get(0).size()).toArray();
    for (SparseMatrix part : parts) {
      part.forEach(
          (i, j, value) -> {
            if (Math.abs(value) >= least) {
              join(parents, i, j);
            }
          });
    }
    Arrays.setAll(parents, node -> root(parents, node));
    return parents;
  }

  private static int[] forest(SparseMatrix weights, boolean directed) {
    int[] parents = new int[weights.size()];
    Arrays.setAll(parents, node -> node);
    for (int node = 0; node < parents.length; node++) {
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (directed || weights.column(entry) < node) {
          join(parents, node, weights.column(entry));
        }
      }
    }
    return parents;
  }

  private static void join(int[] parents, int a, int b) {
    int rootA = root(parents, a);
    int rootB = root(parents, b);
    parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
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

package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Whether a graph is too densely or too loosely connected to have regions. */
public final class Connectivity {
  private static final int FEWEST_NEIGHBOURS = 12;
  private static final int FEWEST_NODES = 100;

  private Connectivity() {}

  /**
   * Returns whether the graph is so dense that a typical node has most others within two hops, as
   * in a connectome. Such a graph has no regions, and cannot tell how a map varies in space.
   */
  public static boolean isTangled(SparseMatrix edges) {
    int size = edges.size();
    if (edges.entryCount() < (long) FEWEST_NEIGHBOURS * size) {
      return false;
    }
    // Walks of two steps, spread at random, would reach most nodes; triangles keep them near home.
    double walks = Math.pow((double) edges.entryCount() / size, 2);
    return walks >= size && (size > 2000 || pairsWithinTwoHops(edges) >= 0.6 * size * size);
  }

  /**
   * Returns whether most edges join different parts, on a graph too large for that to be natural.
   */
  public static boolean mostlyCrosses(SparseMatrix edges, IntUnaryOperator part) {
    long[] balance = {0};
    edges.forEach(
        (i, j, weight) ->
            balance[0] += i == j ? 0 : part.applyAsInt(i) == part.applyAsInt(j) ? -1 : 1);
    return edges.size() >= FEWEST_NODES && balance[0] > 0;
  }

  /** Returns whether more than a twentieth of the nodes lie outside the largest component. */
  public static boolean isInPieces(SparseMatrix edges) {
    return Components.of(edges).get(0).length < 0.95 * edges.size();
  }

  private static long pairsWithinTwoHops(SparseMatrix edges) {
    BitSet[] neighbours = Stream.generate(BitSet::new).limit(edges.size()).toArray(BitSet[]::new);
    edges.forEach((i, j, weight) -> neighbours[i].set(j));
    long pairs = 0;
    for (BitSet near : neighbours) {
      BitSet reached = (BitSet) near.clone();
      near.stream().forEach(other -> reached.or(neighbours[other]));
      pairs += reached.cardinality();
    }
    return pairs;
  }
}

package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * A region in which an otherwise continuous map has one exact value, as where zeros stand for no
 * data. Maps that share it correlate through it alone.
 */
public record Plateau(double value, BitSet nodes, int graphSize) {
  /** A region has under this share of the border that as many scattered nodes would have. */
  private static final double COMPACT = 0.5;

  /** Elsewhere, a continuous map has the same value at under this share of an edge's two ends. */
  private static final double CONTINUOUS = 0.1;

  /** Two regions are one where they share this much of their union. */
  private static final double SAME = 0.7;

  static Optional<Plateau> of(double[] map, SparseMatrix edges) {
    // Boyer and Moore's vote: if most ties are at one value, it is the one that remains.
    double value = Double.NaN;
    long lead = 0;
    for (int node = 0; node < map.length; node++) {
      for (int entry = edges.rowStart(node); isBelowDiagonal(edges, node, entry); entry++) {
        if (map[edges.column(entry)] == map[node]) {
          value = lead == 0 ? map[node] : value;
          lead += map[node] == value ? 1 : -1;
        }
      }
    }
    return lead == 0 ? Optional.empty() : at(value, map, edges);
  }

  private static Optional<Plateau> at(double value, double[] map, SparseMatrix edges) {
    // The edges with none, one and both of their ends in the region.
    int[] byEnds = new int[3];
    int tiesOutside = 0;
    BitSet nodes = new BitSet();
    for (int node = 0; node < map.length; node++) {
      nodes.set(node, map[node] == value);
      for (int entry = edges.rowStart(node); isBelowDiagonal(edges, node, entry); entry++) {
        double other = map[edges.column(entry)];
        byEnds[(map[node] == value ? 1 : 0) + (other == value ? 1 : 0)]++;
        tiesOutside += other == map[node] && other != value ? 1 : 0;
      }
    }
    double share = (double) nodes.cardinality() / map.length;
    double scattered = 2 * share * (1 - share) * Arrays.stream(byEnds).sum();
    return nodes.cardinality() > Scales.FEWEST_DEGREES_OF_FREEDOM
            && byEnds[1] < COMPACT * scattered
            && tiesOutside < CONTINUOUS * byEnds[0]
        ? Optional.of(new Plateau(value, nodes, map.length))
        : Optional.empty();
  }

  private static boolean isBelowDiagonal(SparseMatrix edges, int row, int entry) {
    return entry < edges.rowStart(row + 1) && edges.column(entry) < row;
  }

  /** Returns the nodes that this region shares with another, if they are much the same. */
  Optional<Plateau> sharedWith(Plateau other) {
    BitSet both = (BitSet) nodes.clone();
    both.and(other.nodes);
    int union = nodes.cardinality() + other.nodes.cardinality() - both.cardinality();
    // Regions that hold most of the graph overlap anyway, so the rest must be the same too.
    return both.cardinality() >= SAME * union
            && graphSize - union >= SAME * (graphSize - both.cardinality())
        ? Optional.of(new Plateau(value, both, graphSize))
        : Optional.empty();
  }
}

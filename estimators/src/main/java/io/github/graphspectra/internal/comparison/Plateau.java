package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.Scales;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A region in which an otherwise continuous map has one exact value, as where zeros stand for no
 * data. Maps that share it correlate through it alone.
 */
public record Plateau(double value, BitSet nodes, int graphSize) {
  /** Orders regions by their size, and like ones by their value. */
  private static final Comparator<Plateau> BY_SIZE =
      Comparator.<Plateau>comparingInt(one -> one.nodes.cardinality())
          .thenComparingDouble(Plateau::value);

  /** A region has under this share of the border that as many scattered nodes would have. */
  private static final double COMPACT = 0.5;

  /** Elsewhere, a continuous map has the same value at under this share of an edge's two ends. */
  private static final double CONTINUOUS = 0.1;

  /** Two regions are one where they share this much of their union. */
  private static final double SAME = 0.7;

  /** Takes the {@link EdgeEnds} of the graph. */
  static Optional<Plateau> of(double[] map, int[] ends) {
    // Boyer and Moore's vote: if most ties are at one value, it is the one that remains.
    double value = Double.NaN;
    long lead = 0;
    for (int edge = 0; edge < ends.length; edge += 2) {
      double own = map[ends[edge]];
      if (own == map[ends[edge + 1]]) {
        value = lead == 0 ? own : value;
        lead += own == value ? 1 : -1;
      }
    }
    return lead == 0 ? Optional.empty() : at(value, map, ends);
  }

  private static Optional<Plateau> at(double value, double[] map, int[] ends) {
    byte[] inside = new byte[map.length];
    int size = 0;
    for (int node = 0; node < map.length; node++) {
      inside[node] = (byte) (map[node] == value ? 1 : 0);
      size += inside[node];
    }
    int border = 0;
    for (int edge = 0; edge < ends.length; edge += 2) {
      border += inside[ends[edge]] ^ inside[ends[edge + 1]];
    }
    double share = (double) size / map.length;
    double scattered = share * (1 - share) * ends.length;
    if (size <= Scales.FEWEST_DEGREES_OF_FREEDOM
        || border >= COMPACT * scattered
        || !isContinuousOutside(inside, map, ends)) {
      return Optional.empty();
    }
    BitSet nodes = new BitSet();
    IntStream.range(0, map.length).filter(node -> inside[node] == 1).forEach(nodes::set);
    return Optional.of(new Plateau(value, nodes, map.length));
  }

  private static boolean isContinuousOutside(byte[] inside, double[] map, int[] ends) {
    int edges = 0;
    int ties = 0;
    for (int edge = 0; edge < ends.length; edge += 2) {
      if (inside[ends[edge]] + inside[ends[edge + 1]] == 0) {
        edges++;
        ties += map[ends[edge]] == map[ends[edge + 1]] ? 1 : 0;
      }
    }
    return ties < CONTINUOUS * edges;
  }

  /** Returns the larger of two regions. */
  public static Plateau larger(Plateau one, Plateau other) {
    return BY_SIZE.compare(other, one) >= 0 ? other : one;
  }

  /** Returns this region, unless the other is at least as large. */
  public Plateau orLarger(Optional<Plateau> other) {
    return other.map(known -> larger(this, known)).orElse(this);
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

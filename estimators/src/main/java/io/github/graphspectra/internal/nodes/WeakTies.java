package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the nodes that hang on to a graph by light edges alone, singly or in small groups. Each
 * such group has a low mode of its own, which is no broad pattern.
 */
public final class WeakTies {
  /** A larger group could hold a test by itself. */
  private static final int LARGEST_GROUP = 8;

  /**
   * Shares of the typical weight: below the first a tie is weak, and below the second hardly one.
   */
  private static final double WEAK = 0.1;

  private static final double NEGLIGIBLE = 1e-3;

  private final List<SparseMatrix> parts;
  private final double typical;

  /** Takes the weights or an operator, as its real part and any imaginary one. */
  public WeakTies(SparseMatrix... parts) {
    this.parts = List.of(parts);
    double[] heaviest = new double[parts[0].size()];
    for (SparseMatrix part : parts) {
      part.forEach(
          (i, j, value) -> heaviest[i] = Math.max(heaviest[i], i == j ? 0 : Math.abs(value)));
    }
    double[] sorted = Arrays.stream(heaviest).filter(weight -> weight > 0).sorted().toArray();
    typical = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  /** Returns the median, over the nodes, of a node's heaviest edge. */
  public double typicalWeight() {
    return typical;
  }

  /** Returns the nodes that are nearly detached. */
  public BitSet looseNodes() {
    return heldOnlyBelow(WEAK * typical);
  }

  /** Returns a warning if the weights all but cut some nodes off. */
  public Notices warnings() {
    int count = heldOnlyBelow(NEGLIGIBLE * typical).cardinality();
    return count == 0
        ? Notices.from()
        : Notices.from(
            Notice.of(
                "The weights all but cut off %s of the %s, so these take little part in the scales."
                    .formatted(count, Wording.count(parts.get(0).size(), "node")),
                Remedy.of("use weights that follow the local spacing", Setting.ADAPTIVE_WEIGHTS),
                Remedies.NO_WEIGHTS));
  }

  /** Returns the nodes of the small groups that only edges below a weight tie to other nodes. */
  private BitSet heldOnlyBelow(double weight) {
    int[] groups = Components.roots(parts, weight);
    int[] sizes = new int[groups.length];
    Arrays.stream(groups).forEach(group -> sizes[group]++);
    BitSet tied = new BitSet();
    for (SparseMatrix part : parts) {
      part.forEach(
          (i, j, value) -> {
            if (groups[i] != groups[j] && value != 0) {
              tied.set(groups[i]);
            }
          });
    }
    BitSet loose = new BitSet();
    IntStream.range(0, groups.length)
        .filter(node -> sizes[groups[node]] <= LARGEST_GROUP && tied.get(groups[node]))
        .forEach(loose::set);
    return loose;
  }
}

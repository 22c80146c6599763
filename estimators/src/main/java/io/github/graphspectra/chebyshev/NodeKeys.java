package io.github.graphspectra.chebyshev;

import java.util.Arrays;
import java.util.List;

/**
 * Random bits drawn from a node's label and not from its place, so that what is computed from
 * random vectors does not depend on the order of the nodes.
 */
final class NodeKeys {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final long[] keys;

  /** Makes a key for each row of a packed matrix. A complex one has two rows for a node. */
  NodeKeys(List<String> labels, PackedMatrix matrix, int threads) {
    int nodes = labels.size();
    long[] byRow = new long[matrix.size()];
    int[] starts = matrix.chunks.starts;
    matrix.chunks.forEach(
        threads,
        chunk -> {
          for (int row = starts[chunk]; row < starts[chunk + 1]; row++) {
            byRow[row] = row < nodes ? hash(labels.get(row)) : ~hash(labels.get(row - nodes));
          }
        });
    keys = new long[byRow.length];
    Arrays.setAll(keys, position -> byRow[matrix.order[position]]);
  }

  private static long hash(String label) {
    long hash = mix(label.length());
    for (int i = 0; i < label.length(); i++) {
      hash = mix(hash + label.charAt(i));
    }
    return hash;
  }

  /** Returns a number that stands for one draw of bits for all nodes. */
  static long draw(long seed, int index) {
    return mix(mix(seed) + index);
  }

  /** Returns +1 or −1. */
  double sign(int position, long draw) {
    return (mix(keys[position] ^ draw) >> 63) | 1;
  }

  /** Returns a vector with entries spread evenly over [−1, 1). */
  double[] uniform() {
    return Arrays.stream(keys).mapToDouble(key -> 0x1p-53 * (key >> 10)).toArray();
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}

package io.github.graphspectra.chebyshev;

import java.util.List;

/**
 * Random bits drawn from a node's label and not from its place, so that what is computed from
 * random vectors does not depend on the order of the nodes.
 */
final class NodeKeys {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final long[] keys;

  NodeKeys(List<String> labels) {
    keys = new long[labels.size()];
    for (int node = 0; node < keys.length; node++) {
      String label = labels.get(node);
      long key = label.length();
      for (int i = 0; i < label.length(); i++) {
        key = mix(key + label.charAt(i));
      }
      keys[node] = key;
    }
  }

  /** Returns a number that stands for one draw of bits for all nodes. */
  static long draw(long seed, int index) {
    return mix(mix(seed) + index);
  }

  long bits(int node, long draw) {
    return mix(keys[node] ^ draw);
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}

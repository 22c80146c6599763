package io.github.graphspectra.internal.nodes;

import java.util.List;

/** Random bits drawn from a node's label, so that they do not depend on the order of the nodes. */
public final class LabelBits {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private LabelBits() {}

  /** Returns the bits that stand for a label. */
  public static long key(CharSequence label) {
    long hash = mix(label.length());
    for (int i = 0; i < label.length(); i++) {
      hash = mix(hash + label.charAt(i));
    }
    return hash;
  }

  /** Returns the {@linkplain #key key} of each label. */
  public static long[] keys(List<String> labels) {
    if (!(labels instanceof Numbered numbered)) {
      return labels.stream().mapToLong(LabelBits::key).toArray();
    }
    long[] keys = numbered.integers();
    StringBuilder digits = new StringBuilder();
    for (int node = 0; node < keys.length; node++) {
      digits.setLength(0);
      keys[node] = key(digits.append(keys[node]));
    }
    return keys;
  }

  /** Returns a number that stands for one draw of signs for all nodes. */
  public static long draw(long seed, int index) {
    return mix(mix(seed) + index);
  }

  /** Returns +1 or −1. */
  public static double sign(long key, long draw) {
    return (mix(key ^ draw) >> 63) | 1;
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}

package io.github.graphspectra.internal.survey;

import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.Arrays;
import java.util.List;

/**
 * Shortens maps to a few numbers whose products estimate the maps' own (Charikar, Chen and
 * Farach-Colton, 2002). Each node goes to a slot with a sign, and few nodes get a slot each.
 */
public final class CountSketch {
  /** Correlations are then off by about 0.02. */
  private static final int MOST_SLOTS = 2048;

  private final int[] slots;
  private final double[] signs;

  /** Takes the nodes of one sample, which come after so many of all samples' nodes. */
  public CountSketch(List<String> labels, int before, int all) {
    long[] keys = LabelBits.keys(labels);
    slots = new int[keys.length];
    Arrays.setAll(
        slots,
        node ->
            all <= MOST_SLOTS
                ? before + node
                : Math.floorMod(LabelBits.draw(keys[node], 0), MOST_SLOTS));
    signs = Arrays.stream(keys).mapToDouble(key -> LabelBits.sign(key, 1)).toArray();
  }

  static int length(int nodes) {
    return Math.min(nodes, MOST_SLOTS);
  }

  void add(double factor, double[] map, float[] sketch) {
    for (int node = 0; node < map.length; node++) {
      sketch[slots[node]] += (float) (factor * signs[node] * map[node]);
    }
  }
}

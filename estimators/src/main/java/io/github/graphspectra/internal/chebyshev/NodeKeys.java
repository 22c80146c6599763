package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link LabelBits} of each original row of a matrix, from which its random vectors are made.
 */
final class NodeKeys {

  private final long[] keys;

  /** Makes a key for each row. A complex one has two rows for a node. */
  NodeKeys(List<String> labels, int rows) {
    keys = Arrays.copyOf(LabelBits.keys(labels), rows);
    for (int row = labels.size(); row < rows; row++) {
      keys[row] = ~keys[row - labels.size()];
    }
  }

  /** Returns +1 or −1. */
  double sign(int row, long draw) {
    return LabelBits.sign(keys[row], draw);
  }

  /** Returns a vector with entries spread evenly over [−1, 1), for the rows in an order. */
  double[] uniform(int[] order) {
    double[] vector = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      vector[position] = 0x1p-53 * (keys[order[position]] >> 10);
    }
    return vector;
  }
}

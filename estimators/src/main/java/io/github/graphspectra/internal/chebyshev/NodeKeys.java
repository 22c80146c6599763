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
  NodeKeys(List<String> labels, PackedMatrix matrix, int threads) {
    int nodes = labels.size();
    keys = new long[matrix.size()];
    int[] starts = matrix.chunks.starts;
    matrix.chunks.forEach(
        threads,
        chunk -> {
          for (int row = starts[chunk]; row < starts[chunk + 1]; row++) {
            keys[row] =
                row < nodes
                    ? LabelBits.key(labels.get(row))
                    : ~LabelBits.key(labels.get(row - nodes));
          }
        });
  }

  /** Returns +1 or −1. */
  double sign(int row, long draw) {
    return LabelBits.sign(keys[row], draw);
  }

  /** Returns a vector with entries spread evenly over [−1, 1), for the rows in an order. */
  double[] uniform(int[] order) {
    return Arrays.stream(order).mapToDouble(row -> 0x1p-53 * (keys[row] >> 10)).toArray();
  }
}

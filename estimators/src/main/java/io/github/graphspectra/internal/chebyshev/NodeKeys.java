package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.Arrays;
import java.util.List;

/** The {@link LabelBits} of each row of a packed matrix, from which its random vectors are made. */
final class NodeKeys {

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
            byRow[row] =
                row < nodes
                    ? LabelBits.key(labels.get(row))
                    : ~LabelBits.key(labels.get(row - nodes));
          }
        });
    keys = new long[byRow.length];
    Arrays.setAll(keys, position -> byRow[matrix.order[position]]);
  }

  /** Returns +1 or −1. */
  double sign(int position, long draw) {
    return LabelBits.sign(keys[position], draw);
  }

  /** Returns a vector with entries spread evenly over [−1, 1). */
  double[] uniform() {
    return Arrays.stream(keys).mapToDouble(key -> 0x1p-53 * (key >> 10)).toArray();
  }
}

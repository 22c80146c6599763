package io.github.graphspectra.internal.chebyshev;

/**
 * Compressed sparse rows in floats, laid out for a product with a {@link FloatPanel}.
 *
 * @param starts the first entry of each row, and then the number of entries
 * @param targets for each entry, {@linkplain FloatPanel#at where} its column's row lies in a panel
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record FloatRows(int[] starts, int[] targets, float[] values) {
  /** Rounds a matrix. Its diagonal becomes the last entry of each row. */
  static FloatRows of(PackedMatrix matrix) {
    int size = matrix.size();
    int[] starts = new int[size + 1];
    int[] targets = new int[matrix.values.length + size];
    float[] values = new float[targets.length];
    for (int row = 0, next = 0; row < size; row++) {
      for (int entry = matrix.rowStarts[row]; entry < matrix.rowStarts[row + 1]; entry++) {
        targets[next] = FloatPanel.at(matrix.columns[entry]);
        values[next++] = (float) matrix.values[entry];
      }
      targets[next] = FloatPanel.at(row);
      values[next++] = (float) matrix.diagonal[row];
      starts[row + 1] = next;
    }
    return new FloatRows(starts, targets, values);
  }
}

package io.github.graphspectra.prediction;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set of missing nodes, and the realizations that lack just those. They can share the work. */
record GapPattern(BitSet nodes, List<Integer> realizations) {
  static List<GapPattern> of(DenseMatrix readings) {
    Map<BitSet, GapPattern> patterns = new LinkedHashMap<>();
    for (int realization = 0; realization < readings.columns(); realization++) {
      BitSet nodes = new BitSet();
      for (int node = 0; node < readings.rows(); node++) {
        nodes.set(node, Double.isNaN(readings.get(node, realization)));
      }
      patterns
          .computeIfAbsent(nodes, key -> new GapPattern(key, new ArrayList<>()))
          .realizations()
          .add(realization);
    }
    return List.copyOf(patterns.values());
  }

  /** Returns a copy with zero for each missing value. */
  static DenseMatrix zeroed(DenseMatrix readings) {
    double[] values = Arrays.stream(readings.data()).map(v -> Double.isNaN(v) ? 0 : v).toArray();
    return DenseMatrix.wrap(readings.rows(), readings.columns(), values);
  }

  /** Sets the column of each of these realizations. */
  void fill(DenseMatrix target, double[] column) {
    for (int realization : realizations) {
      System.arraycopy(column, 0, target.data(), realization * column.length, column.length);
    }
  }
}

package io.github.graphspectra.internal.survey;

import io.github.graphspectra.internal.engine.SignalColumns;

/**
 * What shuffling leaves unchanged of a map of the mean 0 and the norm 1: sums over its pairs of
 * different nodes.
 *
 * @param spots how many nodes it rests on, 1/Σx⁴
 * @param squares Σ(xᵢxⱼ)², once each node's mean product is taken out
 * @param cubes Σ(xᵢxⱼ)³ over the products that are positive
 * @param triangles Σ(xᵢxⱼxₖ)² over three different nodes
 * @param largest the largest product
 */
record ValueMoments(double spots, double squares, double cubes, double triangles, double largest) {
  /** A map with one odd node has no pair that counts, and this is what rounding leaves of none. */
  private static final double ROUNDING = 1e-9;

  static ValueMoments of(double[] map) {
    double fourths = 0;
    double sixths = 0;
    // Of the positive values, and then of the negative ones.
    double[] thirds = new double[2];
    double[] first = new double[2];
    double[] second = new double[2];
    for (double value : map) {
      int side = value < 0 ? 1 : 0;
      double size = Math.abs(value);
      double cube = size * size * size;
      thirds[side] += cube;
      fourths += cube * size;
      sixths += cube * cube;
      if (size > second[side]) {
        second[side] = Math.min(size, first[side]);
        first[side] = Math.max(size, first[side]);
      }
    }
    double n = map.length;
    double squares = 1 - fourths * n / (n - 2) + 1 / ((n - 1) * (n - 2));
    return new ValueMoments(
        1 / fourths,
        squares < ROUNDING ? 0 : squares,
        Math.max(0, SignalColumns.dot(thirds, thirds) - sixths),
        Math.max(0, 1 - 3 * fourths + 2 * sixths),
        Math.max(first[0] * second[0], first[1] * second[1]));
  }
}

package io.github.graphspectra.internal.comparison;

import java.util.Arrays;

/** Groups of neighbouring nodes, whose means stand for a map that is smooth across each. */
final class Aggregates {
  private final int[] ofNode;

  /** One over the root of each one's size, with which sums keep their dot products. */
  private final double[] weights;

  Aggregates(int[] ofNode, int[] sizes) {
    this.ofNode = ofNode;
    weights = Arrays.stream(sizes).mapToDouble(size -> 1 / Math.sqrt(size)).toArray();
  }

  int count() {
    return weights.length;
  }

  /**
   * Returns the weighted means of a map, brought to the norm 1, and then the weighted means of its
   * squares.
   */
  double[][] valuesAndEnergies(double[] map) {
    // Side by side, so that a node touches one cache line.
    double[] sums = new double[2 * count()];
    for (int node = 0; node < map.length; node++) {
      sums[2 * ofNode[node]] += map[node];
      sums[2 * ofNode[node] + 1] += map[node] * map[node];
    }
    double[][] means = new double[2][count()];
    for (int one = 0; one < weights.length; one++) {
      means[0][one] = weights[one] * sums[2 * one];
      means[1][one] = weights[one] * sums[2 * one + 1];
    }
    Standardizer.normalize(means[0], 0);
    return means;
  }
}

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
    double[][] means = {new double[count()], new double[count()]};
    for (int node = 0; node < map.length; node++) {
      means[0][ofNode[node]] += map[node];
      means[1][ofNode[node]] += map[node] * map[node];
    }
    for (double[] sums : means) {
      for (int one = 0; one < weights.length; one++) {
        sums[one] *= weights[one];
      }
    }
    Standardizer.normalize(means[0], 0);
    return means;
  }
}

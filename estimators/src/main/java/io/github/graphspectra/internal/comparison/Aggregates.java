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

  /** Returns the means of a map, weighted and brought to the norm 1. */
  double[] values(double[] map) {
    double[] sums = new double[count()];
    for (int node = 0; node < map.length; node++) {
      sums[ofNode[node]] += map[node];
    }
    Standardizer.normalize(weighted(sums), 0);
    return sums;
  }

  /** Returns the weighted means of its squares. */
  double[] energies(double[] map) {
    double[] sums = new double[count()];
    for (int node = 0; node < map.length; node++) {
      sums[ofNode[node]] += map[node] * map[node];
    }
    return weighted(sums);
  }

  private double[] weighted(double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] *= weights[i];
    }
    return sums;
  }
}

package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.ScaleKernel;
import io.github.graphspectra.matrix.SparseMatrix;

/**
 * What two maps share at the same node. It adds a flat floor to their cross-spectrum, which the
 * finest scale shows, and what lies above that floor is their relation between nodes.
 */
record Nugget(GraphModel graph, MapSpectrum ofX, MapSpectrum ofY, PairSums sums) {
  /** Returns a level's correlation without the floor, which chance may take beyond ±1. */
  double betweenNodes(int level) {
    return sums.correlation(level) - weight(level) * sums.correlation(0);
  }

  /**
   * Returns the variance of that correlation. It leaves out the overlap of a scale with the finest,
   * which would lower it.
   *
   * @param own the variance of the level's plain correlation
   * @param ofFinest that of the finest scale's
   */
  double variance(int level, double own, double ofFinest) {
    double weight = weight(level);
    if (weight == 0) {
      return own;
    }
    double ofFloor = ofFinest + sums.square(0) / graph.modes(0);
    double ofLevel = sums.square(0) / graph.modes(level);
    if (level < whole()) {
      return own + weight * weight * (ofFloor + ofLevel);
    }
    // The whole maps include their finest scale, whose share of the error cancels.
    double shared = 1 / graph.modes(level);
    return Math.max(0, own - weight * weight * shared)
        + weight * weight * Math.max(shared * shared, ofFloor - shared - ofLevel);
  }

  /**
   * Returns about how much two maps of noise overlap at the finest scale, whose energy lies on the
   * crowded nodes. Its variance allows for that already. Each node's share comes from the two-point
   * rule with the mean and the variance of its own spectrum.
   */
  static double overlapOfNoise(SparseMatrix laplacian, ScaleKernel finest) {
    ScaleKernel square = finest.raised(2);
    double sum = 0;
    double squares = 0;
    for (int node = 0; node < laplacian.size(); node++) {
      double variance = 0;
      for (int entry = laplacian.rowStart(node); entry < laplacian.rowStart(node + 1); entry++) {
        variance +=
            laplacian.column(entry) == node ? 0 : laplacian.value(entry) * laplacian.value(entry);
      }
      double mean = laplacian.get(node, node);
      double spread = Math.sqrt(variance);
      double share =
          square.applyAsDouble(mean + spread) + square.applyAsDouble(Math.max(0, mean - spread));
      sum += share;
      squares += share * share;
    }
    return laplacian.size() * squares / sum / sum;
  }

  /** Returns how much of the finest scale's correlation the floor puts into a level's. */
  private double weight(int level) {
    if (ofX.scales().get(0).isEmpty() || ofY.scales().get(0).isEmpty()) {
      return 0;
    }
    return weight(graph, level, energy(0), level == whole() ? 1 : energy(level));
  }

  /** Takes the geometric mean of the two maps' energies at the finest scale, and at this level. */
  static double weight(GraphModel graph, int level, double finestEnergy, double energy) {
    double ratio = finestEnergy / energy / graph.counts.squares(0);
    if (level == graph.levels() - 1) {
      return ratio * graph.modes(level);
    }
    // One over an energy on ν degrees of freedom is ν/(ν − 2) too large, and many samples add up.
    return ratio * graph.counts.squares(level) * Math.max(0, 1 - 2 / graph.modes(level));
  }

  private double energy(int scale) {
    return Math.sqrt(
        ofX.scales().get(scale).orElseThrow().energy()
            * ofY.scales().get(scale).orElseThrow().energy());
  }

  private int whole() {
    return graph.levels() - 1;
  }
}

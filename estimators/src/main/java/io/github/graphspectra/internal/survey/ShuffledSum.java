package io.github.graphspectra.internal.survey;

import io.github.graphspectra.internal.nullmodel.GammaTail;

/**
 * A sum over pairs of nodes, with its distribution where the nodes are shuffled. The sums of
 * separate samples add up.
 *
 * @param excess the sum less its mean
 * @param ofPairs the part of its third cumulant that comes from single pairs
 * @param ofTriangles the part that comes from three nodes, as for a normal map
 * @param error the variance of the error in its mean
 * @param jump the most that one pair can add
 * @param chanceOfJump the chance that two given nodes lie close enough to add much
 */
record ShuffledSum(
    double excess,
    double variance,
    double ofPairs,
    double ofTriangles,
    double error,
    double jump,
    double chanceOfJump) {
  static final ShuffledSum NONE = new ShuffledSum(0, 0, 0, 0, 0, 0, 0);

  /** Returns this sum with a multiple of an independent one. */
  ShuffledSum plus(double weight, ShuffledSum other) {
    double square = weight * weight;
    return new ShuffledSum(
        excess + weight * other.excess,
        variance + square * other.variance,
        ofPairs + square * weight * other.ofPairs,
        ofTriangles + square * weight * other.ofTriangles,
        error + square * other.error,
        Math.max(jump, weight * other.jump),
        weight * other.jump > jump ? other.chanceOfJump : chanceOfJump);
  }

  boolean varies() {
    return variance > 0;
  }

  /** Returns its excess in standard deviations. */
  double score() {
    return excess / Math.sqrt(variance + error);
  }

  /**
   * Returns the logarithm of the chance of so large a sum. A sparse map's moves in steps, of which
   * half of one is taken off, as a continuity correction. Its two highest values may add far more
   * than a step, so no result is less likely than their meeting with the rest that is then needed.
   */
  double logChance() {
    double step = ofPairs / variance;
    // Steps make a lattice only where they are few, or all alike.
    double lattice =
        Math.max(step * step / (step * step + variance), step < jump ? step / jump : 1);
    double corrected = excess - lattice * step / 2;
    return Math.max(tail(corrected), Math.log(chanceOfJump) + tail(corrected - jump));
  }

  private double tail(double beyond) {
    double whole = variance + error;
    return GammaTail.logChance(beyond, whole, (ofPairs + ofTriangles) * whole / variance);
  }
}

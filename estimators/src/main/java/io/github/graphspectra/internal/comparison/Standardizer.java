package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Brings a map to the mean 0 and the norm 1, through normal scores if those are wanted. */
public final class Standardizer {
  /** The score of each rank and half rank: Φ⁻¹((rank − ½)/N). */
  private final double[] scores;

  Standardizer(int nodes, boolean ranked) {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    scores =
        IntStream.range(0, ranked ? 2 * nodes : 0)
            .mapToDouble(halves -> normal.inverseCumulativeProbability(halves / (2.0 * nodes)))
            .toArray();
  }

  /** Returns the map in the array that it came in, or zeros if it is constant. */
  double[] apply(double[] map) {
    toScores(map);
    double low = map[0];
    double high = map[0];
    for (double value : map) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    // Halved, so that the largest numbers do not overflow.
    double range = high / 2 - low / 2;
    if (range <= 2 * Math.ulp(high)) {
      Arrays.fill(map, 0);
      return map;
    }
    double sum = 0;
    for (int node = 0; node < map.length; node++) {
      map[node] = (map[node] / 2 - low / 2) / range;
      sum += map[node];
    }
    for (int node = 0; node < map.length; node++) {
      map[node] -= sum / map.length;
    }
    normalize(map, 0);
    return map;
  }

  /** Does nothing unless scores are wanted. Ties share the score of their mean rank. */
  void toScores(double[] map) {
    if (scores.length == 0) {
      return;
    }
    Arrays.setAll(map, node -> map[node] + 0.0); // Sorting tells −0 from 0.
    double[] sorted = map.clone();
    Arrays.sort(sorted);
    double[] scoreOfSorted = new double[map.length];
    for (int from = 0, to = 1; from < sorted.length; to++) {
      if (to == sorted.length || sorted[to] > sorted[from]) {
        Arrays.fill(scoreOfSorted, from, to, scores[from + to]);
        from = to;
      }
    }
    Arrays.setAll(map, node -> scoreOfSorted[Arrays.binarySearch(sorted, map[node])]);
  }

  /**
   * Scales values to the norm 1, and returns their energy; or clears them, if that is negligible.
   */
  public static double normalize(double[] values, double negligible) {
    return normalize(values, SignalColumns.dot(values, values), negligible);
  }

  /** Does the same for values whose energy is known. */
  static double normalize(double[] values, double energy, double negligible) {
    double factor = energy > negligible ? 1 / Math.sqrt(energy) : 0;
    for (int node = 0; node < values.length; node++) {
      values[node] *= factor;
    }
    return factor == 0 ? 0 : energy;
  }
}

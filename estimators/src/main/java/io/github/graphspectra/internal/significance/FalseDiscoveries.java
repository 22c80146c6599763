package io.github.graphspectra.internal.significance;

import java.util.Arrays;

/** Benjamini and Hochberg's (1995) control of the false discovery rate. */
public final class FalseDiscoveries {
  private FalseDiscoveries() {}

  /** Returns the least rate at which each p-value is a discovery. NaN is no test, and stays. */
  public static double[] qValues(double[] pValues) {
    double[] sorted = Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).sorted().toArray();
    double[] adjusted = new double[sorted.length];
    double least = 1;
    for (int rank = sorted.length; rank > 0; rank--) {
      least = Math.min(least, sorted[rank - 1] * ((double) sorted.length / rank));
      adjusted[rank - 1] = least;
    }
    return Arrays.stream(pValues)
        .map(p -> Double.isNaN(p) ? p : adjusted[Arrays.binarySearch(sorted, p)])
        .toArray();
  }
}

package io.github.graphspectra.internal.significance;

import java.util.Arrays;

/** Benjamini and Hochberg's (1995) control of the false discovery rate. NaN is no test. */
public final class FalseDiscoveries {
  private final double[] sorted;
  private final double[] adjusted;

  /** Takes the p-values of a family of tests. */
  public FalseDiscoveries(double[] pValues) {
    sorted = pValues.clone();
    Arrays.sort(sorted);
    int tests = testsIn(sorted);
    adjusted = new double[tests];
    double least = 1;
    for (int rank = tests; rank > 0; rank--) {
      least = Math.min(least, sorted[rank - 1] * ((double) tests / rank));
      adjusted[rank - 1] = least;
    }
  }

  /** Returns the q-value of each of a family's p-values. */
  public static double[] qValues(double[] pValues) {
    return Arrays.stream(pValues).map(new FalseDiscoveries(pValues)::qValue).toArray();
  }

  /** Returns Simes's (1986) p-value for any of some tests, and sorts them. */
  public static double simes(double[] pValues) {
    Arrays.sort(pValues);
    int tests = testsIn(pValues);
    double least = tests == 0 ? Double.NaN : 1;
    for (int rank = 1; rank <= tests; rank++) {
      least = Math.min(least, pValues[rank - 1] * tests / rank);
    }
    return least;
  }

  private static int testsIn(double[] sorted) {
    int tests = sorted.length;
    while (tests > 0 && Double.isNaN(sorted[tests - 1])) {
      tests--;
    }
    return tests;
  }

  /** Returns the number of tests. */
  public int tests() {
    return adjusted.length;
  }

  /** Returns the least rate at which one of the p-values is a discovery. */
  public double qValue(double pValue) {
    return Double.isNaN(pValue) ? pValue : adjusted[Arrays.binarySearch(sorted, pValue)];
  }

  /** Returns the number of discoveries at a rate. */
  public int count(double rate) {
    return (int) Arrays.stream(adjusted).takeWhile(qValue -> qValue <= rate).count();
  }

  /** Returns the largest p-value that is a discovery at a rate, or −1. */
  public double threshold(double rate) {
    int count = count(rate);
    return count == 0 ? -1 : sorted[count - 1];
  }
}

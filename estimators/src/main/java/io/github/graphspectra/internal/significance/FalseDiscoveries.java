package io.github.graphspectra.internal.significance;

import java.util.Arrays;

/** Benjamini and Hochberg's (1995) control of the false discovery rate. NaN is no test. */
public final class FalseDiscoveries {
  private final double[] sorted;
  private final double[] adjusted;

  /** Takes the p-values of a family of tests. */
  public FalseDiscoveries(double[] pValues) {
    sorted = sortedTests(pValues);
    adjusted = adjusted(sorted, 0, sorted.length, 1);
  }

  private FalseDiscoveries(double[] sorted, double[] adjusted) {
    this.sorted = sorted;
    this.adjusted = adjusted;
  }

  /**
   * Takes the p-values in one range of a family that is too large to hold.
   *
   * @param below the number of tests in the lower ranges, which may end in ties with this one
   * @param tests that in the whole family
   * @param ceiling the least q-value in the higher ranges
   */
  public static FalseDiscoveries inRange(double[] pValues, long below, long tests, double ceiling) {
    double[] sorted = sortedTests(pValues);
    return new FalseDiscoveries(sorted, adjusted(sorted, below, tests, ceiling));
  }

  /** Takes some ascending p-values of a larger family, with the q-values that they have in it. */
  public static FalseDiscoveries known(double[] sorted, double[] qValues) {
    return new FalseDiscoveries(sorted, qValues);
  }

  /** Returns the p-values that are tests, ascending. */
  public static double[] sortedTests(double[] pValues) {
    double[] sorted = pValues.clone();
    Arrays.sort(sorted);
    int tests = testsIn(sorted);
    return tests == sorted.length ? sorted : Arrays.copyOf(sorted, tests);
  }

  private static double[] adjusted(double[] sorted, long below, long tests, double ceiling) {
    double[] adjusted = new double[sorted.length];
    double least = ceiling;
    for (int rank = sorted.length; rank > 0; rank--) {
      least = Math.min(least, sorted[rank - 1] * ((double) tests / (below + rank)));
      adjusted[rank - 1] = least;
    }
    return adjusted;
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

  /**
   * Returns the least rate at which one of the p-values is a discovery. One that another machine
   * has computed again may differ by rounding, and counts as the nearest.
   */
  public double qValue(double pValue) {
    if (Double.isNaN(pValue)) {
      return pValue;
    }
    int place = Arrays.binarySearch(sorted, pValue);
    if (place >= 0) {
      return adjusted[place];
    }
    int above = Math.min(-place - 1, sorted.length - 1);
    int below = Math.max(0, above - 1);
    return adjusted[pValue - sorted[below] < sorted[above] - pValue ? below : above];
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

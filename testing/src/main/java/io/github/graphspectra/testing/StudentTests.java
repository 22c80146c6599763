package io.github.graphspectra.testing;

import java.util.Arrays;

/** Student's two-sided tests, from the closed form of his distribution for whole degrees. */
public final class StudentTests {
  private StudentTests() {}

  /** Returns the p-value of a mean of zero. */
  public static double oneSample(double[] values) {
    int freedom = values.length - 1;
    return chance(mean(values) / Math.sqrt(squares(values) / freedom / values.length), freedom);
  }

  /** Returns the p-value of two equal means, with one variance. */
  public static double twoSamples(double[] a, double[] b) {
    int freedom = a.length + b.length - 2;
    double variance = (squares(a) + squares(b)) / freedom * (1.0 / a.length + 1.0 / b.length);
    return chance((mean(a) - mean(b)) / Math.sqrt(variance), freedom);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double squares(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
  }

  private static double chance(double t, int freedom) {
    double angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
    boolean odd = freedom % 2 == 1;
    double sum = 0;
    double term = odd ? Math.cos(angle) : 1;
    for (int power = freedom % 2; power <= freedom - 2; power += 2) {
      sum += term;
      term *= Math.pow(Math.cos(angle), 2) * (power + 1) / (power + 2);
    }
    return 1 - (odd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum);
  }
}

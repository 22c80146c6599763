package io.github.graphspectra.backend;

/** The size of a run of numbers. */
final class Magnitude {
  private Magnitude() {}

  /** Returns the largest absolute value in the range, or NaN if it holds one. */
  static double largest(double[] values, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      double magnitude = Math.abs(values[i]);
      // A branch that is seldom taken runs several times as fast as Math.max.
      if (magnitude > largest || Double.isNaN(magnitude)) {
        largest = magnitude;
      }
    }
    return largest;
  }
}

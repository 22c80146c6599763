package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits sorted eigenvalues into runs in which each lies close to the one before. */
final class Clusters {
  /** Eigenvalues closer than this share of the largest modulus are one repeated eigenvalue. */
  static final double REPEATED = 1e-10;

  /** The indices from {@code from} up to, but without, {@code to}. */
  record Run(int from, int to) {
    int size() {
      return to - from;
    }
  }

  private Clusters() {}

  static List<Run> of(ComplexVector sorted, double gap) {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= sorted.size(); to++) {
      if (to == sorted.size() || distanceToPrevious(sorted, to) > gap) {
        runs.add(new Run(from, to));
        from = to;
      }
    }
    return runs;
  }

  /** Returns the values with each replaced by the mean of its run. */
  static double[] averaged(double[] values, List<Run> runs) {
    double[] means = values.clone();
    for (Run run : runs) {
      if (run.size() > 1) {
        double sum = Arrays.stream(values, run.from(), run.to()).sum();
        Arrays.fill(means, run.from(), run.to(), sum / run.size());
      }
    }
    return means;
  }

  private static double distanceToPrevious(ComplexVector values, int i) {
    return Math.hypot(
        values.real(i) - values.real(i - 1), values.imaginary(i) - values.imaginary(i - 1));
  }
}

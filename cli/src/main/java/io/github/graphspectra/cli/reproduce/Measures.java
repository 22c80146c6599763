package io.github.graphspectra.cli.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The measurements by which claims are judged. Rows without a value are passed over. */
final class Measures {
  private Measures() {}

  /** Returns the length of the error as a share of the length of the truth. */
  static double relativeError(double[] estimate, double[] truth) {
    double error = 0;
    double size = 0;
    for (int row : defined(estimate).toArray()) {
      error += Math.pow(estimate[row] - truth[row], 2);
      size += Math.pow(truth[row], 2);
    }
    return Math.sqrt(error / size);
  }

  /** Returns the row of the value farthest from zero. */
  static int tallest(double[] values) {
    return defined(values)
        .boxed()
        .max(Comparator.comparingDouble(row -> Math.abs(values[row])))
        .orElseThrow();
  }

  /** Returns the row of the value nearest to a target. */
  static int nearest(double[] values, double target) {
    return defined(values)
        .boxed()
        .min(Comparator.comparingDouble(row -> Math.abs(values[row] - target)))
        .orElseThrow();
  }

  static <T> double median(List<T> runs, ToDoubleFunction<T> measure) {
    double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static IntStream defined(double[] values) {
    return IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row]));
  }
}

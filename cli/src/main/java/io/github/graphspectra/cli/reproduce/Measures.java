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
    return peaks(values)[0];
  }

  /** Returns the rows at which the distance from zero has a local maximum, the tallest first. */
  static int[] peaks(double[] values) {
    return defined(values)
        .filter(row -> height(values, row) > height(values, row - 1))
        .filter(row -> height(values, row) >= height(values, row + 1))
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -height(values, row)))
        .mapToInt(row -> row)
        .toArray();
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

  private static double height(double[] values, int row) {
    boolean absent = row < 0 || row >= values.length || Double.isNaN(values[row]);
    return absent ? -1 : Math.abs(values[row]);
  }

  private static IntStream defined(double[] values) {
    return IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row]));
  }
}

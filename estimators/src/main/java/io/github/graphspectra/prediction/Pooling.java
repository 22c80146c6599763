package io.github.graphspectra.prediction;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Averages a periodogram over the nearest frequencies. From few realizations it would otherwise
 * show coherence where there is none, and promise errors far smaller than those it makes.
 */
final class Pooling {
  /** This many values leave a power an error of 20%, and a chance coherence near 0.02. */
  static final int VALUES_WANTED = 50;

  private static final double ROUNDING = 1e-9;

  private final int[][] neighbours;

  Pooling(ComplexVector frequencies, int realizations) {
    int size = frequencies.size();
    int count = Math.min(size, (VALUES_WANTED + realizations - 1) / realizations);
    neighbours = new int[size][];
    Arrays.setAll(
        neighbours, row -> count == 1 ? new int[] {row} : nearest(frequencies, row, count));
  }

  /** Ties are all kept, so that the members of an eigenspace are treated alike. */
  private static int[] nearest(ComplexVector frequencies, int row, int count) {
    double[] distances = new double[frequencies.size()];
    Arrays.setAll(
        distances,
        other ->
            Math.hypot(
                frequencies.real(other) - frequencies.real(row),
                frequencies.imaginary(other) - frequencies.imaginary(row)));
    double[] sorted = Arrays.stream(distances).sorted().toArray();
    double radius = sorted[count - 1] + ROUNDING * sorted[sorted.length - 1];
    return IntStream.range(0, distances.length).filter(i -> distances[i] <= radius).toArray();
  }

  double[] apply(double[] values) {
    return Arrays.stream(neighbours)
        .mapToDouble(rows -> Arrays.stream(rows).mapToDouble(i -> values[i]).sum() / rows.length)
        .toArray();
  }

  ComplexVector apply(ComplexVector values) {
    return ComplexVector.of(apply(values.real()), apply(values.imaginary()));
  }
}

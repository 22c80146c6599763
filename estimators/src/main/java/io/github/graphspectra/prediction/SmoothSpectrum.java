package io.github.graphspectra.prediction;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A smooth curve through the values of evenly spaced bands, which Chebyshev series can follow. */
final class SmoothSpectrum implements DoubleUnaryOperator {
  private final double[] centers;
  private final double[] values;

  /** A band whose value is NaN takes that of the nearest other. At least one must have a value. */
  SmoothSpectrum(double[] centers, double[] values) {
    this.centers = centers;
    this.values =
        IntStream.range(0, values.length).mapToDouble(band -> nearest(values, band)).toArray();
  }

  private static double nearest(double[] values, int band) {
    return values[
        IntStream.range(0, values.length)
            .filter(other -> !Double.isNaN(values[other]))
            .boxed()
            .min(Comparator.comparingInt(other -> Math.abs(other - band)))
            .orElseThrow()];
  }

  /** Returns the mean of the values under a Gaussian whose deviation is the bands' spacing. */
  @Override
  public double applyAsDouble(double frequency) {
    double step = centers[1] - centers[0];
    // Far beyond the bands, all weights would vanish.
    double inside =
        Math.max(
            centers[0] - 8 * step, Math.min(frequency, centers[centers.length - 1] + 8 * step));
    double sum = 0;
    double weights = 0;
    for (int band = 0; band < centers.length; band++) {
      double offset = (inside - centers[band]) / step;
      double weight = Math.exp(-offset * offset / 2);
      sum += weight * values[band];
      weights += weight;
    }
    return sum / weights;
  }
}

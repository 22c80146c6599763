package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.Interval;
import java.util.function.DoubleUnaryOperator;

/**
 * A spread over the frequencies within an interval, as weights for summing smooth functions of the
 * frequency. The Chebyshev solver's weights can be negative.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
public record SpectralDensity(Interval interval, double[] frequencies, double[] weights) {
  /** Returns the width of the interval. */
  public double width() {
    return interval.width();
  }

  /** Returns the weighted sum of a function over the frequencies. */
  public double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < frequencies.length; i++) {
      sum += weights[i] * function.applyAsDouble(frequencies[i]);
    }
    return sum;
  }

  /** Returns another spread within this interval. */
  public SpectralDensity like(double[] otherFrequencies, double[] otherWeights) {
    return new SpectralDensity(interval, otherFrequencies, otherWeights);
  }

  /**
   * Returns the weight in each of some cells around the Chebyshev nodes, which are finest at the
   * ends. Jackson's damping keeps the numbers positive (Weisse et al., 2006).
   */
  public SpectralDensity blurred(int count) {
    double[] moments = new double[count];
    for (int i = 0; i < frequencies.length; i++) {
      double[] values =
          polynomials(2 * (frequencies[i] - interval.low()) / interval.width() - 1, count);
      for (int j = 0; j < count; j++) {
        moments[j] += weights[i] * values[j];
      }
    }
    double angle = Math.PI / (count + 1);
    for (int j = 1; j < count; j++) {
      double damping =
          (count + 1 - j) * Math.cos(j * angle) + Math.sin(j * angle) / Math.tan(angle);
      moments[j] *= 2 * damping / (count + 1);
    }
    double[] centers = new double[count];
    double[] numbers = new double[count];
    for (int cell = 0; cell < count; cell++) {
      double node = Math.cos(Math.PI * (cell + 0.5) / count);
      centers[cell] = interval.at(node);
      double[] values = polynomials(node, count);
      for (int j = 0; j < count; j++) {
        numbers[cell] += moments[j] * values[j] / count;
      }
    }
    return new SpectralDensity(interval, centers, numbers);
  }

  /** Returns T_0(t) to T_count−1(t). */
  private static double[] polynomials(double t, int count) {
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = j == 0 ? 1 : j == 1 ? t : 2 * t * values[j - 1] - values[j - 2];
    }
    return values;
  }
}

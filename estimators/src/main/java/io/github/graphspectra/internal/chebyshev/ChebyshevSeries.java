package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A function on an interval as Σ c_j T_j, cut where its coefficients have decayed. */
public final class ChebyshevSeries {
  private static final int FEWEST_NODES = 256;
  private static final int MOST_NODES = 1 << 18;

  /** Coefficients below this share of the function's peak are rounding noise. */
  private static final double ROUNDING = 1e-16;

  /** The constant 1. */
  public static final ChebyshevSeries ONE = new ChebyshevSeries(new double[] {1});

  private final double[] coefficients;

  private ChebyshevSeries(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * Returns the series, or nothing if the function is too sharp for any practical degree.
   *
   * @param tolerance the error allowed, as a share of the function's peak
   * @param finestDetail the width of the function's narrowest feature, if known, so that no peak
   *     hides between the samples; else infinity
   */
  public static Optional<ChebyshevSeries> tryFit(
      DoubleUnaryOperator function, Interval interval, double tolerance, double finestDetail) {
    for (int count = FEWEST_NODES; count <= MOST_NODES; count *= 2) {
      if (count < 4 * interval.width() / finestDetail) {
        continue;
      }
      double[] samples = Arrays.stream(interval.nodes(count)).map(function).toArray();
      double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
      if (!Double.isFinite(peak)) {
        return Optional.empty();
      }
      double[] coefficients = through(samples, count - 1).coefficients;
      int degree = count - 1;
      double tail = 0;
      while (degree > 0 && tail + significant(coefficients[degree], peak) <= tolerance * peak) {
        tail += significant(coefficients[degree--], peak);
      }
      if (degree < count * 3 / 4) {
        return Optional.of(new ChebyshevSeries(Arrays.copyOf(coefficients, degree + 1)));
      }
    }
    return Optional.empty();
  }

  /** Returns the series as {@link #tryFit} does, or throws an {@link InputException}. */
  public static ChebyshevSeries fit(
      DoubleUnaryOperator function, Interval interval, double tolerance, double finestDetail) {
    return tryFit(function, interval, tolerance, finestDetail)
        .orElseThrow(
            () ->
                new InputException(
                    "The kernel is too narrow, too sharp or not finite around this operator's frequencies, so Chebyshev polynomials cannot follow it",
                    Remedy.of("use a wider and smooth one", Setting.BAND_WIDTH),
                    Remedies.RELATIVE_BANDS,
                    Remedies.EXACT_SOLVER));
  }

  /** Returns the terms up to a degree of the polynomial with these values at Chebyshev nodes. */
  static ChebyshevSeries through(double[] values, int degree) {
    double[] coefficients = Arrays.copyOf(CosineTransform.toDegrees(values), degree + 1);
    for (int j = 0; j <= degree; j++) {
      coefficients[j] *= (j == 0 ? 1.0 : 2.0) / values.length;
    }
    return new ChebyshevSeries(coefficients);
  }

  private static double significant(double coefficient, double peak) {
    return Math.abs(coefficient) > ROUNDING * peak ? Math.abs(coefficient) : 0;
  }

  /** Returns the highest degree in the series. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns the most that the function changes by if the series is cut after {@code degree}. */
  public double tailAfter(int degree) {
    return Arrays.stream(coefficients).skip(degree + 1L).map(Math::abs).sum();
  }

  double coefficient(int degree) {
    return degree < coefficients.length ? coefficients[degree] : 0;
  }
}

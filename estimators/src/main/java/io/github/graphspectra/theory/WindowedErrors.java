package io.github.graphspectra.theory;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.sums.SampleCovariance;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bias and the variance of the windowed average cross-periodogram under one bank of M windows
 * (Kim and Oh, 2025), by which to compare banks before there are any data.
 *
 * <p>The mean costs O(N²(N + M)). The variance needs a real Fourier basis, as in the paper, and
 * costs O(N³ min(M, N)) when it is first asked for. Immutable.
 */
public final class WindowedErrors {
  private final ComplexVector truth;
  private final ComplexVector mean;
  private final Lazy<double[]> variance;

  WindowedErrors(ShiftOperator operator, CrossSpectrum truth, Windows windows, int realizations) {
    this.truth = truth.csd();
    SampleCovariance windowed = SampleCovariance.windowed(operator.algebra(), windows);
    ComplexMatrix covariance = operator.basis().synthesize(truth.csd());
    windowed.taper(covariance.real());
    if (!covariance.isReal()) {
      windowed.taper(covariance.imaginary());
    }
    mean = operator.basis().diagonalOf(covariance);
    variance =
        new Lazy<>(
            () -> {
              requireRealBasis(operator);
              double[] ofOne = new WindowedVariance(operator, truth, windows).byRow();
              return Arrays.stream(ofOne).map(value -> value / realizations).toArray();
            });
  }

  /** Returns the expected estimate, (1/M) Σₘ (W̃ₘ ∘ conj(W̃ₘ)) p_XY with W̃ₘ = Vᴴ diag(wₘ) V. */
  public ComplexVector mean() {
    return mean;
  }

  /** Returns the mean minus the true cross-spectrum. */
  public ComplexVector bias() {
    double[] real = new double[mean.size()];
    double[] imaginary = new double[mean.size()];
    Arrays.setAll(real, row -> mean.real(row) - truth.real(row));
    Arrays.setAll(imaginary, row -> mean.imaginary(row) - truth.imaginary(row));
    return ComplexVector.of(real, imaginary);
  }

  /** Returns the variance of the estimate in each row. */
  public double[] variance() {
    return variance.get().clone();
  }

  /** Returns the trace of the estimate's covariance matrix: the sum of {@link #variance()}. */
  public double varianceTrace() {
    return Arrays.stream(variance.get()).sum();
  }

  /** Returns E‖p̂_XY − p_XY‖²: the squared norm of the bias plus the trace of the variance. */
  public double meanSquaredError() {
    ComplexVector bias = bias();
    return varianceTrace()
        + IntStream.range(0, bias.size()).mapToDouble(bias::modulus).map(b -> b * b).sum();
  }

  private static void requireRealBasis(ShiftOperator operator) {
    if (!operator.basis().isReal()) {
      throw new InputException(
          "The variance of a windowed estimate is known only for a symmetric operator;"
              + " symmetrize the graph, or ask for the mean and the bias alone");
    }
  }
}

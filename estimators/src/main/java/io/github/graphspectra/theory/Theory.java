package io.github.graphspectra.theory;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.filter.GraphFilter;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The propositions of Kim and Oh (2025) as functions: what follows for two jointly stationary
 * processes from their true spectra. Variances assume independent Gaussian realizations with mean
 * zero, and allow for the estimators' averaging over eigenspaces. Immutable.
 */
public final class Theory {
  private static final double SAME_FREQUENCY = 1e-8;
  private static final int MATRICES = 10;

  private final ShiftOperator operator;
  private final FourierBasis basis;
  private final CrossSpectrum truth;

  private Theory(ShiftOperator operator, double[] psdX, double[] psdY, ComplexVector csd) {
    this.operator = operator;
    basis = operator.basis();
    truth =
        CrossSpectrum.of(
            PowerSpectrum.of(basis.frequencies(), basis.averagedOverEigenspaces(psdX)),
            PowerSpectrum.of(basis.frequencies(), basis.averagedOverEigenspaces(psdY)),
            ComplexVector.of(
                basis.averagedOverEigenspaces(csd.real()),
                basis.averagedOverEigenspaces(csd.imaginary())));
  }

  /** Returns the theory of two processes whose spectra have a row for each eigenvalue. */
  public static Theory of(ShiftOperator operator, CrossSpectrum truth) {
    ComplexVector eigenvalues = operator.basis().frequencies();
    double scale = eigenvalues.largestModulus();
    double[] given = truth.frequencies();
    if (given.length != eigenvalues.size()
        || IntStream.range(0, given.length)
            .anyMatch(i -> Math.abs(given[i] - eigenvalues.real(i)) > SAME_FREQUENCY * scale)) {
      throw new InputException(
          "The spectrum's frequencies are not this operator's eigenvalues; give a periodogram's"
              + " or a simulated process's spectrum on the same operator, not one by bands");
    }
    return new Theory(operator, truth.psdX(), truth.psdY(), truth.csd());
  }

  /** Returns the theory of one process, as y = x: every cross-spectrum is then its power. */
  public static Theory of(ShiftOperator operator, PowerSpectrum truth) {
    return of(operator, CrossSpectrum.of(truth, truth, ComplexVector.of(truth.psd())));
  }

  /** Returns the spectra of h₁(S)x and h₂(S)y: |h₁|² p_X, |h₂|² p_Y and h₁ conj(h₂) p_XY. */
  public CrossSpectrum filtered(Kernel onX, Kernel onY) {
    ComplexVector first = GraphFilter.on(operator, onX).response();
    ComplexVector second = GraphFilter.on(operator, onY).response();
    return CrossSpectrum.of(
        filtered(truth.psdX(), first),
        filtered(truth.psdY(), second),
        first.times(second.conjugate()).times(truth.csd()));
  }

  private PowerSpectrum filtered(double[] psd, ComplexVector response) {
    ComplexVector gains = response.times(response.conjugate());
    return PowerSpectrum.of(basis.frequencies(), gains.times(ComplexVector.of(psd)).real());
  }

  /** Returns Σ_X = V diag(p_X) Vᴴ. */
  public ComplexMatrix covarianceX() {
    return covariance(ComplexVector.of(truth.psdX()));
  }

  /** Returns Σ_Y = V diag(p_Y) Vᴴ. */
  public ComplexMatrix covarianceY() {
    return covariance(ComplexVector.of(truth.psdY()));
  }

  /** Returns Σ_XY = V diag(p_XY) Vᴴ. */
  public ComplexMatrix crossCovariance() {
    return covariance(truth.csd());
  }

  private ComplexMatrix covariance(ComplexVector spectrum) {
    requireMemory();
    return basis.synthesize(spectrum);
  }

  /**
   * Returns E|p̂_XY − p_XY|² in each row of the cross-periodogram, which is unbiased: (|p_XY|² +
   * p_X p_Y) / (R · multiplicity). The first term drops out at a frequency that is not real.
   */
  public double[] periodogramVariance(int realizations) {
    requireRealizations(realizations);
    if (operator.isComplex()) {
      throw new InputException(
          "Real signals are not stationary for a magnetic Laplacian, so their variance does not"
              + " follow from a spectrum; use an operator with real entries");
    }
    int[] multiplicities = basis.multiplicities();
    double[] variance = truth.psdX();
    double[] psdY = truth.psdY();
    Arrays.setAll(
        variance,
        row -> {
          double shared = basis.frequencies().imaginary(row) == 0 ? truth.csd().modulus(row) : 0;
          return (shared * shared + variance[row] * psdY[row]) / realizations / multiplicities[row];
        });
    return variance;
  }

  /** Returns the errors of the windowed average cross-periodogram of one realization. */
  public WindowedErrors windowed(Windows windows) {
    return windowed(windows, 1);
  }

  /** Returns the errors of the windowed average cross-periodogram of R realizations. */
  public WindowedErrors windowed(Windows windows, int realizations) {
    Operands.requireWindows(operator.size(), windows.nodeCount());
    requireRealizations(realizations);
    requireMemory();
    return new WindowedErrors(operator, truth, windows, realizations);
  }

  private void requireMemory() {
    DenseBudget.require(
        operator.size(),
        basis.isReal() ? MATRICES : 2 * MATRICES,
        Remedy.of("use a smaller graph"));
  }

  private static void requireRealizations(int count) {
    if (count < 1) {
      throw new InputException("The number of realizations is " + count + "; give 1 or more");
    }
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * Spectra from covariance matrices: the correlogram diag(Vᴴ Σ V), averaged over each eigenspace
 * (Kim and Oh, 2025). The matrices vᵢvᵢᴴ are orthonormal, so it is also the least-squares fit of V
 * diag(p) Vᴴ to Σ; and of a sample covariance x yᵀ / R it is the {@link Periodogram}.
 *
 * <p>It costs the Fourier basis, once, and one N × N product a matrix. A matrix does not tell how
 * many realizations are behind it, so the results have no degrees of freedom. Immutable.
 */
public final class Correlogram {
  /** The share of the total power that rounding can put in any row, with either sign. */
  private static final double ROUNDING = 1e-14;

  /** Enough for a matrix that was written out with six digits. */
  private static final double ASYMMETRY = 1e-5;

  private final ShiftOperator operator;

  private Correlogram(ShiftOperator operator) {
    this.operator = operator;
  }

  /** Returns the correlogram on a normal operator. */
  public static Correlogram on(ShiftOperator operator) {
    return new Correlogram(operator);
  }

  /** Returns the power spectrum of the symmetric matrix Σ_X = E[x xᵀ]. */
  public PowerSpectrum estimate(DenseMatrix covariance) {
    requireFiniteAndSquare(covariance);
    requireSymmetric(covariance);
    return power(
        covariance,
        SpectrumRows.of(operator.basis().frequencies()).withWarnings(operator.warnings()));
  }

  /** Returns the spectra of Σ_X, Σ_Y and Σ_XY = E[x yᵀ]. */
  public CrossSpectrum estimate(DenseMatrix ofX, DenseMatrix ofY, DenseMatrix cross) {
    return CrossSpectrum.of(estimate(ofX), estimate(ofY), leastSquares(cross));
  }

  /** Returns the p that minimizes ‖Σ − V diag(p) Vᴴ‖_F, for a covariance or a cross-covariance. */
  public ComplexVector leastSquares(DenseMatrix covariance) {
    requireFiniteAndSquare(covariance);
    return operator.basis().diagonalOf(ComplexMatrix.of(covariance));
  }

  PowerSpectrum power(DenseMatrix covariance, SpectrumRows rows) {
    double[] psd = leastSquares(covariance).real();
    double floor = ROUNDING * Arrays.stream(psd).map(Math::abs).sum();
    Arrays.setAll(psd, row -> psd[row] < 0 && psd[row] >= -floor ? 0 : psd[row]);
    PowerSpectrum power = new PowerSpectrum(rows, psd, SignalColumns.filled(psd.length, floor));
    return Arrays.stream(psd).allMatch(value -> value >= 0)
        ? power
        : power.withWarnings(
            List.of("Some powers are negative, as the matrix is not positive semidefinite."));
  }

  private void requireFiniteAndSquare(DenseMatrix matrix) {
    int size = operator.size();
    if (matrix.rows() != size || matrix.columns() != size) {
      throw new InputException(
          "The covariance is a %s and the graph has %s nodes; give a row and a column for each"
              .formatted(matrix, size));
    }
    double[] entries = matrix.data();
    for (int i = 0; i < entries.length; i++) {
      if (!Double.isFinite(entries[i])) {
        throw new InputException(
            "The covariance of %s is %s; give a finite number"
                .formatted(pair(i % size, i / size), entries[i]));
      }
    }
  }

  private void requireSymmetric(DenseMatrix matrix) {
    double largest = Arrays.stream(matrix.data()).map(Math::abs).max().orElse(0);
    for (int column = 0; column < matrix.columns(); column++) {
      for (int row = 0; row < column; row++) {
        if (Math.abs(matrix.get(row, column) - matrix.get(column, row)) > ASYMMETRY * largest) {
          throw new InputException(
              "The covariance is not symmetric at %s; pass a cross-covariance to leastSquares"
                  .formatted(pair(row, column)));
        }
      }
    }
  }

  private String pair(int a, int b) {
    return "nodes '%s' and '%s'".formatted(operator.labels().get(a), operator.labels().get(b));
  }
}

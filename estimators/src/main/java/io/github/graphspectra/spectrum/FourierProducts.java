package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;

/** The running mean of x̃ ∘ conj(ỹ) over columns of Fourier coefficients. */
final class FourierProducts {
  /** Eigenvectors are good to about 1e-10, so this share of the energy can leak anywhere. */
  static final double LEAKAGE = 1e-20;

  private final FourierBasis basis;
  private final double[] real;
  private final double[] imaginary;
  private long columns;

  FourierProducts(FourierBasis basis) {
    this.basis = basis;
    real = new double[basis.size()];
    imaginary = new double[basis.size()];
  }

  FourierProducts add(ComplexMatrix x, ComplexMatrix y) {
    addRowDots(real, 1, x.real().data(), y.real().data());
    if (!basis.isReal()) {
      addRowDots(real, 1, x.imaginary().data(), y.imaginary().data());
      addRowDots(imaginary, 1, x.imaginary().data(), y.real().data());
      addRowDots(imaginary, -1, x.real().data(), y.imaginary().data());
    }
    columns += x.columns();
    return this;
  }

  /** Returns the mean over the columns and over each eigenspace. */
  ComplexVector mean() {
    return ComplexVector.of(mean(real), mean(imaginary));
  }

  private double[] mean(double[] sums) {
    return basis.averagedOverEigenspaces(Arrays.stream(sums).map(sum -> sum / columns).toArray());
  }

  /** Returns the mean as a power spectrum, for products of a signal with itself. */
  PowerSpectrum power(Rows rows) {
    double[] psd = mean(real);
    double floor = LEAKAGE * Arrays.stream(psd).sum();
    return new PowerSpectrum(rows, psd, Rows.filled(psd.length, floor));
  }

  private static void addRowDots(double[] sums, double sign, double[] a, double[] b) {
    for (int start = 0; start < a.length; start += sums.length) {
      for (int row = 0; row < sums.length; row++) {
        sums[row] += sign * a[start + row] * b[start + row];
      }
    }
  }
}

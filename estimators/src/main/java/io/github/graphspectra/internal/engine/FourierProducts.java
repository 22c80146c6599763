package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;

/** The running mean of x̃ ∘ conj(ỹ) over columns of Fourier coefficients. */
public final class FourierProducts {
  /** Eigenvectors are good to about 1e-10, so this share of the energy can leak anywhere. */
  public static final double LEAKAGE = 1e-20;

  private final Eigenbasis basis;
  private final double[] real;
  private final double[] imaginary;
  private long columns;

  /** Starts with no columns. */
  public FourierProducts(Eigenbasis basis) {
    this.basis = basis;
    real = new double[basis.frequencies.size()];
    imaginary = new double[basis.frequencies.size()];
  }

  /** Adds pairs of columns. */
  public FourierProducts add(ComplexMatrix x, ComplexMatrix y) {
    addRowDots(real, 1, x.real().data(), y.real().data());
    if (!basis.vectors.isReal()) {
      addRowDots(real, 1, x.imaginary().data(), y.imaginary().data());
      addRowDots(imaginary, 1, x.imaginary().data(), y.real().data());
      addRowDots(imaginary, -1, x.real().data(), y.imaginary().data());
    }
    columns += x.columns();
    return this;
  }

  /** Returns the mean over the columns and over each eigenspace. */
  public ComplexVector mean() {
    return ComplexVector.of(mean(real), mean(imaginary));
  }

  private double[] mean(double[] sums) {
    return basis.averaged(Arrays.stream(sums).map(sum -> sum / columns).toArray());
  }

  private static void addRowDots(double[] sums, double sign, double[] a, double[] b) {
    for (int start = 0; start < a.length; start += sums.length) {
      for (int row = 0; row < sums.length; row++) {
        sums[row] += sign * a[start + row] * b[start + row];
      }
    }
  }
}

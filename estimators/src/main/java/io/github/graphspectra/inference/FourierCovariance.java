package io.github.graphspectra.inference;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.serial.CosineTransform;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The sample covariance Γ = x̃ỹᴴ of two signals' Fourier coefficients, up to its scale. */
final class FourierCovariance {
  private static final double SAME_FREQUENCY = 1e-9;

  private final FourierBasis basis;
  private final LinearAlgebra algebra;
  private final ComplexMatrix x;
  private final ComplexMatrix y;
  private final boolean symmetric;
  private final int[] signSource;

  FourierCovariance(ShiftOperator operator, Signals x, Signals y) {
    basis = operator.basis();
    algebra = operator.algebra();
    symmetric = x.equals(y);
    this.x = coefficients(operator, x);
    this.y = symmetric ? this.x : coefficients(operator, y);
    signSource = signSources(basis.frequencies());
  }

  private static ComplexMatrix coefficients(ShiftOperator operator, Signals signals) {
    DenseMatrix values = signals.toMatrix();
    // The norms sum fourth powers, which would overflow or vanish in an extreme unit.
    double largest = Arrays.stream(values.data()).map(Math::abs).max().orElseThrow();
    values.scale(1 / Math.max(largest, Double.MIN_NORMAL));
    CosineTransform.apply(values, operator.threads());
    return operator.basis().transform(ComplexMatrix.of(values));
  }

  /**
   * Returns for each frequency the first one that equals it or its conjugate. These flip together,
   * so that a surrogate is real, and the same for any basis of an eigenspace.
   */
  private static int[] signSources(ComplexVector frequencies) {
    int size = frequencies.size();
    double tolerance =
        SAME_FREQUENCY * IntStream.range(0, size).mapToDouble(frequencies::modulus).max().orElse(0);
    double[] re = frequencies.real();
    double[] im = Arrays.stream(frequencies.imaginary()).map(Math::abs).toArray();
    int[] sources = new int[size];
    for (int row = 0; row < size; row++) {
      int first = 0;
      while (Math.abs(re[first] - re[row]) + Math.abs(im[first] - im[row]) > tolerance) {
        first++;
      }
      sources[row] = first;
    }
    return sources;
  }

  /** Returns ‖diag Γ‖₂, with the diagonal averaged over eigenspaces. */
  double diagonalNorm() {
    double[] re = new double[basis.size()];
    double[] im = new double[basis.size()];
    addRowDots(re, 1, x.real(), y.real());
    addRowDots(re, 1, x.imaginary(), y.imaginary());
    addRowDots(im, 1, x.imaginary(), y.real());
    addRowDots(im, -1, x.real(), y.imaginary());
    re = basis.averagedOverEigenspaces(re);
    im = basis.averagedOverEigenspaces(im);
    return Math.sqrt(dot(re, re) + dot(im, im));
  }

  /** Returns ‖Γ‖_F. */
  double norm() {
    return norm(x, y);
  }

  /** Returns ‖Γ‖_F after the coefficients of x and y are given the same random signs. */
  double surrogateNorm(SplittableRandom random) {
    double[] signs = new double[x.rows() * x.columns()];
    for (int start = 0; start < signs.length; start += x.rows()) {
      for (int row = 0; row < x.rows(); row++) {
        signs[start + row] = random.nextBoolean() ? 1 : -1;
        signs[start + row] = signs[start + signSource[row]];
      }
    }
    ComplexMatrix flippedX = flipped(x, signs);
    return norm(flippedX, symmetric ? flippedX : flipped(y, signs));
  }

  /** Forms whichever is smaller: Γ itself, or the two R × R matrices aᴴa and bᴴb. */
  private double norm(ComplexMatrix a, ComplexMatrix b) {
    if (a.rows() <= a.columns()) {
      ComplexMatrix covariance = algebra.multiply(a, NO, b, YES);
      return Math.sqrt(dot(covariance, covariance));
    }
    ComplexMatrix ofA = algebra.multiply(a, YES, a, NO);
    return Math.sqrt(dot(ofA, symmetric ? ofA : algebra.multiply(b, YES, b, NO)));
  }

  private static ComplexMatrix flipped(ComplexMatrix matrix, double[] signs) {
    DenseMatrix real = flipped(matrix.real(), signs);
    return matrix.isReal()
        ? ComplexMatrix.of(real)
        : ComplexMatrix.of(real, flipped(matrix.imaginary(), signs));
  }

  private static DenseMatrix flipped(DenseMatrix matrix, double[] signs) {
    double[] values = matrix.data().clone();
    for (int i = 0; i < values.length; i++) {
      values[i] *= signs[i];
    }
    return DenseMatrix.wrap(matrix.rows(), matrix.columns(), values);
  }

  private static void addRowDots(double[] sums, double sign, DenseMatrix a, DenseMatrix b) {
    for (int i = 0; i < a.data().length; i++) {
      sums[i % sums.length] += sign * a.data()[i] * b.data()[i];
    }
  }

  private static double dot(ComplexMatrix a, ComplexMatrix b) {
    double real = dot(a.real().data(), b.real().data());
    return a.isReal() ? real : real + dot(a.imaginary().data(), b.imaginary().data());
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

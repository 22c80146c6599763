package io.github.graphspectra.inference;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The covariance of two signals' Fourier coefficients, up to its scale, as the sum Γ = A + B over
 * two independent halves of the data.
 *
 * <p>A surrogate gives each frequency of the second half a random sign, d. It has the same
 * diagonal, and its ‖Γ‖² differs only by the term 2 dᵀ Re(A ∘ conj B) d: how well the two halves
 * agree. That term is compared with each frequency scaled to unit power, or else the few strongest
 * would decide alone. Surrogates keep the powers, so the test stays exact.
 */
final class SplitCovariance {
  /** How the realizations are halved. */
  enum Split {
    /** Independent realizations may differ in scale, which mixing them would turn into a signal. */
    EARLY_AND_LATE,
    /** Stationary series have uncorrelated parts that are even and odd under time reversal. */
    EVEN_AND_ODD
  }

  private static final double SAME_FREQUENCY = 1e-9;

  /** A surrogate whose agreement is within this much for each frequency ties with the sample. */
  private static final double ROUNDING = 1e-10;

  /** This share of the mean power is added to each, so that rounding noise is not scaled up. */
  private static final double POWER_FLOOR = 1e-6;

  private final LinearAlgebra algebra;
  private final DenseMatrix agreement;
  private final double squaredNorm;
  private final double squaredDiagonal;
  private final int[] signSources;

  SplitCovariance(ShiftOperator operator, Signals x, Signals y, Split split) {
    FourierBasis basis = operator.basis();
    algebra = operator.algebra();
    ComplexMatrix ofX = basis.transform(halves(x, split));
    ComplexMatrix ofY = x.equals(y) ? ofX : basis.transform(halves(y, split));
    int middle = (x.realizationCount() + 1) / 2;
    ComplexMatrix first = product(ofX, ofY, 0, middle);
    ComplexMatrix second = product(ofX, ofY, middle, x.realizationCount());
    agreement = DenseMatrix.zeros(basis.size(), basis.size());
    double[] real = add(basis, first.real(), second.real());
    double[] imaginary =
        basis.isReal() ? new double[2] : add(basis, first.imaginary(), second.imaginary());
    squaredNorm = real[0] + imaginary[0];
    squaredDiagonal = real[1] + imaginary[1];
    signSources = signSources(basis.frequencies());
    double[] powerX = powers(basis, ofX);
    double[] powerY = powers(basis, ofY);
    double[] entries = agreement.data();
    int size = basis.size();
    Arrays.setAll(entries, i -> entries[i] / (powerX[i % size] * powerY[i / size]));
  }

  private static double[] powers(FourierBasis basis, ComplexMatrix coefficients) {
    double[] squares = coefficients.squaredModuli().data();
    double[] powers = new double[basis.size()];
    Arrays.fill(powers, POWER_FLOOR * Arrays.stream(squares).sum() / powers.length);
    for (int i = 0; i < squares.length; i++) {
      powers[i % powers.length] += squares[i];
    }
    return basis.averagedOverEigenspaces(powers);
  }

  /** Returns the first half's columns and then the second's. Sums of products are unchanged. */
  private static ComplexMatrix halves(Signals signals, Split split) {
    DenseMatrix values = signals.toMatrix();
    // The norms sum fourth powers, which would overflow or vanish in an extreme unit.
    double largest = Arrays.stream(values.data()).map(Math::abs).max().orElseThrow();
    values.scale(1 / Math.max(largest, Double.MIN_NORMAL));
    int last = values.columns() - 1;
    for (int early = 0; split == Split.EVEN_AND_ODD && early < last - early; early++) {
      for (int node = 0; node < values.rows(); node++) {
        double a = values.get(node, early) / Math.sqrt(2);
        double b = values.get(node, last - early) / Math.sqrt(2);
        values.set(node, early, a + b);
        values.set(node, last - early, a - b);
      }
    }
    return ComplexMatrix.of(values);
  }

  private ComplexMatrix product(ComplexMatrix x, ComplexMatrix y, int from, int to) {
    return from == to
        ? ComplexMatrix.of(DenseMatrix.zeros(x.rows(), x.rows()))
        : algebra.multiply(x.columnRange(from, to), NO, y.columnRange(from, to), YES);
  }

  /**
   * Adds a part of A and B to the agreement; returns the squared norms of a + b and its diagonal.
   */
  private double[] add(FourierBasis basis, DenseMatrix a, DenseMatrix b) {
    double squares = 0;
    for (int i = 0; i < a.data().length; i++) {
      agreement.data()[i] += a.data()[i] * b.data()[i];
      squares += Math.pow(a.data()[i] + b.data()[i], 2);
    }
    double[] diagonal = new double[a.rows()];
    Arrays.setAll(diagonal, i -> a.get(i, i) + b.get(i, i));
    double[] averaged = basis.averagedOverEigenspaces(diagonal);
    return new double[] {squares, Arrays.stream(averaged).map(value -> value * value).sum()};
  }

  /**
   * Returns for each frequency the first one that equals it or its conjugate. These flip together,
   * so that a surrogate is real, and the same for any basis of an eigenspace.
   */
  private static int[] signSources(ComplexVector frequencies) {
    int size = frequencies.size();
    double tolerance = SAME_FREQUENCY * frequencies.largestModulus();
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

  /** Returns ‖diag Γ‖₂ / ‖Γ‖_F, or NaN if Γ is zero. */
  double level() {
    return Math.min(1, Math.sqrt(squaredDiagonal / squaredNorm));
  }

  /** Returns how many of some new surrogates have halves that agree as well as the sample's. */
  int surrogatesAsExtreme(int count, SplittableRandom random) {
    int size = signSources.length;
    DenseMatrix signs = DenseMatrix.zeros(size, count);
    for (int surrogate = 0; surrogate < count; surrogate++) {
      for (int row = 0; row < size; row++) {
        signs.set(row, surrogate, random.nextBoolean() ? 1 : -1);
        signs.set(row, surrogate, signs.get(signSources[row], surrogate));
      }
    }
    DenseMatrix images = algebra.multiply(agreement, NO, signs, NO);
    double bar = Arrays.stream(agreement.data()).sum() - ROUNDING * size;
    int asExtreme = 0;
    for (int surrogate = 0; surrogate < count; surrogate++) {
      double form = 0;
      for (int row = 0; row < size; row++) {
        form += signs.get(row, surrogate) * images.get(row, surrogate);
      }
      asExtreme += form >= bar ? 1 : 0;
    }
    return asExtreme;
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;

/**
 * The graph periodogram and cross-periodogram: the mean over realizations of x̃ ∘ conj(ỹ), averaged
 * over each eigenspace (Kim and Oh, 2025, "Graph cross-periodogram").
 *
 * <p>It is unbiased and has a row for each eigenvalue, but needs many realizations to be precise.
 * It costs the operator's Fourier basis, once, and then O(N²R).
 */
public final class Periodogram implements Estimator {
  private final ShiftOperator operator;

  private Periodogram(ShiftOperator operator) {
    this.operator = operator;
  }

  /** Returns the periodogram on a normal operator. */
  public static Periodogram on(ShiftOperator operator) {
    return new Periodogram(operator);
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    x.requireNodes(operator.size());
    ComplexMatrix coefficients = operator.basis().transform(x);
    return products(coefficients, coefficients).power(rows(x));
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    x.requireNodes(operator.size());
    x.requirePairedWith(y);
    ComplexMatrix ofX = operator.basis().transform(x);
    ComplexMatrix ofY = operator.basis().transform(y);
    Rows rows = rows(x);
    return CrossSpectrum.of(
        products(ofX, ofX).power(rows), products(ofY, ofY).power(rows), products(ofX, ofY).mean());
  }

  private FourierProducts products(ComplexMatrix x, ComplexMatrix y) {
    return new FourierProducts(operator.basis()).add(x, y);
  }

  private Rows rows(Signals x) {
    FourierBasis basis = operator.basis();
    double realizations = x.realizationCount();
    return Rows.of(
        basis.frequencies(),
        Arrays.stream(basis.multiplicities()).mapToDouble(m -> m * realizations).toArray());
  }
}

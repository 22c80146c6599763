package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.sums.EigenspaceSpectra;
import io.github.graphspectra.signal.Signals;

/**
 * The graph periodogram and cross-periodogram: the mean over realizations of x̃ ∘ conj(ỹ), averaged
 * over each eigenspace (Kim and Oh, 2025, "Graph cross-periodogram").
 *
 * <p>It is unbiased and has a row for each eigenvalue, but needs many realizations to be precise.
 * It costs the operator's Fourier basis, once, and then O(N²R).
 */
public final class Periodogram implements Estimator {
  private final ShiftOperator operator;
  private final Lazy<EigenspaceSpectra> spectra;

  private Periodogram(ShiftOperator operator) {
    this.operator = operator;
    spectra = new Lazy<>(() -> new EigenspaceSpectra(operator));
  }

  /** Returns the periodogram on a normal operator. */
  public static Periodogram on(ShiftOperator operator) {
    return new Periodogram(operator);
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    Operands.require(operator.size(), x);
    return new PowerSpectrum(spectra.get().of(x))
        .withWarnings(Operands.warnings(operator.warnings(), x));
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    return new CrossSpectrum(spectra.get().of(x, y))
        .withWarnings(Operands.warnings(operator.warnings(), x, y));
  }
}

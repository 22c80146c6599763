package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Operands;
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
  private final Lazy<Design> design;

  private Periodogram(ShiftOperator operator) {
    this.operator = operator;
    design = new Lazy<>(() -> Design.ofEigenspaces(operator.basis(), operator.algebra()));
  }

  /** Returns the periodogram on a normal operator. */
  public static Periodogram on(ShiftOperator operator) {
    return new Periodogram(operator);
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    Operands.require(operator.size(), x);
    TimeSlices slices = TimeSlices.of(x, operator.threads());
    return tally(slices, x, Masses.exact(operator.basis(), slices).x())
        .power()
        .withWarnings(Operands.warnings(operator.warnings(), x));
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    TimeSlices slices = TimeSlices.of(x, y, operator.threads());
    Masses masses = Masses.exact(operator.basis(), slices);
    return tally(slices, x, masses.x())
        .cross(tally(slices, y, masses.y()), masses.csd(), Rows.filled(operator.size(), 1))
        .withWarnings(Operands.warnings(operator.warnings(), x, y));
  }

  private Tally tally(TimeSlices slices, Signals signals, double[][] bySlice) {
    return new Tally(
        design.get(),
        slices,
        signals.centering(),
        bySlice,
        Rows.filled(operator.size(), FourierProducts.LEAKAGE * signals.energy()),
        Rows.filled(operator.size(), 1));
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.chebyshev.Interval;

/** The bands' sums as weighted sums of the periodogram. */
final class ExactBands implements BandSolver {
  private final ShiftOperator operator;
  private final Bands bands;
  private final double[] eigenvalues;
  private final Interval interval;

  ExactBands(ShiftOperator operator, Bands bands) {
    this.operator = operator;
    this.bands = bands;
    eigenvalues = operator.basis().frequencies().real();
    // The Chebyshev solver's interval, so that both blur the density of eigenvalues alike.
    interval = new Interval(eigenvalues[0], eigenvalues[eigenvalues.length - 1]).padded();
  }

  @Override
  public BandWeights weights() {
    Density all = new Density(interval, eigenvalues, Rows.filled(eigenvalues.length, 1));
    return new BandWeights(bands, all, 0, Double.POSITIVE_INFINITY);
  }

  @Override
  public Density constant() {
    return new Density(interval, eigenvalues, Design.constantPower(operator.basis()));
  }

  @Override
  public double[] circularity() {
    return Circularity.ofBands(operator.basis(), operator.algebra(), bands);
  }

  @Override
  public Masses masses(TimeSlices slices) {
    return Masses.exact(operator.basis(), slices);
  }

  @Override
  public double accuracy() {
    return FourierProducts.LEAKAGE;
  }
}

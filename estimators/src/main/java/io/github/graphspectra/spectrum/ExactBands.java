package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.signal.Signals;

/** The bands' sums as weighted sums of the periodogram. */
final class ExactBands implements BandSolver {
  private final Bands bands;
  private final Periodogram periodogram;
  private final double[] eigenvalues;
  private final BandWeights weights;

  ExactBands(ShiftOperator operator, Bands bands) {
    this.bands = bands;
    periodogram = Periodogram.on(operator);
    eigenvalues = operator.basis().frequencies().real();
    double[] ones = Rows.filled(eigenvalues.length, 1);
    weights =
        new BandWeights(
            bands.sums(2, eigenvalues, ones)[0],
            bands.sums(4, eigenvalues, ones)[0],
            Double.POSITIVE_INFINITY);
  }

  @Override
  public BandWeights weights() {
    return weights;
  }

  @Override
  public double[] energies(Signals x) {
    return bands.sums(2, eigenvalues, periodogram.estimate(x).psd())[0];
  }

  @Override
  public double[][] products(Signals x, Signals y) {
    CrossSpectrum raw = periodogram.estimate(x, y);
    return bands.sums(
        2, eigenvalues, raw.psdX(), raw.psdY(), raw.csd().real(), raw.csd().imaginary());
  }

  @Override
  public double accuracy() {
    return FourierProducts.LEAKAGE;
  }
}

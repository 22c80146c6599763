package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.rows.PowerRows;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.List;
import java.util.OptionalDouble;

/** The power spectral density of one quantity: p_X = E|x̃|², its variance at each frequency. */
public final class PowerSpectrum implements Spectrum {
  private final SpectrumRows rows;
  private final double[] psd;
  private final double[] noiseFloor;

  /** A power at or below its {@code noiseFloor} is lost in rounding or approximation error. */
  PowerSpectrum(SpectrumRows rows, double[] psd, double[] noiseFloor) {
    this.rows = rows;
    this.psd = psd;
    this.noiseFloor = noiseFloor;
  }

  PowerSpectrum(PowerRows figures) {
    this(figures.rows(), figures.psd(), figures.noiseFloor());
  }

  /** Returns a spectrum that is known or was fitted elsewhere, with no degrees of freedom. */
  public static PowerSpectrum of(ComplexVector frequencies, double[] psd) {
    if (psd.length != frequencies.size()) {
      throw new InputException(
          "There are %s powers for %s frequencies; give one for each"
              .formatted(psd.length, frequencies.size()));
    }
    return new PowerSpectrum(SpectrumRows.of(frequencies), psd.clone(), new double[psd.length]);
  }

  PowerSpectrum withWarnings(List<String> warnings) {
    return new PowerSpectrum(rows.withWarnings(warnings), psd, noiseFloor);
  }

  /** Returns the power in each row. White noise of variance v has the power v in all of them. */
  public double[] psd() {
    return psd.clone();
  }

  /** Returns whether a row's power stands clear of rounding and approximation error. */
  public boolean isResolved(int row) {
    return psd[row] > noiseFloor[row];
  }

  /**
   * Returns the correlation between successive realizations, averaged over the rows, if it was
   * significant in them or in any one. The degrees of freedom have then been discounted.
   */
  public OptionalDouble lagOneCorrelation() {
    return rows.lagOneCorrelation();
  }

  @Override
  public int size() {
    return psd.length;
  }

  @Override
  public double[] frequencies() {
    return rows.axis().frequencies().real();
  }

  @Override
  public double[] imaginaryFrequencies() {
    return rows.axis().frequencies().imaginary();
  }

  @Override
  public double[] degreesOfFreedom() {
    return rows.degreesOfFreedom();
  }

  @Override
  public Sampling sampling(int row) {
    return Sampling.of(rows.counts().get(row));
  }

  @Override
  public boolean hasBands() {
    return rows.axis().isBanded();
  }

  @Override
  public int[] peaks() {
    return Peaks.of(this);
  }

  @Override
  public List<String> warnings() {
    return rows.warnings();
  }

  @Override
  public String toString() {
    return "power spectrum of " + rows.description();
  }

  SpectrumRows rows() {
    return rows;
  }

  double psd(int row) {
    return psd[row];
  }
}

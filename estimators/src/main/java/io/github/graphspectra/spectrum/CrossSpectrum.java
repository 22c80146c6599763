package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The spectra of two quantities on one graph: the power of each, and their cross-spectral density
 * p_XY = E[x̃ ∘ conj(ỹ)]. SciPy's {@code csd} conjugates the other factor.
 */
public final class CrossSpectrum implements Spectrum {
  /** How far rounding and approximation error can lift a coherence of 1. */
  private static final double COHERENCE_SLACK = 1e-3;

  private final SpectrumRows rows;
  private final PowerSpectrum x;
  private final PowerSpectrum y;
  private final ComplexVector csd;
  private final ModelCheck check;

  CrossSpectrum(SpectrumRows rows, PowerSpectrum x, PowerSpectrum y, ComplexVector csd) {
    this(rows, x, y, csd, ModelCheck.passed(0));
  }

  CrossSpectrum(CrossRows figures) {
    this(
        figures.rows(),
        new PowerSpectrum(figures.x()),
        new PowerSpectrum(figures.y()),
        figures.csd(),
        figures.check());
  }

  private CrossSpectrum(
      SpectrumRows rows, PowerSpectrum x, PowerSpectrum y, ComplexVector csd, ModelCheck check) {
    this.rows = rows;
    this.x = x;
    this.y = y;
    this.csd = csd;
    this.check = check;
  }

  /** Joins two power spectra and a cross-spectral density, all on the same frequencies. */
  public static CrossSpectrum of(PowerSpectrum x, PowerSpectrum y, ComplexVector csd) {
    if (csd.size() != x.size() || !Arrays.equals(x.frequencies(), y.frequencies())) {
      throw new InputException(
          "The three spectra have different frequencies; estimate them with the same settings");
    }
    return new CrossSpectrum(x.rows(), x, y, csd);
  }

  CrossSpectrum withWarnings(List<String> warnings) {
    return new CrossSpectrum(rows, x.withWarnings(warnings), y.withWarnings(warnings), csd, check);
  }

  SpectrumRows rows() {
    return rows;
  }

  /**
   * Returns how the data stood up to the model; it has no rows if they were not checked.
   *
   * @hidden for the findings; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public ModelCheck check() {
    return check;
  }

  /** Returns the power spectrum of x. */
  public PowerSpectrum x() {
    return x;
  }

  /** Returns the power spectrum of y. */
  public PowerSpectrum y() {
    return y;
  }

  /** Returns the power of x in each row. */
  public double[] psdX() {
    return x.psd();
  }

  /** Returns the power of y in each row. */
  public double[] psdY() {
    return y.psd();
  }

  /** Returns the cross-spectral density. It is real on an undirected graph. */
  public ComplexVector csd() {
    return csd;
  }

  /**
   * Returns the coherence |p_XY|² / (p_X p_Y), from 0 to 1. It is undefined where it rests on one
   * degree of freedom, where a power is lost in rounding or approximation error, and where a robust
   * fit puts it above 1.
   */
  public double[] coherence() {
    return eachRow(this::coherence);
  }

  private double coherence(int row) {
    return whyNoCoherence(row).isPresent() ? Double.NaN : Math.min(ratio(row), 1);
  }

  /** Returns why a row, counted from 0, has no coherence, as a clause for a message. */
  public Optional<String> whyNoCoherence(int row) {
    if (Double.isNaN(x.psd(row))) {
      return Optional.of("the band holds no eigenvalue");
    }
    boolean resolved = x.isResolved(row) && y.isResolved(row);
    if (x.psd(row) < 0 || y.psd(row) < 0 || (resolved && ratio(row) > 1 + COHERENCE_SLACK)) {
      return Optional.of("the fit puts it outside 0 to 1");
    }
    if (!resolved) {
      return Optional.of("a power is lost in rounding or approximation error");
    }
    return rows.counts().get(row).restsOnOneValue()
        ? Optional.of("it would rest on one degree of freedom, and so be 1 whatever the data")
        : Optional.empty();
  }

  private double ratio(int row) {
    return csd.modulus(row) / x.psd(row) * (csd.modulus(row) / y.psd(row));
  }

  /** Returns the gain |p_YX| / p_X of the filter that best predicts y from x. */
  public double[] gain() {
    return eachRow(row -> x.isResolved(row) ? csd.modulus(row) / x.psd(row) : Double.NaN);
  }

  /** Returns that filter's phase, arg p_YX, in (−π, π]. On an undirected graph it is 0 or π. */
  public double[] phase() {
    // Subtracting from zero never gives −0, which would turn π into −π.
    return eachRow(
        row ->
            x.isResolved(row) && y.isResolved(row)
                ? Math.atan2(0 - csd.imaginary(row), csd.real(row))
                : Double.NaN);
  }

  private double[] eachRow(IntToDoubleFunction value) {
    return IntStream.range(0, size()).mapToDouble(value).toArray();
  }

  @Override
  public int size() {
    return x.size();
  }

  @Override
  public double[] frequencies() {
    return x.frequencies();
  }

  @Override
  public double[] imaginaryFrequencies() {
    return x.imaginaryFrequencies();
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
    return Notices.copyOf(x.warnings()).union(y.warnings());
  }

  @Override
  public String toString() {
    return "cross-spectrum of " + rows.description();
  }
}

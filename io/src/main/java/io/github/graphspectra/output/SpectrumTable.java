package io.github.graphspectra.output;

import io.github.graphspectra.inference.Intervals;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A spectrum and its uncertainty, with a row for each band or eigenvalue, ascending.
 *
 * <p>Every table has the columns {@code frequency}, {@code psd_x}, {@code dof}, {@code psd_x_low}
 * and {@code psd_x_high}, and {@code frequency_im} if an eigenvalue is complex. A cross-spectrum
 * adds {@code psd_y}, {@code csd_re}, {@code csd_im}, {@code coherence}, {@code psd_y_low}, {@code
 * psd_y_high}, {@code csd_se}, {@code coherence_low}, {@code coherence_high}, {@code p_value},
 * {@code q_value}, {@code gain} and {@code phase}.
 */
public final class SpectrumTable extends ResultTable {
  private SpectrumTable(Map<String, double[]> columns) {
    super(Map.of(), columns);
  }

  /** Returns the table with 95% intervals. */
  public static SpectrumTable of(Spectrum spectrum) {
    return of(spectrum, Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE));
  }

  /** Returns the table with intervals of this confidence. */
  public static SpectrumTable of(Spectrum spectrum, Uncertainty uncertainty) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("frequency", spectrum.frequencies());
    if (Arrays.stream(spectrum.imaginaryFrequencies()).anyMatch(part -> part != 0)) {
      columns.put("frequency_im", spectrum.imaginaryFrequencies());
    }
    if (spectrum instanceof CrossSpectrum cross) {
      addCross(columns, cross, uncertainty);
    } else {
      addPower(columns, (PowerSpectrum) spectrum, uncertainty);
    }
    return new SpectrumTable(columns);
  }

  private static void addPower(
      Map<String, double[]> columns, PowerSpectrum spectrum, Uncertainty uncertainty) {
    columns.put("psd_x", spectrum.psd());
    columns.put("dof", spectrum.degreesOfFreedom());
    addIntervals(columns, "psd_x", uncertainty.power(spectrum));
  }

  private static void addCross(
      Map<String, double[]> columns, CrossSpectrum spectrum, Uncertainty uncertainty) {
    columns.put("psd_x", spectrum.psdX());
    columns.put("psd_y", spectrum.psdY());
    columns.put("csd_re", spectrum.csd().real());
    columns.put("csd_im", spectrum.csd().imaginary());
    columns.put("coherence", spectrum.coherence());
    columns.put("dof", spectrum.degreesOfFreedom());
    addIntervals(columns, "psd_x", uncertainty.power(spectrum.x()));
    addIntervals(columns, "psd_y", uncertainty.power(spectrum.y()));
    columns.put("csd_se", uncertainty.csdStandardError(spectrum));
    addIntervals(columns, "coherence", uncertainty.coherence(spectrum));
    columns.put("p_value", uncertainty.pValues(spectrum));
    columns.put("q_value", uncertainty.qValues(spectrum));
    columns.put("gain", spectrum.gain());
    columns.put("phase", spectrum.phase());
  }

  private static void addIntervals(Map<String, double[]> columns, String of, Intervals intervals) {
    columns.put(of + "_low", intervals.low());
    columns.put(of + "_high", intervals.high());
  }
}

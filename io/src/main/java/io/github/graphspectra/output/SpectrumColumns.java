package io.github.graphspectra.output;

import io.github.graphspectra.inference.Intervals;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The columns of a spectrum's table, by name and in order. */
final class SpectrumColumns {
  private SpectrumColumns() {}

  static Map<String, double[]> of(Spectrum spectrum, Uncertainty uncertainty) {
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
    if (spectrum.wavelengths().length > 0) {
      columns.put("wavelength", spectrum.wavelengths());
    }
    return columns;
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

package io.github.graphspectra.output;

import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.output.internal.RowWriter;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The table of a joint spectrum: a row for each band and, within it, each time frequency. */
final class JointRows {
  private final JointSpectrum<?> spectrum;

  /** Each column as {@code [time frequency][band]}. */
  private final Map<String, double[][]> columns = new LinkedHashMap<>();

  private JointRows(JointSpectrum<?> spectrum) {
    this.spectrum = spectrum;
    add("frequency", spectrum, Spectrum::frequencies);
    int bands = spectrum.spectra().get(0).size();
    Function<DoubleUnaryOperator, double[][]> ofTime =
        value ->
            Arrays.stream(spectrum.timeFrequencies())
                .map(value)
                .mapToObj(one -> DoubleStream.generate(() -> one).limit(bands).toArray())
                .toArray(double[][]::new);
    columns.put("time_frequency", ofTime.apply(frequency -> frequency));
    columns.put("period", ofTime.apply(frequency -> 1 / frequency));
  }

  static JointRows of(JointSpectrum<PowerSpectrum> power) {
    JointRows rows = new JointRows(power);
    rows.add("psd_x", power, PowerSpectrum::psd);
    rows.add("dof", power, Spectrum::degreesOfFreedom);
    return rows.withWavelengths();
  }

  static JointRows of(Delays delays) {
    JointSpectrum<CrossSpectrum> cross = delays.spectrum();
    JointRows rows = new JointRows(cross);
    rows.add("psd_x", cross, CrossSpectrum::psdX);
    rows.add("psd_y", cross, CrossSpectrum::psdY);
    rows.add("csd_re", cross, one -> one.csd().real());
    rows.add("csd_im", cross, one -> one.csd().imaginary());
    rows.add("coherence", cross, CrossSpectrum::coherence);
    rows.columns.put("phase", delays.phases());
    rows.columns.put("delay", delays.delays());
    rows.columns.put("delay_se", delays.standardErrors());
    rows.add("dof", cross, Spectrum::degreesOfFreedom);
    rows.columns.put("p_value", delays.pValues());
    rows.columns.put("q_value", delays.qValues());
    return rows.withWavelengths();
  }

  private JointRows withWavelengths() {
    if (spectrum.spectra().get(0).wavelengths().length > 0) {
      add("wavelength", spectrum, Spectrum::wavelengths);
    }
    return this;
  }

  private <S extends Spectrum> void add(
      String name, JointSpectrum<S> from, Function<? super S, double[]> values) {
    columns.put(name, from.spectra().stream().map(values).toArray(double[][]::new));
  }

  List<String> names() {
    return List.copyOf(columns.keySet());
  }

  void writeTo(RowWriter out) throws IOException {
    for (int band = 0; band < spectrum.spectra().get(0).size(); band++) {
      for (int index = 0; index < spectrum.spectra().size(); index++) {
        for (double[][] column : columns.values()) {
          out.number(column[index][band]);
        }
        out.endRow();
      }
    }
  }
}

package io.github.graphspectra.report;

import static io.github.graphspectra.internal.wording.Wording.percent;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The two powers, the cross-spectrum, the coherence and the phase, one above the other. */
final class CrossChart {
  private final CrossSpectrum spectrum;
  private final List<String> names;
  private final Uncertainty uncertainty;
  private final ChartRows rows;
  private final boolean hasCoherence;
  private final boolean hasTests;

  CrossChart(CrossSpectrum spectrum, Presentation presentation) {
    this.spectrum = spectrum;
    names = presentation.names();
    uncertainty = presentation.uncertainty();
    rows = new ChartRows(spectrum, spectrum.csd()::modulus);
    hasCoherence = Arrays.stream(spectrum.coherence()).anyMatch(Double::isFinite);
    hasTests = Arrays.stream(uncertainty.pValues(spectrum)).anyMatch(Double::isFinite);
  }

  Chart chart() {
    Chart chart =
        rows.chart()
            .panel("Power of " + names.get(0), Chart.Scale.POWER, power(Hue.BLUE, spectrum.x()))
            .panel(
                "Power of " + names.get(1), Chart.Scale.POWER, power(Hue.VERMILION, spectrum.y()))
            .panel("Cross-spectrum", Chart.Scale.SIGNED, cross());
    if (hasCoherence) {
      chart.panel("Coherence", Chart.Scale.UNIT, coherence());
    }
    if (!spectrum.csd().isReal()) {
      Curve phase = rows.curve("", Hue.INK, spectrum.phase()).stroke(Curve.Stroke.DOTS);
      chart.panel("Phase", Chart.Scale.ANGLE, List.of(phase));
    }
    return chart;
  }

  String caption(String shading) {
    StringBuilder caption = new StringBuilder("The spectra by graph frequency.");
    if (Uncertainty.whyUnavailable(spectrum).isEmpty()) {
      caption.append(" The tinted areas are ").append(percent(uncertainty.confidence()));
      caption.append(" intervals; that of the cross-spectrum is one standard error.");
    }
    if (hasTests) {
      caption.append(" Independent signals pass the dashed threshold at ");
      caption.append(percent(1 - uncertainty.confidence())).append(" of frequencies.");
    }
    if (!hasCoherence) {
      caption.append(" The coherence is undefined at every frequency.");
    }
    return caption.append(shading).append(rows.omissions()).toString();
  }

  private List<Curve> power(Hue hue, PowerSpectrum power) {
    return List.of(rows.curve("", hue, power.psd(), uncertainty.power(power)));
  }

  private List<Curve> cross() {
    double[] error = uncertainty.csdStandardError(spectrum);
    if (spectrum.csd().isReal()) {
      return List.of(rows.curve("", Hue.GREEN, spectrum.csd().real(), error));
    }
    return List.of(
        rows.curve("Real part", Hue.GREEN, spectrum.csd().real(), error),
        rows.curve("Imaginary part", Hue.AMBER, spectrum.csd().imaginary(), error)
            .stroke(Curve.Stroke.DASHED));
  }

  private List<Curve> coherence() {
    List<Curve> curves = new ArrayList<>();
    curves.add(rows.curve("", Hue.PURPLE, spectrum.coherence(), uncertainty.coherence(spectrum)));
    if (hasTests) {
      curves.add(
          rows.curve("Significance threshold", Hue.INK, uncertainty.coherenceThreshold(spectrum))
              .stroke(Curve.Stroke.DASHED));
      curves.add(rows.curve("q-value", Hue.INK, uncertainty.qValues(spectrum)).hidden());
    }
    return curves;
  }
}

package io.github.graphspectra.report;

import static io.github.graphspectra.internal.wording.Wording.number;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.util.List;
import java.util.Optional;

/** The report of x alone. */
record PowerAnalysis(Signals x, PowerSpectrum spectrum) implements SpectralAnalysis {
  @Override
  public List<String> symbols() {
    return List.of("x");
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    String name = presentation.names().get(0);
    Uncertainty uncertainty = presentation.uncertainty();
    Optional<String> noIntervals = Uncertainty.whyUnavailable(spectrum);
    page.heading("Findings").paragraph(finding());
    page.paragraph(Uncertainty.assumption(spectrum));
    page.advice(spectrum.advice());
    page.warnings(presentation.warnings());

    double[] psd = spectrum.psd();
    ChartRows rows = new ChartRows(spectrum, row -> psd[row]);
    Curve power = rows.curve("", Hue.BLUE, psd, uncertainty.power(spectrum));
    String band = ", with its " + Wording.percent(uncertainty.confidence()) + " interval";
    page.figure(
        rows.chart().panel("Power of " + name, Chart.Scale.POWER, List.of(power)),
        "The power spectrum" + (noIntervals.isEmpty() ? band : "") + "." + rows.omissions());
    page.figure(
        new GraphMap(presentation.sketch()).layer(name, x.realization(0)),
        "The graph, coloured by the signal" + Presentation.whichRealization(x) + ".");
  }

  private String finding() {
    int[] peaks = spectrum.peaks();
    if (peaks.length == 0) {
      return "x has no power at any of these frequencies.";
    }

    return "The power of x is highest at frequency %s, where it is %s."
        .formatted(
            number(spectrum.frequencies()[peaks[0]], 4), number(spectrum.psd()[peaks[0]], 4));
  }
}

package io.github.graphspectra.report;

import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.HeatMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The report of a joint spectrum, with its delays if it is of two series. A band's tag is its
 * index.
 */
record JointAnalysis(JointSpectrum<?> spectrum, Optional<Delays> delays) implements Analysis {
  private static final int MOST_BANDS = 60;
  private static final int MOST_PERIODS = 300;
  private static final int DECADES = 6;

  @Override
  public List<String> symbols() {
    return delays.isPresent() ? List.of("x", "y") : List.of("x");
  }

  @Override
  public String extent() {
    return "%s of %s"
        .formatted(
            Wording.count(spectrum.segmentCount(), "segment"),
            Wording.count(spectrum.segmentLength(), "step"));
  }

  @Override
  public List<String> warnings() {
    return spectrum.warnings();
  }

  @Override
  public Map<String, String> facts(Uncertainty uncertainty) {
    return Map.of();
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    int[] bands = thinned(0, spectrum.spectra().get(0).size(), MOST_BANDS);
    int[] periods = thinned(1, spectrum.spectra().size(), MOST_PERIODS);
    boolean isWhole =
        bands.length == spectrum.spectra().get(0).size()
            && periods.length == spectrum.spectra().size() - 1;
    String omissions =
        isWhole ? "" : " Only evenly spaced rows and columns are drawn; the table has all.";
    if (delays.isPresent()) {
      Delays named = delays.get().named(presentation.words().get(0), presentation.words().get(1));
      page.conclusion(named.conclusion()).warnings(presentation.warnings());
      addCoherence(page, named, bands, periods, omissions);
    } else {
      page.warnings(presentation.warnings());
      addPower(page, presentation.names().get(0), bands, periods, omissions);
    }
  }

  private static int[] thinned(int from, int to, int most) {
    return IntStream.iterate(
            from, index -> index < to, index -> index + (to - from + most - 1) / most)
        .toArray();
  }

  private void addCoherence(
      Page page, Delays tested, int[] bands, int[] periods, String omissions) {
    double[][] coherence =
        tested.spectrum().spectra().stream().map(CrossSpectrum::coherence).toArray(double[][]::new);
    double[][] q = tested.qValues();
    double[][] delay = tested.resolvedDelays();
    double[][] phase = tested.phases();
    double[][] error = tested.standardErrors();
    page.figure(
        heat(
            "Coherence",
            bands,
            periods,
            (index, band) -> coherence[index][band],
            tested::isSignificant,
            (index, band) -> "q " + Wording.chance(q[index][band])),
        "The coherence by scale and period. A dot marks a significant cell. Click a row to see its delay below."
            + omissions);
    Map<String, Chart> charts = new LinkedHashMap<>();
    Comparator<Integer> byEvidence =
        Comparator.comparingDouble(
            band ->
                -Arrays.stream(periods)
                    .filter(index -> tested.isSignificant(index, band))
                    .mapToDouble(index -> coherence[index][band])
                    .sum());
    for (int band : Arrays.stream(bands).boxed().sorted(byEvidence).toList()) {
      IntFunction<double[]> shifted =
          errors -> along(periods, index -> delay[index][band] + errors * error[index][band]);
      charts.put(
          Integer.toString(band),
          chart()
              .panel(
                  "Delay%s at %s".formatted(inUnit(), name(band, true)),
                  Chart.Scale.SIGNED,
                  List.of(
                      curve(periods, Hue.BLUE, shifted.apply(0))
                          .stroke(Curve.Stroke.DOTS)
                          .interval(shifted.apply(-2), shifted.apply(2))))
              .panel(
                  "Phase",
                  Chart.Scale.ANGLE,
                  List.of(
                      curve(periods, Hue.INK, along(periods, index -> phase[index][band]))
                          .stroke(Curve.Stroke.DOTS)))
              .panel(
                  "Coherence",
                  Chart.Scale.UNIT,
                  List.of(
                      curve(
                          periods, Hue.PURPLE, along(periods, index -> coherence[index][band])))));
    }
    page.charts(
        charts,
        "The chosen band's delay where its coherence is significant, with two standard errors on each side. It is positive where y follows x."
            + " Unlike the table's, it has an opposite sign and whole periods taken out, by the slope of the phase.");
  }

  private void addPower(Page page, String signal, int[] bands, int[] periods, String omissions) {
    double[][] power =
        spectrum.spectra().stream()
            .map(one -> ((PowerSpectrum) one).psd())
            .toArray(double[][]::new);
    DoubleSummaryStatistics ends =
        Arrays.stream(power)
            .skip(1)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> value > 0)
            .summaryStatistics();
    double lowest = Math.max(ends.getMin(), ends.getMax() / Math.pow(10, DECADES));
    page.figure(
        heat(
            "Power, in decades above the lowest",
            bands,
            periods,
            (index, band) -> Math.max(0, Math.log10(power[index][band] / lowest)),
            (index, band) -> false,
            (index, band) -> "power " + Wording.number(power[index][band])),
        "The power of %s by scale and period. Click a row to see it below.%s"
            .formatted(signal, omissions));
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (int band : bands) {
      charts.put(
          Integer.toString(band),
          chart()
              .panel(
                  "Power at " + name(band, true),
                  Chart.Scale.POWER,
                  List.of(curve(periods, Hue.BLUE, along(periods, index -> power[index][band])))));
    }
    page.charts(charts, "The chosen band's power, as a density in time.");
  }

  private HeatMap heat(
      String quantity,
      int[] bands,
      int[] periods,
      ToDoubleBiFunction<Integer, Integer> value,
      BiPredicate<Integer, Integer> marked,
      BiFunction<Integer, Integer, String> note) {
    List<HeatMap.HeatCell> cells = new ArrayList<>();
    for (int row = 0; row < bands.length; row++) {
      for (int column = 0; column < periods.length; column++) {
        int index = periods[column];
        int band = bands[row];
        cells.add(
            new HeatMap.HeatCell(
                row,
                column,
                value.applyAsDouble(index, band),
                marked.test(index, band),
                Integer.toString(band),
                note.apply(index, band)));
      }
    }
    double[] frequencies = spectrum.timeFrequencies();
    return new HeatMap(
            quantity,
            false,
            Arrays.stream(bands).mapToObj(band -> name(band, false)).toList(),
            Arrays.stream(periods)
                .mapToObj(index -> Wording.number(1 / frequencies[index]))
                .toList())
        .axes(
            spectrum.spectra().get(0).wavelengths().length > 0 ? "Wavelength" : "Graph frequency",
            "Period" + inUnit())
        .layer("", cells);
  }

  private String name(int band, boolean inFull) {
    Spectrum any = spectrum.spectra().get(0);
    return any.wavelengths().length > 0
        ? ((inFull ? "wavelength " : "")
                + Wording.number(any.wavelengths()[band], 2)
                + " "
                + any.wavelengthUnit())
            .strip()
        : (inFull ? "graph frequency " : "") + Wording.number(any.frequencies()[band]);
  }

  private String inUnit() {
    return spectrum.timeUnit().isEmpty() ? "" : " (" + spectrum.timeUnit() + ")";
  }

  private Chart chart() {
    return new Chart("Time frequency, which is 1 over the period" + inUnit(), 1);
  }

  private Curve curve(int[] periods, Hue hue, double[] values) {
    double[] frequencies = spectrum.timeFrequencies();
    return Curve.of("", hue, along(periods, index -> frequencies[index]), values);
  }

  private static double[] along(int[] periods, IntToDoubleFunction value) {
    return Arrays.stream(periods).mapToDouble(value).toArray();
  }
}

package io.github.graphspectra.report;

import io.github.graphspectra.inference.Intervals;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of a spectrum that a chart shows, and the curves through them. */
final class ChartRows {
  static final int MAX_ROWS = 4000;

  private final Spectrum spectrum;
  private final int[] shown;
  private final int candidateCount;
  private final boolean complex;

  /** Where there are too many rows, the tallest of each few neighbours stands for them. */
  ChartRows(Spectrum spectrum, IntToDoubleFunction height) {
    this.spectrum = spectrum;
    double[] imaginary = spectrum.imaginaryFrequencies();
    int[] candidates = IntStream.range(0, spectrum.size()).filter(i -> imaginary[i] >= 0).toArray();
    int stride = (candidates.length + MAX_ROWS - 1) / MAX_ROWS;
    shown =
        IntStream.iterate(0, start -> start < candidates.length, start -> start + stride)
            .map(start -> tallest(candidates, start, start + stride, height))
            .toArray();
    candidateCount = candidates.length;
    complex = candidates.length < spectrum.size();
  }

  private static int tallest(int[] rows, int from, int to, IntToDoubleFunction height) {
    return Arrays.stream(rows, from, Math.min(to, rows.length))
        .reduce((a, b) -> height.applyAsDouble(b) > height.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  Curve curve(String name, Hue hue, double[] values) {
    return Curve.of(name, hue, pick(spectrum.frequencies()), pick(values));
  }

  Curve curve(String name, Hue hue, double[] values, Intervals intervals) {
    return curve(name, hue, values).interval(pick(intervals.low()), pick(intervals.high()));
  }

  /** Returns a curve in a band of one standard error on each side. */
  Curve curve(String name, Hue hue, double[] values, double[] error) {
    double[] low = Arrays.stream(shown).mapToDouble(row -> values[row] - error[row]).toArray();
    double[] high = Arrays.stream(shown).mapToDouble(row -> values[row] + error[row]).toArray();
    return curve(name, hue, values).interval(low, high);
  }

  /** Starts a chart on these rows' axis. */
  Chart chart() {
    Chart chart = new Chart(complex ? "Graph frequency (real part)" : "Graph frequency", 1);
    if (spectrum.hasScales()) {
      chart.byScales(spectrum.frequencies()[spectrum.size() - 1]);
    }
    return spectrum.wavelengths().length == 0
        ? chart
        : chart.wavelengths(
            pick(spectrum.frequencies()), pick(spectrum.wavelengths()), spectrum.wavelengthUnit());
  }

  /** Returns sentences, each after a space, on the rows that are not shown. */
  String omissions() {
    String mirrored =
        complex ? " Frequencies below the real axis mirror those above it, and are not drawn." : "";
    return shown.length == candidateCount
        ? mirrored
        : mirrored
            + String.format(
                Locale.ROOT,
                " The %,d rows are thinned to %,d, keeping the tallest among neighbours.",
                candidateCount,
                shown.length);
  }

  private double[] pick(double[] values) {
    return Arrays.stream(shown).mapToDouble(row -> values[row]).toArray();
  }
}

package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.window.Windows;
import java.util.List;
import java.util.stream.IntStream;

/** Two signals that share a weak eigenvector, each under a strong one of its own. */
final class HiddenComponent {
  private static final double WEAK = 5;
  private static final double STRONG = 100;
  private static final int WINDOWS = 100;

  /** The numbers of the three eigenvectors, and the number of bands. */
  record Planting(int shared, int ofX, int ofY, int bands) {}

  /**
   * Where an estimate has its peaks.
   *
   * @param powersPeakAtOwn whether each power spectrum is tallest at its signal's strong component
   * @param crossPeak the frequency at which the cross-spectrum is tallest
   * @param sharedFrequency where it ought to be
   * @param sharedRank the place by height, from 1, of its peak at the shared frequency, or infinity
   */
  record FoundPeaks(
      boolean powersPeakAtOwn, double crossPeak, double sharedFrequency, double sharedRank) {}

  private final ShiftOperator laplacian;
  private final Planting design;
  private final Modes modes;
  private final WindowedFourier transform;
  private final double[] x;
  private final double[] y;

  HiddenComponent(ShiftOperator laplacian, Planting design) {
    this.laplacian = laplacian;
    this.design = design;
    modes = new Modes(laplacian);
    transform =
        WindowedFourier.on(laplacian).rule(BandRule.PAPER).bands(design.bands).solver(Solver.EXACT);
    x = modes.mix(WEAK, design.shared, STRONG, design.ofX);
    y = modes.mix(WEAK, design.shared, STRONG, design.ofY);
  }

  private double sharedFrequency() {
    return modes.frequency(design.shared);
  }

  /** A peak must be at the very eigenvalue, up to rounding. */
  FoundPeaks peaksOfAverage(long seed) {
    return peaks(byAverage(seed), 1e-9);
  }

  /** A peak must be within the width of a band. */
  FoundPeaks peaksOfTransform() {
    return peaks(transform.estimate(x, y), transform.bandsFor(1).width());
  }

  private CrossSpectrum byAverage(long seed) {
    Windows windows = Windows.random(laplacian.size(), WINDOWS, seed);
    return WindowedPeriodogram.on(laplacian, windows).estimate(x, y);
  }

  private FoundPeaks peaks(CrossSpectrum spectrum, double tolerance) {
    double[] at = spectrum.frequencies();
    double missX = at[Measures.tallest(spectrum.psdX())] - modes.frequency(design.ofX);
    double missY = at[Measures.tallest(spectrum.psdY())] - modes.frequency(design.ofY);
    int[] peaks = spectrum.peaks();
    double rank =
        IntStream.range(0, peaks.length)
            .filter(i -> Math.abs(at[peaks[i]] - sharedFrequency()) <= tolerance)
            .mapToDouble(i -> i + 1)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return new FoundPeaks(
        Math.max(Math.abs(missX), Math.abs(missY)) <= tolerance,
        at[peaks[0]],
        sharedFrequency(),
        rank);
  }

  GraphMap map(Sketch sketch) {
    String shared = Modes.symbol("v", design.shared);
    return new GraphMap(sketch)
        .layer("x = 5" + shared + " + 100" + Modes.symbol("v", design.ofX), x)
        .layer("y = 5" + shared + " + 100" + Modes.symbol("v", design.ofY), y)
        .layer("The shared " + shared, modes.vector(design.shared));
  }

  Chart chart(long seed) {
    Chart chart = new Chart("Graph frequency", 3);
    addRow(chart, "windowed average", byAverage(seed));
    addRow(chart, "windowed GFT", transform.estimate(x, y));
    return chart.mark(Modes.symbol("λ", design.shared), sharedFrequency());
  }

  private static void addRow(Chart chart, String method, CrossSpectrum spectrum) {
    double[] at = spectrum.frequencies();
    Curve powerX = Curve.of("", Hue.BLUE, at, spectrum.psdX());
    Curve powerY = Curve.of("", Hue.VERMILION, at, spectrum.psdY());
    Curve cross = Curve.of("", Hue.GREEN, at, spectrum.csd().real());
    chart
        .panel("Power of x, " + method, Chart.Scale.POWER, List.of(powerX))
        .panel("Power of y, " + method, Chart.Scale.POWER, List.of(powerY))
        .panel("Cross-spectrum, " + method, Chart.Scale.SIGNED, List.of(cross));
  }
}

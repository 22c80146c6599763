package io.github.graphspectra.cli.analysis;

import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.inference.SharedComponents;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An estimate in plain words: its method, its peaks, what is shared, and why cells are empty. */
public final class Summary {
  private static final int PEAKS_NAMED = 4;

  /** Beside the largest frequency, one smaller than this is zero but for rounding. */
  private static final double ROUNDING = 1e-10;

  private final Spectrum spectrum;
  private final Terminal terminal;

  private Summary(Spectrum spectrum, Terminal terminal) {
    this.terminal = terminal;
    this.spectrum = spectrum;
  }

  /** Shows the summary, and the warnings. */
  public static void show(Estimate estimate, Uncertainty uncertainty, Terminal terminal) {
    estimate.account().forEach((name, value) -> terminal.note(name + ": " + value));
    new Summary(estimate.spectrum(), terminal).show(estimate.data(), uncertainty);
    terminal.warn(estimate.spectrum().warnings());
  }

  private void show(Data data, Uncertainty uncertainty) {
    if (spectrum instanceof CrossSpectrum cross) {
      showPowerPeaks(data.nameOfX(), cross.x());
      showPowerPeaks(data.nameOfY(), cross.y());
      showPeaks("Cross-spectral peaks", cross.peaks(), row -> signed(cross.csd(), row));
      terminal.conclude(
          SharedComponents.find(
                  cross, data.operator(), data.x(), data.y().orElseThrow(), uncertainty)
              .named(data.nameOfX(), data.nameOfY())
              .conclusion());
      showEmptyCoherence(cross);
    } else {
      showPowerPeaks(data.nameOfX(), (PowerSpectrum) spectrum);
      terminal.note(Uncertainty.assumption(spectrum));
    }
    terminal.notes(spectrum.advice());
  }

  private void showPowerPeaks(String signal, PowerSpectrum power) {
    double[] psd = power.psd();
    showPeaks(
        "Power peaks of " + signal, power.peaks(), row -> "power " + Wording.number(psd[row]));
  }

  private void showPeaks(String title, int[] rows, IntFunction<String> height) {
    String peaks =
        Arrays.stream(rows)
            .limit(PEAKS_NAMED)
            .mapToObj(row -> frequency(row) + " (" + height.apply(row) + ")")
            .collect(Collectors.joining(", "));
    terminal.note(title + ": " + (rows.length == 0 ? "none above rounding error" : peaks));
  }

  private String frequency(int row) {
    double[] all = spectrum.frequencies();
    double zero = ROUNDING * Arrays.stream(all).map(Math::abs).max().orElse(0);
    double imaginary = spectrum.imaginaryFrequencies()[row];
    String real = Wording.frequency(Math.abs(all[row]) <= zero ? 0 : all[row]);
    return Math.abs(imaginary) <= zero
        ? real
        : real + (imaginary > 0 ? "+" : "") + Wording.frequency(imaginary) + "i";
  }

  private static String signed(ComplexVector csd, int row) {
    if (csd.isReal()) {
      return (csd.real(row) < 0 ? "negative, " : "positive, ") + Wording.number(csd.real(row));
    }
    double degrees = Math.toDegrees(Math.atan2(csd.imaginary(row), csd.real(row)));
    return Wording.number(csd.modulus(row)) + " at an angle of " + Math.round(degrees) + " degrees";
  }

  /** A band without any value has a warning of its own. */
  private void showEmptyCoherence(CrossSpectrum cross) {
    double[] x = cross.psdX();
    Map<String, Integer> rowsByReason = new LinkedHashMap<>();
    IntStream.range(0, x.length)
        .filter(row -> !Double.isNaN(x[row]))
        .mapToObj(cross::whyNoCoherence)
        .flatMap(Optional::stream)
        .forEach(reason -> rowsByReason.merge(reason, 1, Integer::sum));
    rowsByReason.forEach(
        (reason, rows) ->
            terminal.note(
                "Coherence is empty in %s of %s, where %s."
                    .formatted(rows, Wording.count(x.length, "row"), reason)));
  }
}

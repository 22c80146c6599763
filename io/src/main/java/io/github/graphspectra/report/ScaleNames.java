package io.github.graphspectra.report;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a report calls the octave scales, each counted from 1.
 *
 * @param wavelengths the finest scale's first, and NaN without coordinates
 */
record ScaleNames(List<Double> wavelengths, String unit) {
  private boolean hasLengths() {
    return !Double.isNaN(wavelengths.get(0));
  }

  String name(int scale) {
    double length = wavelengths.get(scale - 1);
    return Double.isNaN(length)
        ? "scale " + scale
        : (Wording.number(length, 2) + " " + unit).strip();
  }

  /** Returns the name as it stands in a sentence. */
  String phrase(int scale) {
    return (Double.isNaN(wavelengths.get(scale - 1)) || !unit.isEmpty() ? "" : "wavelength ")
        + name(scale);
  }

  /** Returns those phrases, from the broadest scale to the finest. */
  List<String> phrases() {
    return IntStream.range(0, wavelengths.size())
        .mapToObj(i -> phrase(wavelengths.size() - i))
        .toList();
  }

  /** Returns the heading of a column that names one scale. */
  String clearest() {
    return hasLengths() ? "Clearest wavelength" : "Clearest at";
  }

  /** Starts a chart with each scale's number below its wavelength, from the finest's frequency. */
  Chart chart(double finest) {
    return new Chart(hasLengths() ? "Wavelength" : "Scale, from broad to fine", 1)
        .byScales(finest)
        .scaleNames(
            IntStream.rangeClosed(1, wavelengths.size())
                .mapToObj(
                    scale ->
                        (Double.isNaN(wavelengths.get(scale - 1)) ? "" : name(scale) + "\n")
                            + "scale "
                            + scale)
                .toList());
  }

  /** Returns a curve of values at each scale, for a chart whose finest frequency is 1. */
  Curve curve(String name, Hue hue, IntToDoubleFunction atScale) {
    int count = wavelengths.size();
    return Curve.of(
        name,
        hue,
        IntStream.range(0, count).mapToDouble(i -> Math.scalb(1.0, 2 * (i + 1 - count))).toArray(),
        IntStream.range(0, count).mapToDouble(i -> atScale.applyAsDouble(count - i)).toArray());
  }
}

package io.github.graphspectra.spectrum;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows at which a spectrum has a local maximum, tallest first. */
final class Peaks {
  /** Beside the tallest peak, one lower than this is a ripple. */
  private static final double LOWEST_SHARE = 1e-3;

  /** Beside the largest powers, a cross-spectrum lower than this is rounding error. */
  private static final double ROUNDING = 1e-9;

  private Peaks() {}

  /** Returns the peaks of the power. */
  static int[] of(PowerSpectrum spectrum) {
    double[] power = spectrum.psd();
    List<Integer> rows = localMaxima(power);
    rows.removeIf(row -> !spectrum.isResolved(row));
    return tallestFirst(rows, row -> power[row]);
  }

  /** Returns the peaks of either sign, or those of the modulus if the cross-spectrum is complex. */
  static int[] of(CrossSpectrum spectrum) {
    ComplexVector csd = spectrum.csd();
    List<Integer> rows;
    if (csd.isReal()) {
      rows = localMaxima(csd.real());
      rows.addAll(localMaxima(Arrays.stream(csd.real()).map(value -> -value).toArray()));
    } else {
      rows = localMaxima(IntStream.range(0, csd.size()).mapToDouble(csd::modulus).toArray());
    }
    double floor =
        ROUNDING * Math.sqrt(largest(spectrum.psdX())) * Math.sqrt(largest(spectrum.psdY()));
    rows.removeIf(row -> csd.modulus(row) <= floor);
    return tallestFirst(rows, csd::modulus);
  }

  /** Undefined rows are passed over, and the equal rows of a repeated eigenvalue count once. */
  private static List<Integer> localMaxima(double[] values) {
    List<Integer> maxima = new ArrayList<>();
    int rising = -1;
    double previous = 0;
    for (int row = 0; row <= values.length; row++) {
      double value = row < values.length ? Math.max(0, values[row]) : 0;
      if (value > previous) {
        rising = row;
      } else if (value < previous && rising >= 0) {
        maxima.add(rising);
        rising = -1;
      }
      previous = Double.isNaN(value) ? previous : value;
    }
    return maxima;
  }

  private static int[] tallestFirst(List<Integer> rows, IntToDoubleFunction height) {
    rows.sort(Comparator.comparingDouble(row -> -height.applyAsDouble(row)));
    double lowest = rows.isEmpty() ? 0 : LOWEST_SHARE * height.applyAsDouble(rows.get(0));
    return rows.stream()
        .mapToInt(row -> row)
        .filter(row -> height.applyAsDouble(row) >= lowest)
        .toArray();
  }

  private static double largest(double[] powers) {
    return Arrays.stream(powers).filter(power -> power > 0).max().orElse(0);
  }
}

package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.rows.CrossRows;
import java.util.ArrayList;
import java.util.List;

/**
 * How the correlations of some independent slices of one row scatter, beside what the model allows.
 */
final class SliceScatter {
  private record SliceCorrelation(double real, double imaginary, double count) {}

  private final List<SliceCorrelation> slices = new ArrayList<>();

  /**
   * Adds a slice of a row, unless a power is lost. The model gives its correlation the variance
   * 1/count.
   */
  void add(PowerSpread spread, CrossRows cross, int slice, int row, double count) {
    double x = spread.x()[slice][row];
    double y = spread.y()[slice][row];
    if (x > cross.x().noiseFloor()[row] && y > cross.y().noiseFloor()[row]) {
      double scale = Math.sqrt(x) * Math.sqrt(y);
      slices.add(
          new SliceCorrelation(
              spread.real()[slice][row] / scale, spread.imaginary()[slice][row] / scale, count));
    }
  }

  /**
   * Returns the squared distance of each slice's correlation from their mean, in standard
   * deviations.
   */
  double[] squares() {
    double count = slices.stream().mapToDouble(SliceCorrelation::count).sum();
    double real = slices.stream().mapToDouble(one -> one.real() * one.count()).sum() / count;
    double imaginary =
        slices.stream().mapToDouble(one -> one.imaginary() * one.count()).sum() / count;
    double unexplained = 1 - real * real - imaginary * imaginary;
    return slices.stream()
        .mapToDouble(
            one ->
                Math.pow(Math.hypot(one.real() - real, one.imaginary() - imaginary), 2)
                    * one.count()
                    / Math.max(unexplained, 1 / one.count()))
        .toArray();
  }

  /** Returns how far a χ² variable over its count lies above 1, after Wilson and Hilferty. */
  static double deviations(double mean, double count) {
    double variance = 2 / (9 * count);
    return (Math.cbrt(mean) - 1 + variance) / Math.sqrt(variance);
  }
}

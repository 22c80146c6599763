package io.github.graphspectra.spectrum;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The rows of a spectrum: where each lies, and how much data it rests on. */
final class Rows {
  /** A row with fewer degrees of freedom than this rests on one, whatever the rounding. */
  private static final double MORE_THAN_ONE = 1.01;

  final ComplexVector frequencies;
  final double[] degreesOfFreedom;

  /** Of the stochastic trace that divides each row; infinite where the divisor is exact. */
  final double[] traceDegreesOfFreedom;

  final List<String> warnings;

  /** Whether the degrees of freedom are a true count, and not just good for finding ones. */
  final boolean counted;

  Rows(
      ComplexVector frequencies,
      double[] degreesOfFreedom,
      double[] traceDegreesOfFreedom,
      List<String> warnings) {
    this(frequencies, degreesOfFreedom, traceDegreesOfFreedom, warnings, true);
  }

  private Rows(
      ComplexVector frequencies,
      double[] degreesOfFreedom,
      double[] traceDegreesOfFreedom,
      List<String> warnings,
      boolean counted) {
    this.counted = counted;
    this.frequencies = frequencies;
    this.degreesOfFreedom = degreesOfFreedom;
    this.traceDegreesOfFreedom = traceDegreesOfFreedom;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns rows that no stochastic trace divides. */
  static Rows of(ComplexVector frequencies, double[] degreesOfFreedom) {
    double[] exact = filled(frequencies.size(), Double.POSITIVE_INFINITY);
    return new Rows(frequencies, degreesOfFreedom, exact, List.of());
  }

  /** Returns rows with no count of their degrees of freedom. */
  static Rows of(ComplexVector frequencies) {
    return of(frequencies, filled(frequencies.size(), Double.NaN));
  }

  static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  Rows withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    return new Rows(frequencies, degreesOfFreedom, traceDegreesOfFreedom, all, counted);
  }

  /** Returns these rows with no degrees of freedom to report. They still know which rest on one. */
  Rows uncounted() {
    return new Rows(frequencies, degreesOfFreedom, traceDegreesOfFreedom, warnings, false);
  }

  /** Any two signals have a coherence of 1 on a single degree of freedom. */
  boolean restsOnOneValue(int row) {
    return degreesOfFreedom[row] < MORE_THAN_ONE;
  }
}

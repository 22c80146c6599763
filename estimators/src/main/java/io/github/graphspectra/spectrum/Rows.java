package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The rows of a spectrum: where each lies, and how much data it rests on. */
record Rows(
    ComplexVector frequencies,
    boolean banded,
    List<Row> counts,
    OptionalDouble lagOneCorrelation,
    List<String> warnings) {
  /** {@code restsOnOneValue} is true if any two signals would have a coherence of 1 there. */
  record Row(double degreesOfFreedom, boolean restsOnOneValue, Sampling sampling) {
    static Row uncounted(boolean restsOnOneValue) {
      return new Row(
          Double.NaN, restsOnOneValue, new Sampling(Double.NaN, 0, Double.POSITIVE_INFINITY, 1));
    }
  }

  /** Returns rows with no count of their degrees of freedom. */
  static Rows of(ComplexVector frequencies) {
    return of(frequencies, filled(frequencies.size(), Double.NaN));
  }

  /** The same, for rows that rest on about these many values: enough to tell which rest on one. */
  static Rows of(ComplexVector frequencies, double[] values) {
    List<Row> counts =
        Arrays.stream(values)
            .mapToObj(count -> Row.uncounted(count < Sampling.MORE_THAN_ONE))
            .toList();
    return new Rows(frequencies, false, counts, OptionalDouble.empty(), List.of());
  }

  /** Returns these rows with no degrees of freedom, and no warnings. */
  Rows uncounted() {
    List<Row> bare = counts.stream().map(row -> Row.uncounted(row.restsOnOneValue())).toList();

    return new Rows(frequencies, banded, bare, OptionalDouble.empty(), List.of());
  }

  static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  Rows withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    return new Rows(frequencies, banded, counts, lagOneCorrelation, all);
  }

  double[] degreesOfFreedom() {
    return counts.stream().mapToDouble(Row::degreesOfFreedom).toArray();
  }

  String description() {
    return Wording.count(frequencies.size(), banded ? "band" : "eigenvalue");
  }
}

package io.github.graphspectra.internal.rows;

import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a spectrum: where each lies, how much data it rests on, and what to say of them. */
public record SpectrumRows(
    RowAxis axis,
    List<RowCounts> counts,
    OptionalDouble lagOneCorrelation,
    List<String> warnings,
    List<String> advice) {
  /** Returns rows with no count of their degrees of freedom. */
  public static SpectrumRows of(ComplexVector frequencies) {
    return of(frequencies, SignalColumns.filled(frequencies.size(), Double.NaN));
  }

  /** The same, for rows that rest on about these many values: enough to tell which rest on one. */
  public static SpectrumRows of(ComplexVector frequencies, double[] values) {
    return bare(
        RowAxis.of(frequencies, RowAxis.Spacing.EIGENVALUES),
        Arrays.stream(values).mapToObj(count -> RowCounts.isOneValue(count, 0)));
  }

  /** Returns these rows with no degrees of freedom, and no warnings. */
  public SpectrumRows uncounted() {
    return bare(axis, counts.stream().map(RowCounts::restsOnOneValue));
  }

  private static SpectrumRows bare(RowAxis axis, Stream<Boolean> restsOnOneValue) {
    return new SpectrumRows(
        axis,
        restsOnOneValue.map(RowCounts::uncounted).toList(),
        OptionalDouble.empty(),
        List.of(),
        List.of());
  }

  public SpectrumRows withWarnings(List<String> more) {
    List<String> all = Notices.copyOf(warnings).union(more);
    return new SpectrumRows(axis, counts, lagOneCorrelation, all, advice);
  }

  public SpectrumRows withAdvice(List<String> sentences) {
    return new SpectrumRows(axis, counts, lagOneCorrelation, warnings, sentences);
  }

  /**
   * Returns these rows, of whose degrees of freedom for tests and intervals only some shares are
   * left.
   */
  public SpectrumRows keeping(double[] shares) {
    List<RowCounts> kept =
        IntStream.range(0, shares.length)
            .mapToObj(row -> counts.get(row).keeping(shares[row]))
            .toList();
    return new SpectrumRows(axis, kept, lagOneCorrelation, warnings, advice);
  }

  public double[] degreesOfFreedom() {
    return counts.stream().mapToDouble(RowCounts::degreesOfFreedom).toArray();
  }

  public String description() {
    return Wording.count(counts.size(), axis.isBanded() ? "band" : "eigenvalue");
  }
}

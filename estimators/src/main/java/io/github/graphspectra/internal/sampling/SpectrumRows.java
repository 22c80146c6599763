package io.github.graphspectra.internal.sampling;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The rows of a spectrum: where each lies, and how much data it rests on. */
public record SpectrumRows(
    ComplexVector frequencies,
    boolean banded,
    List<RowWorth> counts,
    OptionalDouble lagOneCorrelation,
    List<String> warnings) {
  /** Returns rows with no count of their degrees of freedom. */
  public static SpectrumRows of(ComplexVector frequencies) {
    return of(frequencies, SignalColumns.filled(frequencies.size(), Double.NaN));
  }

  /** The same, for rows that rest on about these many values: enough to tell which rest on one. */
  public static SpectrumRows of(ComplexVector frequencies, double[] values) {
    List<RowWorth> counts =
        Arrays.stream(values)
            .mapToObj(count -> RowWorth.uncounted(RowWorth.isOneValue(count, 0)))
            .toList();
    return new SpectrumRows(frequencies, false, counts, OptionalDouble.empty(), List.of());
  }

  /** Returns these rows with no degrees of freedom, and no warnings. */
  public SpectrumRows uncounted() {
    List<RowWorth> bare =
        counts.stream().map(row -> RowWorth.uncounted(row.restsOnOneValue())).toList();

    return new SpectrumRows(frequencies, banded, bare, OptionalDouble.empty(), List.of());
  }

  public SpectrumRows withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    return new SpectrumRows(frequencies, banded, counts, lagOneCorrelation, all);
  }

  public double[] degreesOfFreedom() {
    return counts.stream().mapToDouble(RowWorth::degreesOfFreedom).toArray();
  }

  public String description() {
    return Wording.count(frequencies.size(), banded ? "band" : "eigenvalue");
  }
}

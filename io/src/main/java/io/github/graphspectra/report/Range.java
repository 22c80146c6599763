package io.github.graphspectra.report;

import static io.github.graphspectra.internal.wording.Wording.number;

import io.github.graphspectra.inference.SharedComponent;
import io.github.graphspectra.internal.locality.RangeFilter;
import io.github.graphspectra.internal.locality.RowRange;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A range of frequencies that the reader can pick.
 *
 * @param finding what is known of it, in plain words
 * @param shares each node's share of the product of x and y in the range; they sum to 1
 */
record Range(Span span, String label, String finding, Supplier<double[]> shares) {
  static Range of(SharedComponent component, Spectrum spectrum) {
    double low = component.lowFrequency();
    double high = component.highFrequency();
    return new Range(
        Span.of(spectrum, low, high),
        low == high ? number(low, 4) : number(low, 4) + " to " + number(high, 4),
        component.description(),
        component::nodeShares);
  }

  /** Returns a peak of a real cross-spectrum that no test vouches for, down to half its height. */
  static Range ofPeak(int peak, RangeFilter filter, List<String> names) {
    double[] frequencies = filter.spectrum().frequencies();
    double[] csd = filter.spectrum().csd().real();
    RowRange rows =
        new RowRange(
            IntStream.rangeClosed(foot(csd, peak, -1), foot(csd, peak, 1)).boxed().toList(), peak);
    String frequency = number(frequencies[peak], 4);

    return new Range(
        Span.of(filter.spectrum(), frequencies[rows.first()], frequencies[rows.last()]),
        "around " + frequency,
        "Around frequency %s, %s: the cross-spectrum is %s."
            .formatted(
                frequency,
                Wording.relation(csd[peak], names.get(0), names.get(1)),
                number(csd[peak], 4)),
        () -> filter.shares(rows).values());
  }

  private static int foot(double[] values, int peak, int step) {
    int row = peak;
    while (row + step >= 0
        && row + step < values.length
        && Math.abs(values[row + step]) <= Math.abs(values[row])
        && values[row + step] / values[peak] >= 0.5) {
      row += step;
    }
    return row;
  }
}

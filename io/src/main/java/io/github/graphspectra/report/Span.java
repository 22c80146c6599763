package io.github.graphspectra.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A stretch of the frequency axis around a peak, out to halfway to the rows beside it. */
record Span(double from, double to, int peakRow) {
  /** Returns the span of the rows whose frequencies run from {@code low} to {@code high}. */
  static Span of(double[] frequencies, double low, double high, int peakRow) {
    double below = Arrays.stream(frequencies).filter(f -> f < low).max().orElse(low);
    double above = Arrays.stream(frequencies).filter(f -> f > high).min().orElse(high);
    return new Span((below + low) / 2, (high + above) / 2, peakRow);
  }

  /** Returns the local maxima of |values|, the tallest first, each down to half its height. */
  static List<Span> peaks(double[] frequencies, double[] values, int limit) {
    double[] heights = Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : Math.abs(v)).toArray();
    return IntStream.range(0, heights.length)
        .filter(row -> heights[row] > (row == 0 ? 0 : heights[row - 1]))
        .filter(row -> row == heights.length - 1 || heights[row] >= heights[row + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -heights[row]))
        .limit(limit)
        .map(
            row ->
                of(
                    frequencies,
                    frequencies[foot(heights, row, -1)],
                    frequencies[foot(heights, row, 1)],
                    row))
        .toList();
  }

  private static int foot(double[] heights, int peak, int step) {
    int row = peak;
    while (row + step >= 0
        && row + step < heights.length
        && heights[row + step] <= heights[row]
        && heights[row + step] >= heights[peak] / 2) {
      row += step;
    }
    return row;
  }
}

package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.nodes.Components;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How much of an operator's spectrum each of its scales holds.
 *
 * @param squares Σg² at each scale
 * @param coarser the same sum for {@linkplain Scales#beyond all that is coarser} than each scale
 * @param degreesOfFreedom (Σg²)²/Σg⁴, or 0 where a scale holds less than one eigenvalue
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record ScaleCounts(
    Scales scales, double[] squares, double[] coarser, double[] degreesOfFreedom) {
  static final int MOST_BY_DEFAULT = 9;

  /** Below this scale traces are costly, and Weyl's law continues counts that are still large. */
  private static final int LAST_TRACED = 6;

  private static final int LARGE_COUNT = 500;

  /** With fewer eigenvalues beyond a scale, the next cannot be tested. */
  private static final int FEWEST_BELOW = 6;

  /** Counts so many scales or, by default, down to the last that can be tested. */
  public static ScaleCounts of(
      Engine engine, Shift shift, OptionalInt asked, int probes, long seed) {
    int wanted = Scales.of(engine, asked.orElse(MOST_BY_DEFAULT)).count();
    int zeros = shift.startsAtZero() ? Components.count(shift.real(), false) : 0;
    int count = Math.min(asked.orElse(Scales.likelyCount(shift.size() / 8)), LAST_TRACED);
    while (true) {
      Scales scales = Scales.of(engine, count);
      BandTraces traces = engine.traces(scales.bank(), probes, seed);
      ScaleCounts counts = traced(scales, traces);
      if (count >= LAST_TRACED
          && Double.isFinite(traces.probes)
          && traces.squares[count - 1] > LARGE_COUNT) {
        counts = counts.continued(wanted);
      }
      if (counts.scales.count() == wanted
          || (asked.isEmpty() && counts.coarser[count - 1] - zeros < FEWEST_BELOW)) {
        return asked.isPresent() ? counts : counts.toLastTested();
      }
      count++;
    }
  }

  private static ScaleCounts traced(Scales scales, BandTraces traces) {
    double[] worth = new double[scales.count()];
    Arrays.setAll(worth, scale -> traces.squares[scale] >= 1 ? traces.effectiveCount(scale) : 0);
    double[] coarser = new double[worth.length];
    Arrays.setAll(
        coarser,
        scale ->
            KernelBank.of(new Scales(scales.highest(), scale + 1).beyond())
                .sums(2, traces.eigenvalues)[0]);
    return new ScaleCounts(scales, traces.squares, coarser, worth);
  }

  private ScaleCounts continued(int count) {
    int last = squares.length - 1;
    double ratio = Math.min(0.5, squares[last] / squares[last - 1]);
    ScaleCounts more = resized(count);
    for (int scale = last + 1; scale < count; scale++) {
      more.squares[scale] = ratio * more.squares[scale - 1];
      more.coarser[scale] = ratio * more.coarser[scale - 1];
      more.degreesOfFreedom[scale] = ratio * more.degreesOfFreedom[scale - 1];
    }
    return more;
  }

  private ScaleCounts toLastTested() {
    return resized(IntStream.range(0, squares.length).filter(this::isTested).max().orElse(0) + 1);
  }

  private ScaleCounts resized(int count) {
    return new ScaleCounts(
        new Scales(scales.highest(), count),
        Arrays.copyOf(squares, count),
        Arrays.copyOf(coarser, count),
        Arrays.copyOf(degreesOfFreedom, count));
  }

  /** Returns whether a scale holds enough eigenvalues for a test. */
  public boolean isTested(int scale) {
    return degreesOfFreedom[scale] >= Scales.FEWEST_DEGREES_OF_FREEDOM;
  }
}

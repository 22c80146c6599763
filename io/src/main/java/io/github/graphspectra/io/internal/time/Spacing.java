package io.github.graphspectra.io.internal.time;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How some times are spaced.
 *
 * @param step the usual step between them; 0 if there is none
 * @param slack by how much a step may differ from that
 * @param faults where the steps are others, in order of time
 */
public record Spacing(double step, double slack, List<Fault> faults) {
  /** Rounding may change a step by its last digit, if that is at most this share of it. */
  private static final double ROUNDED_WHOLE = 1.0 / 20;

  private static final double ROUNDED_FRACTION = 1.0 / 5;

  /** Fractions may have passed through single precision. */
  private static final double NOISE = 1e-3;

  /** The step from the time of this rank to the next, as a multiple of the usual one. */
  public record Fault(int rank, double steps) {}

  /** Returns the spacing of times whose steps may differ by their rounding, or by {@code slack}. */
  static Spacing of(List<BigDecimal> times, double slack) {
    List<BigDecimal> sorted = times.stream().sorted().toList();
    double[] steps =
        IntStream.range(1, sorted.size())
            .mapToDouble(rank -> sorted.get(rank).subtract(sorted.get(rank - 1)).doubleValue())
            .toArray();
    double[] forward = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
    double usual = forward.length == 0 ? 0 : forward[(forward.length - 1) / 2];
    int digits = times.stream().mapToInt(time -> time.stripTrailingZeros().scale()).max().orElse(0);
    double last = Math.pow(10, -Math.max(0, digits));
    double rounding =
        last <= usual * (digits > 0 ? ROUNDED_FRACTION : ROUNDED_WHOLE) ? 1.01 * last : 0;
    double allowed = Math.max(slack, Math.max(rounding, digits > 0 ? NOISE * usual : 0));
    List<Fault> faults =
        IntStream.range(0, steps.length)
            .filter(rank -> steps[rank] == 0 || Math.abs(steps[rank] - usual) > allowed)
            .mapToObj(rank -> new Fault(rank, steps[rank] == 0 ? 0 : steps[rank] / usual))
            .toList();
    boolean isRounded = faults.isEmpty() && usual > 0 && forward[0] < forward[forward.length - 1];
    return new Spacing(
        isRounded ? Arrays.stream(steps).average().orElseThrow() : usual, allowed, faults);
  }

  /** Returns whether two steps are the same but for rounding. */
  static boolean agree(double step, double other) {
    return Math.abs(step - other) <= 0.01 * Math.max(step, other);
  }
}

package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.signal.TimeStep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds by how many steps one series starts after another. */
final class Alignment {
  /** Two steps are at one time if they are within this share of a step. */
  private static final double SIMULTANEOUS = 0.1;

  private static final Remedy RESAMPLE = Remedy.of("resample both to the same times");

  private final Series first;
  private final Series second;

  private Alignment(Series first, Series second) {
    this.first = first;
    this.second = second;
  }

  /**
   * Returns the rank in the first of the second's earliest step, which may lie outside the first.
   *
   * @throws InputException if their steps differ, or none can be paired for certain
   */
  static int shift(Series first, Series second) {
    return new Alignment(first, second).shift();
  }

  private int shift() {
    if (first.names.equals(second.names)) {
      return 0;
    }
    Optional<TimeStep> own = second.step();
    Optional<TimeStep> other = first.step();
    if (own.isPresent()
        && other.isPresent()
        && !Spacing.agree(own.get().seconds().orElseThrow(), other.get().seconds().orElseThrow())) {
      throw unlike(own.get().toString(), other.get().toString());
    }
    List<CommonScale> scales = new ArrayList<>();
    for (Timeline a : first.readings) {
      second.readings.forEach(b -> CommonScale.of(a, b).ifPresent(scales::add));
    }
    if (scales.isEmpty()) {
      checkByPosition();
      return 0;
    }
    List<Integer> shifts =
        scales.stream().flatMap(scale -> shift(scale).stream()).distinct().toList();
    if (shifts.isEmpty()) {
      throw second.source.error(
          "its steps, %s, have no time in common with those of %s, %s"
              .formatted(second.span(), first.source.name(), first.span()),
          RESAMPLE);
    }
    if (shifts.size() > 1) {
      throw (first.readings.size() > 1 ? first : second).ambiguous();
    }
    warnIfApart(shifts.get(0));
    return shifts.get(0);
  }

  private Optional<Integer> shift(CommonScale scale) {
    List<BigDecimal> a = scale.first().stream().sorted().toList();
    List<BigDecimal> b = scale.second().stream().sorted().toList();
    double step = Math.max(meanStep(a), meanStep(b));
    if (first.step().isEmpty() || second.step().isEmpty()) {
      if (Math.min(a.size(), b.size()) > 1 && !Spacing.agree(meanStep(a), meanStep(b))) {
        throw unlike(stepInWords(second), stepInWords(first));
      }
    }
    double start = step == 0 ? 0 : Math.rint(b.get(0).subtract(a.get(0)).doubleValue() / step);
    if (start >= a.size() || start <= -b.size()) {
      return Optional.empty();
    }
    int shift = (int) start;
    return Optional.of(shift)
        .filter(
            any ->
                common(shift)
                    .allMatch(
                        rank ->
                            Math.abs(a.get(rank).subtract(b.get(rank - shift)).doubleValue())
                                <= SIMULTANEOUS * step));
  }

  private static double meanStep(List<BigDecimal> sorted) {
    return sorted.get(sorted.size() - 1).subtract(sorted.get(0)).doubleValue()
        / Math.max(1, sorted.size() - 1);
  }

  private static String stepInWords(Series series) {
    return series
        .step()
        .map(TimeStep::toString)
        .orElse(Wording.number(series.readings.get(0).spacing().step()));
  }

  /** Returns the ranks in the first series of the steps that both have. */
  private IntStream common(int shift) {
    return IntStream.range(
        Math.max(0, shift), Math.min(first.order.length, shift + second.order.length));
  }

  /** The first of a month pairs with its last, and a day with that day in a zone nearby. */
  private void warnIfApart(int shift) {
    if (first.readings.size() + second.readings.size() == 2
        && first.readings.get(0) instanceof DateLine a
        && second.readings.get(0) instanceof DateLine b
        && a.namesDays
        && b.namesDays) {
      Function<Stamp, BigDecimal> time =
          a.clock().equals(b.clock()) ? Stamp::seconds : Stamp::localSeconds;
      common(shift)
          .filter(
              rank ->
                  time.apply(a.stamps.get(first.order[rank]))
                          .compareTo(time.apply(b.stamps.get(second.order[rank - shift])))
                      != 0)
          .findFirst()
          .ifPresent(
              rank ->
                  second.source.warn(
                      "its step %s was paired with %s of %s. The delays leave out any time between them"
                          .formatted(
                              second.quoted(rank - shift),
                              first.quoted(rank),
                              first.source.name())));
    }
  }

  private InputException unlike(String own, String other) {
    return second.source.error(
        "its steps are %s apart, as from %s to %s, and those of %s are %s apart. Delays need one interval"
            .formatted(own, second.quoted(0), second.quoted(1), first.source.name(), other),
        RESAMPLE);
  }

  /** A series that only counts its steps may follow the other file's order, or that of time. */
  private void checkByPosition() {
    String problem =
        "its steps, such as %s, cannot be compared with those of %s, such as %s"
            .formatted(second.quoted(0), first.source.name(), first.quoted(0));
    if (first.isDated() && second.isDated()) {
      throw second.source.error(
          problem + ", as the time zone of one is missing or is not known for certain",
          Remedy.of("give the times of both their offsets, as in 2024-01-31T06:00+02:00"));
    }
    if (second.names.get(0).isEmpty() || first.names.get(0).isEmpty()) {
      problem = "only one of it and " + first.source.name() + " names the times of its steps";
    }
    Remedy alike = Remedy.of("name the steps of both files alike");
    if (!first.isOnlyOrdered() && !second.isOnlyOrdered()) {
      throw second.source.error(problem, alike);
    }
    if (first.order.length != second.order.length) {
      throw second.source.error(
          "%s, and they number %s and %s"
              .formatted(problem, second.order.length, first.order.length),
          alike);
    }
    if (isUndecided(first, second) || isUndecided(second, first)) {
      throw second.source.error(
          problem + ". As one file is not earliest first, the other may be in either order",
          alike,
          Remedy.of("put both in order of time"));
    }
    second.source.warn(problem + ". They were paired by position", alike);
  }

  private static boolean isUndecided(Series counted, Series other) {
    return counted.isOnlyOrdered() && !counted.isReordered() && other.isReordered();
  }
}

package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.signal.TimeStep;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps in time that several series have in common. */
public final class CommonSteps {
  private final List<Series> series;
  private final int[] shifts;
  private final int from;
  private final int to;

  /** Pairs one or more series by time, and warns of the steps that are left out. */
  public CommonSteps(List<Series> series) {
    this.series = series;
    Series first = series.get(0);
    shifts = series.stream().mapToInt(one -> Alignment.shift(first, one)).toArray();
    from = Arrays.stream(shifts).max().orElseThrow();
    to =
        IntStream.range(0, shifts.length)
            .map(file -> shifts[file] + series.get(file).order.length)
            .min()
            .orElseThrow();
    if (to <= from) {
      throw first.source.error(
          "no step in time is in all the series", Remedy.of("give series that overlap"));
    }
    for (Series one : series) {
      if (one.order.length > to - from) {
        one.source.warn(
            "%s of its %s left out, as the series share only the %s from %s to %s"
                .formatted(
                    one.order.length - (to - from),
                    Wording.count(one.order.length, "step"),
                    to - from,
                    first.quoted(from),
                    first.quoted(to - 1)));
      }
    }
  }

  /** Returns whether the names of any file carry time. */
  public static boolean areTimed(List<Series> series) {
    return series.stream().anyMatch(one -> !one.readings.isEmpty());
  }

  /** Returns the places of the common steps in each file, earliest first. */
  public List<int[]> places() {
    return IntStream.range(0, shifts.length)
        .mapToObj(
            file ->
                Arrays.copyOfRange(series.get(file).order, from - shifts[file], to - shifts[file]))
        .toList();
  }

  /** Returns the time between the steps: as the user stated it, or else as any dates give it. */
  public Optional<TimeStep> step(Optional<TimeStep> stated) {
    stated.ifPresent(step -> series.forEach(one -> check(one, step)));
    return stated.or(
        () -> series.stream().filter(Series::isDated).findFirst().flatMap(Series::step));
  }

  /**
   * A bare number says nothing against a unit in the names, and fits dates in some unit or none.
   */
  private static void check(Series series, TimeStep stated) {
    boolean isBare = stated.seconds().isEmpty();
    Optional<TimeStep> own = series.step().filter(any -> series.isDated() || !isBare);
    Stream<TimeStep> meant =
        isBare
            ? Stream.of("ms", "s", "min", "h", "d", "w", "mo", "y")
                .map(unit -> new TimeStep(stated.length(), unit))
            : Stream.of(stated);
    if (own.isPresent()
        && meant.noneMatch(
            step ->
                Spacing.agree(step.seconds().orElseThrow(), own.get().seconds().orElseThrow()))) {
      throw series.source.error(
          "the interval of %s contradicts its %s steps, which are %s apart"
              .formatted(stated, series.isDated() ? "dated" : "named", own.get()),
          series.isDated()
              ? Remedy.without("let the dates give the interval", Setting.INTERVAL)
              : Remedy.of(
                  "give that interval", Setting.INTERVAL, own.get().toString().replace(" ", "")));
    }
  }
}

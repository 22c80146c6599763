package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.signal.TimeStep;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The times of two files on one scale, each in the order of its file. */
public record CommonScale(List<BigDecimal> first, List<BigDecimal> second) {
  /** Returns the place in the second of each name of the first, if both name the same times. */
  public static Optional<int[]> match(List<String> first, List<String> second) {
    return Timelines.best(first)
        .flatMap(a -> Timelines.best(second).flatMap(b -> of(a, b)))
        .flatMap(CommonScale::match);
  }

  /** Returns the scale, unless the two count from origins that may differ. */
  static Optional<CommonScale> of(Timeline first, Timeline second) {
    if (first instanceof NumberLine a && second instanceof NumberLine b) {
      return ofNumbers(a, b);
    }
    return asDates(first).flatMap(a -> asDates(second).flatMap(b -> ofDates(a, b)));
  }

  static Optional<DateLine> asDates(Timeline line) {
    return line instanceof NumberLine numbers ? numbers.asYears() : Optional.of((DateLine) line);
  }

  /** Made-up names count from 0 in one program and from 1 in another. */
  private static Optional<CommonScale> ofNumbers(NumberLine a, NumberLine b) {
    if (!a.words().equals(b.words())
        && a.counts()
        && b.counts()
        && (a.mayBeMadeUp() || b.mayBeMadeUp())
        && a.times().size() == b.times().size()
        && Collections.min(a.times()).compareTo(Collections.min(b.times())) != 0) {
      return Optional.empty();
    }
    return Optional.of(
        a.step().isPresent() && b.step().isPresent()
            ? new CommonScale(inSeconds(a), inSeconds(b))
            : new CommonScale(a.times(), b.times()));
  }

  private static List<BigDecimal> inSeconds(NumberLine line) {
    double unit = new TimeStep(1, line.step().orElseThrow().unit()).seconds().orElseThrow();
    return line.times().stream().map(BigDecimal.valueOf(unit)::multiply).toList();
  }

  private static Optional<CommonScale> ofDates(DateLine a, DateLine b) {
    boolean oneClock = a.clock().equals(b.clock());
    CommonScale instants = new CommonScale(a.times(), b.times());
    if (a.isMonthly && b.isMonthly && !(oneClock && instants.meet())) {
      int step = (int) a.spacing().step();
      int period = step > 0 && 12 % step == 0 && step == b.spacing().step() ? step : 1;
      return Optional.of(new CommonScale(a.months(period), b.months(period)));
    }
    if (oneClock) {
      return Optional.of(instants);
    }
    // The zone does not matter to days that both files name at one time of day.
    CommonScale local = new CommonScale(onTheWall(a), onTheWall(b));
    return a.keepsTimeOfDay() && b.keepsTimeOfDay() && timesOfDay(a).equals(timesOfDay(b))
        ? Optional.of(local)
        : Optional.empty();
  }

  private static List<BigDecimal> onTheWall(DateLine line) {
    return line.stamps.stream().map(Stamp::localSeconds).toList();
  }

  private static Set<LocalTime> timesOfDay(DateLine line) {
    return line.stamps.stream()
        .map(stamp -> stamp.local().toLocalTime())
        .collect(Collectors.toSet());
  }

  /** Returns whether any time is in both. */
  private boolean meet() {
    Set<BigDecimal> times = first.stream().map(CommonScale::key).collect(Collectors.toSet());
    return second.stream().map(CommonScale::key).anyMatch(times::contains);
  }

  private Optional<int[]> match() {
    Map<BigDecimal, Integer> places = new HashMap<>();
    second.forEach(time -> places.putIfAbsent(key(time), places.size()));
    Set<BigDecimal> wanted = first.stream().map(CommonScale::key).collect(Collectors.toSet());
    return places.size() == second.size() && places.keySet().equals(wanted)
        ? Optional.of(first.stream().mapToInt(time -> places.getOrDefault(key(time), -1)).toArray())
        : Optional.empty();
  }

  private static BigDecimal key(BigDecimal time) {
    return time.stripTrailingZeros();
  }
}

package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.signal.TimeStep;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The realizations of one file as even steps in time. */
public final class Series {
  static final Remedy WRITE_ISO = Remedy.of("write the times as 2024-01-31 or 2024-01-31T06:00Z");
  private static final Remedy CHOOSE = Remedy.of("choose an even part, as in FILE#FIRST:LAST");

  final Source source;
  final List<String> names;

  /** The ways to read the names, which agree on order and step. Empty if they carry no time. */
  final List<Timeline> readings;

  /** The places in the file, earliest first. */
  final int[] order;

  /**
   * Reads the names, which are empty where the file has none.
   *
   * @param isVouchedFor whether the user has said how far apart the steps are
   * @throws InputException if the times are uneven, repeated, ambiguous or not understood
   */
  public Series(Source source, List<String> names, boolean isVouchedFor) {
    this.source = source;
    this.names = names;
    readings = Timelines.read(names);
    if (readings.isEmpty()) {
      order = IntStream.range(0, names.size()).toArray();
      checkUnread(isVouchedFor);
      return;
    }
    Timeline line = readings.get(0);
    order = line.order();
    if (!line.spacing().faults().isEmpty()) {
      throw uneven(line);
    }
    if (!readings.stream()
        .allMatch(other -> Arrays.equals(order, other.order()) && isAlike(line, other))) {
      throw ambiguous();
    }
    if (line instanceof NumberLine && !line.ascends()) {
      source.warn("its steps were put in the order of their numbers, from " + span());
    }
  }

  private static boolean isAlike(Timeline line, Timeline other) {
    return Spacing.agree(seconds(line), seconds(other));
  }

  private static double seconds(Timeline line) {
    return line.step().map(step -> step.seconds().orElse(0)).orElse(0.0);
  }

  InputException ambiguous() {
    return source.error(
        "dates such as %s can be read in more than one order of day, month and year"
            .formatted(Wording.quote(names.get(0))),
        WRITE_ISO);
  }

  private void checkUnread(boolean isVouchedFor) {
    if (names.size() < 2) {
      return;
    }
    Optional<String> odd = Timelines.oddOneOut(names);
    if (odd.isPresent()) {
      throw source.error(
          "the step %s is not named by a time as most are".formatted(Wording.quote(odd.get())),
          Remedy.of("correct it"),
          Remedy.of("leave it out, as in FILE#FIRST:LAST"));
    }
    List<String> distinct = names.stream().distinct().toList();
    if (distinct.size() == 1) {
      return;
    }
    String problem =
        "names such as %s and %s may be times, but could not be read as such"
            .formatted(Wording.quote(distinct.get(0)), Wording.quote(distinct.get(1)));
    boolean lookDated =
        2 * distinct.stream().filter(Timelines::looksDated).count() > distinct.size();
    if (!isVouchedFor && (lookDated || Timelines.fall(names))) {
      throw source.error(
          problem,
          WRITE_ISO,
          Remedy.of(
              "if they are evenly spaced and earliest first, give their interval",
              Setting.INTERVAL));
    }
    if (2 * distinct.stream().filter(Timelines::mayBeTime).count() > distinct.size()) {
      source.warn(
          problem + ". They were taken as even steps in the file's order, unchecked", WRITE_ISO);
    }
  }

  private InputException uneven(Timeline line) {
    Spacing.Fault fault = line.spacing().faults().get(0);
    String from = quoted(fault.rank());
    String to = quoted(fault.rank() + 1);
    String problem =
        fault.steps() == 0
            ? from.equals(to)
                ? "the time " + from + " is repeated"
                : "a time is repeated, as " + from + " and " + to
            : "%s between %s and %s, which are %s usual steps apart"
                .formatted(
                    fault.steps() > 1 ? "there is a gap" : "the step is too short",
                    from,
                    to,
                    Wording.number(fault.steps()));
    return source.error(
        problem + ". Delays need even steps in time",
        mayBeSummerTime(line, fault)
            ? Remedy.of("if the clocks changed there, give each time its offset, as in +02:00")
            : Remedy.of(fault.steps() > 1 ? "fill the gap" : "correct the times"),
        CHOOSE);
  }

  /** Clocks change on the night to a Sunday, in spring and autumn. */
  private boolean mayBeSummerTime(Timeline line, Spacing.Fault fault) {
    return line instanceof DateLine dates
        && dates.clock().isEmpty()
        && dates.stamps.get(order[fault.rank() + 1]).local().getDayOfWeek() == DayOfWeek.SUNDAY
        && List.of(3, 4, 9, 10, 11)
            .contains(dates.stamps.get(order[fault.rank()]).local().getMonthValue())
        && (fault.steps() == 0
            || Spacing.agree(Math.abs(fault.steps() - 1) * seconds(line), DateLine.HOUR));
  }

  /** Returns the name of the step of this rank in time. */
  String quoted(int rank) {
    return Wording.quote(names.get(order[rank]));
  }

  /** Returns the first and the last step in words. */
  String span() {
    return quoted(0) + " to " + quoted(order.length - 1);
  }

  /** Returns the time between the steps, if the names tell it. */
  Optional<TimeStep> step() {
    return readings.stream().findFirst().flatMap(Timeline::step);
  }

  boolean isDated() {
    return !readings.isEmpty() && readings.get(0).isDated();
  }

  boolean isReordered() {
    return !readings.isEmpty() && !readings.get(0).ascends();
  }

  /** Returns whether the names say no more than the order of the steps. */
  boolean isOnlyOrdered() {
    return readings.isEmpty()
        || (readings.get(0) instanceof NumberLine numbers && numbers.counts());
  }
}

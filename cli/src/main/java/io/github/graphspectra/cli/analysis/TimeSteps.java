package io.github.graphspectra.cli.analysis;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The time between the columns of a series, read from their dates. */
public record TimeSteps(double interval, String unit) {
  /** Year first, as ISO 8601 has it, or as R turns that into a name. */
  private static final Pattern DATE =
      Pattern.compile(
          "X?(\\d{4})(?:[-/.](\\d\\d?)(?:[-/.](\\d\\d?)(?:[T .](\\d\\d?)[:.](\\d\\d)(?:[:.](\\d\\d(?:\\.\\d+)?))? ?(?:Z|UTC|([-+]\\d\\d:?\\d\\d))?)?)?)?");

  private static final Pattern OTHER_DATE =
      Pattern.compile("X?\\d\\d?[-/.]\\w{1,3}[-/.]\\d{2,4}\\b.*");
  private static final double DAYS_IN_A_MONTH = 365.2425 / 12;

  /**
   * Returns the steps, in hours or days, if every name is a date. Plain years give none.
   *
   * @throws InputException at the first gap or uneven step
   */
  public static Optional<TimeSteps> of(List<String> names, Consumer<String> warn) {
    List<LocalDateTime> times =
        names.stream().map(TimeSteps::parse).flatMap(Optional::stream).toList();
    if (times.size() < names.size() || names.size() < 2) {
      if (2 * times.size() > names.size() && !names.get(0).matches("\\d+")) {
        throw new InputException(
            "The column %s is no date, though most are; mend it, or leave it out with FILE#FIRST:LAST"
                .formatted(
                    Wording.quote(
                        names.stream()
                            .filter(name -> parse(name).isEmpty())
                            .findFirst()
                            .orElseThrow())));
      }
      if (names.stream().allMatch(OTHER_DATE.asMatchPredicate())) {
        warn.accept(
            "The columns look like dates, but were not checked for gaps; write them as 2024-01-31, with the year first.");
      }
      return Optional.empty();
    }
    boolean monthly =
        times.stream()
                .allMatch(
                    time ->
                        time.getDayOfMonth() == times.get(0).getDayOfMonth()
                            && time.toLocalTime().equals(LocalTime.MIDNIGHT))
            || times.stream()
                .allMatch(
                    time ->
                        time.plusDays(1).getDayOfMonth() == 1
                            && time.toLocalTime().equals(LocalTime.MIDNIGHT));
    long step =
        evenStep(
            times.stream()
                .mapToLong(
                    time ->
                        monthly
                            ? time.getLong(ChronoField.PROLEPTIC_MONTH)
                            : time.toInstant(ZoneOffset.UTC).toEpochMilli())
                .toArray(),
            names);
    if (monthly) {
      return names.get(0).matches("X?\\d{4}")
          ? Optional.empty()
          : Optional.of(new TimeSteps(step * DAYS_IN_A_MONTH, "days"));
    }
    double hours = step / 3.6e6;
    return Optional.of(hours < 24 ? new TimeSteps(hours, "h") : new TimeSteps(hours / 24, "days"));
  }

  private static long evenStep(long[] times, List<String> names) {
    long[] steps =
        IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).toArray();
    long usual = Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] <= 0 || steps[i] != usual) {
        throw new InputException(
            "%s between the columns %s and %s; delays need even steps forward in time, so fill or sort the series, or choose an even part with FILE#FIRST:LAST"
                .formatted(
                    steps[i] <= 0
                        ? "Time does not advance"
                        : steps[i] > usual ? "There is a gap" : "The step is too short",
                    Wording.quote(names.get(i)),
                    Wording.quote(names.get(i + 1))));
      }
    }
    return usual;
  }

  /** Returns the time in UTC where the name has an offset. */
  private static Optional<LocalDateTime> parse(String name) {
    Matcher date = DATE.matcher(name.strip());
    if (!date.matches()) {
      return Optional.empty();
    }
    IntBinaryOperator field =
        (group, absent) -> date.group(group) == null ? absent : Integer.parseInt(date.group(group));
    try {
      return Optional.of(
          LocalDateTime.of(
                  field.applyAsInt(1, 0),
                  field.applyAsInt(2, 1),
                  field.applyAsInt(3, 1),
                  field.applyAsInt(4, 0),
                  field.applyAsInt(5, 0))
              .plusNanos(
                  date.group(6) == null ? 0 : Math.round(1e9 * Double.parseDouble(date.group(6))))
              .minusSeconds(
                  date.group(7) == null ? 0 : ZoneOffset.of(date.group(7)).getTotalSeconds()));
    } catch (DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }
}

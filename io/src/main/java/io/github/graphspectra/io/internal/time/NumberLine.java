package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.signal.TimeStep;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers with the same words before and after each, such as 0.72, t10 or day_3. */
record NumberLine(List<BigDecimal> times, String prefix, String suffix, Spacing spacing)
    implements Timeline {
  private static final String DIGITS =
      "(?:\\d{1,30}(?:[.,]\\d{1,30})?|(?<![\\p{L}\\d])\\.\\d{1,30})(?:[eE][-+]?\\d\\d?)?";
  private static final Pattern UNSIGNED = Pattern.compile(DIGITS);
  private static final Pattern SIGNED = Pattern.compile("[-+]?" + DIGITS);
  private static final Pattern WHOLE = Pattern.compile("\\d+");
  private static final Pattern ELAPSED =
      Pattern.compile(
          "(?i)(?:(\\d{1,9}) days?,? )?(\\d{1,9}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?(?: ?([ap])m)?");

  /** In t-2, t-1 the dash may be a minus, as may the dot that R puts for one. */
  private static final Pattern MAY_BE_MINUS = Pattern.compile("[tT]-|X\\.");

  /** What pandas, R, MATLAB and this library call columns that have no names. */
  private static final Pattern MADE_UP = Pattern.compile("(?i)|[rvx]|var|col(umn)?|unnamed");

  private static final Pattern TIME_WORD =
      Pattern.compile("[xthd]?|tr|tp|frame|vol(ume)?|time(step|point)?|step");

  /** From 1973 to 2103, in seconds since 1970. */
  private static final double FIRST_EPOCH = 1e8;

  private static final double LAST_EPOCH = 4.2e9;

  private NumberLine(List<BigDecimal> times, String prefix, String suffix) {
    this(times, prefix, suffix, Spacing.of(times, 0));
  }

  /** Returns the ways in which the names are one number among the same words. */
  static List<NumberLine> read(List<String> names) {
    String first = names.get(0);
    Stream<NumberLine> numbers =
        Stream.of(UNSIGNED, SIGNED, WHOLE)
            .flatMap(
                form ->
                    form.matcher(first).results().flatMap(at -> read(names, form, at).stream()));
    return Stream.concat(elapsed(names).stream(), numbers).distinct().toList();
  }

  private static Optional<NumberLine> read(List<String> names, Pattern form, MatchResult inFirst) {
    String prefix = names.get(0).substring(0, inFirst.start());
    String suffix = names.get(0).substring(inFirst.end());
    // A sign, or a field of a clock, is no word.
    if (prefix.matches("(.*[ _=(])?-|.*\\d:") || suffix.matches(":\\d.*")) {
      return Optional.empty();
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (String name : names) {
      int end = name.length() - suffix.length();
      if (end <= prefix.length()
          || !name.startsWith(prefix)
          || !name.endsWith(suffix)
          || !form.matcher(name.substring(prefix.length(), end)).matches()) {
        return Optional.empty();
      }
      numbers.add(new BigDecimal(name.substring(prefix.length(), end).replace(',', '.')));
    }
    boolean areHyphens =
        prefix.matches(".*[\\p{L}\\d]")
            && names.stream().allMatch(name -> name.startsWith(prefix + "-"));
    return Optional.of(new NumberLine(numbers, prefix, suffix))
        .filter(line -> !areHyphens && (line.ascends() || !MAY_BE_MINUS.matcher(prefix).matches()));
  }

  /** Times of day that pass midnight lack their dates, so they must rise or fall throughout. */
  private static Optional<NumberLine> elapsed(List<String> names) {
    List<BigDecimal> seconds = new ArrayList<>();
    for (String name : names) {
      Matcher time = ELAPSED.matcher(name);
      if (!time.matches()) {
        return Optional.empty();
      }
      long hours = Long.parseLong(time.group(2));
      if (time.group(5) != null) {
        hours = hours % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
      }
      hours += 24 * Long.parseLong(Objects.requireNonNullElse(time.group(1), "0"));
      seconds.add(
          new BigDecimal(Objects.requireNonNullElse(time.group(4), "0"))
              .add(BigDecimal.valueOf(3600 * hours + 60 * Long.parseLong(time.group(3)))));
    }
    return Optional.of(new NumberLine(seconds, "", ""))
        .filter(line -> !line.isJumbled() || names.stream().anyMatch(name -> name.contains("day")));
  }

  /** Returns the numbers as years, if they all could be. */
  Optional<DateLine> asYears() {
    return times.stream().allMatch(time -> time.toPlainString().matches("(1[6-9]|2[01])\\d\\d"))
        ? Optional.of(
            new DateLine(
                times.stream()
                    .map(
                        year ->
                            new Stamp(LocalDate.of(year.intValue(), 1, 1).atStartOfDay(), 0, ""))
                    .toList(),
                prefix + suffix,
                false))
        : Optional.empty();
  }

  /** Returns them as seconds since 1970, or their thousandths and so on, if they all could be. */
  Optional<DateLine> asEpoch() {
    return IntStream.of(0, 3, 6, 9)
        .mapToObj(digits -> times.stream().map(time -> time.movePointLeft(digits)).toList())
        .filter(
            all ->
                all.stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .allMatch(time -> time >= FIRST_EPOCH && time < LAST_EPOCH))
        .findFirst()
        .map(
            all ->
                new DateLine(
                    all.stream().map(NumberLine::sinceEpoch).toList(), prefix + suffix, true));
  }

  private static Stamp sinceEpoch(BigDecimal seconds) {
    int nanos =
        seconds
            .remainder(BigDecimal.ONE)
            .movePointRight(9)
            .setScale(0, RoundingMode.DOWN)
            .intValue();
    return Stamp.at(LocalDateTime.ofEpochSecond(seconds.longValue(), nanos, ZoneOffset.UTC), 0);
  }

  /** Returns the letters before and after each number, in lower case. */
  String words() {
    return Role.key(prefix + suffix);
  }

  /** Returns whether they count from 0 or 1, in any order. */
  boolean counts() {
    double least = times.stream().mapToDouble(BigDecimal::doubleValue).min().orElseThrow();
    return (least == 0 || least == 1)
        && spacing.faults().isEmpty()
        && (spacing.step() == 1 || times.size() == 1);
  }

  /** Returns whether a program may have made them up for columns that had no names. */
  boolean mayBeMadeUp() {
    return counts() && ascends() && MADE_UP.matcher(words()).matches();
  }

  /**
   * Returns the unit that the words name, as in hour_3 or 30min. A letter may stand for anything.
   */
  private Optional<TimeStep> unit() {
    return Stream.concat(
            Role.words(prefix).stream().filter(word -> word.length() > 2),
            suffix.matches(" ?\\p{L}+") ? Stream.of(suffix.strip()) : Stream.empty())
        .filter(word -> new TimeStep(1, word).seconds().isPresent())
        .findFirst()
        .map(word -> TimeStep.parse("1" + word));
  }

  @Override
  public Optional<TimeStep> step() {
    return unit()
        .filter(any -> spacing.step() > 0)
        .map(one -> new TimeStep(spacing.step(), one.unit()));
  }

  @Override
  public boolean isTime() {
    return TIME_WORD.matcher(words()).matches() || unit().isPresent() || asYears().isPresent();
  }
}

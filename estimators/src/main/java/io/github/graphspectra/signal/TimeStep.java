package io.github.graphspectra.signal;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time between the steps of a series.
 *
 * @param length a positive number of the unit
 * @param unit its name, such as "h" or "days"; it may be empty
 */
public record TimeStep(double length, String unit) {
  private static final Pattern TEXT = Pattern.compile("(.*?[\\d.])\\s*(\\p{L}*)");

  private enum TimeUnit {
    MICROSECOND("µs", 1e-6, "[uµμ]s|microseconds?"),
    MILLISECOND("ms", 1e-3, "ms|msec|milliseconds?"),
    SECOND("s", 1, "s|secs?|seconds?"),
    MINUTE("min", 60, "mins?|minutes?"),
    HOUR("h", 3600, "h|hrs?|hours?"),
    DAY("days", 86_400, "d|days?"),
    WEEK("weeks", 7 * 86_400, "w|wks?|weeks?"),
    MONTH("months", 365.2425 * 86_400 / 12, "mo|months?"),
    YEAR("years", 365.2425 * 86_400, "y|yrs?|years?");

    private final String word;
    private final double seconds;
    private final String spellings;

    TimeUnit(String word, double seconds, String spellings) {
      this.word = word;
      this.seconds = seconds;
      this.spellings = spellings;
    }

    /** In pandas, MS is the start of a month. */
    static Optional<TimeUnit> named(String name) {
      return Arrays.stream(values())
          .filter(
              unit -> !name.equals("MS") && name.toLowerCase(Locale.ROOT).matches(unit.spellings))
          .findFirst();
    }
  }

  /** Refuses a length that is not positive and finite. */
  public TimeStep {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException("The interval is " + length + ", but must be a positive number");
    }
  }

  /**
   * Reads a number and any unit, as in "1h", "30 min" or "0.72s". The units are us, ms, s, min, h,
   * d, w, mo and y, or their names. A month is a twelfth of 365.2425 days.
   *
   * @throws InputException if the text is anything else
   */
  public static TimeStep parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()
        || !parts.group(1).matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        || !(parts.group(2).isEmpty() || TimeUnit.named(parts.group(2)).isPresent())) {
      throw new InputException(
          Wording.quote(text)
              + " is not a positive number with a unit of ms, s, min, h, d, w, mo or y, such as 30min");
    }
    return new TimeStep(
        Double.parseDouble(parts.group(1)),
        TimeUnit.named(parts.group(2)).map(unit -> unit.word).orElse(""));
  }

  /** Returns the length in seconds, if the unit is one that {@link #parse} knows. */
  public OptionalDouble seconds() {
    return TimeUnit.named(unit).stream().mapToDouble(known -> length * known.seconds).findFirst();
  }

  /** Returns the step in words, such as "30 min" or "1 day". */
  @Override
  public String toString() {
    String number = Wording.number(length);
    return (number + " " + (number.equals("1") ? unit.replaceFirst("(?<=\\w{3})s$", "") : unit))
        .strip();
  }
}

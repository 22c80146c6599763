package io.github.graphspectra.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows dates, times of day and years when it sees them. */
public final class TimeText {
  private static final String YEAR = "(1[6-9]|2[01])\\d\\d";
  private static final Pattern PLAIN_YEAR = Pattern.compile(YEAR);
  private static final Pattern WITH_YEAR = Pattern.compile("(?<![\\d.,])" + YEAR + "(?!\\d)");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}\\.?([ T].*)?|\\d{4}[-/ ]?[-/QWM]\\d\\d?|\\d\\d?:\\d\\d.*"
              + "|\\d\\d?[-. ]+\\p{L}{3,9}[-., ]+\\d{2,4}.*");

  private TimeText() {}

  /** Returns whether the text is a date or a time of day. */
  public static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }

  /** Returns whether a heading is a date or holds a year, as "pop_1990" does. */
  public static boolean isDated(String heading) {
    return WITH_YEAR.matcher(heading).find() || isDate(heading);
  }

  /** Returns whether cells are any words and then only years, which rise or fall. */
  public static boolean endsInYears(List<String> cells) {
    List<String> years =
        cells.stream().dropWhile(cell -> !Numbers.isNumber(cell)).map(LabelText::read).toList();
    if (years.isEmpty() || !years.stream().allMatch(year -> PLAIN_YEAR.matcher(year).matches())) {
      return false;
    }
    int steps =
        IntStream.range(1, years.size())
            .map(i -> Integer.signum(years.get(i).compareTo(years.get(i - 1))))
            .sum();
    return Math.abs(steps) == years.size() - 1;
  }
}

package io.github.graphspectra.io.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write a date. A series keeps to one, with the same words before and after it. */
enum DateSpelling {
  YEAR_FIRST(true, "{year}{-}{month}{-}{day}{clock}{zone}"),
  DAY_FIRST(true, "{day}{-}{month}{-}{yy}{clock}{zone}"),
  MONTH_FIRST(true, "{month}{-}{day}{-}{yy}{clock}{zone}"),
  SHORT_YEAR_FIRST(true, "(?<year>\\d\\d){-}{month}{-}{day}{clock}{zone}"),
  YEAR_LAST(true, "{name}{-}{day}{clock}{zone} {year}"),
  COMPACT(true, "{yyyy}{mm}{dd}(?:[T_ .-]?{time})?{zone}"),
  YEAR_AND_MONTH(true, "{year}(?:[-_ ]?M(?=\\d)|{-}){month}[月월]?"),
  MONTH_AND_YEAR(true, "{month}{-}{year}"),
  NAME_AND_SHORT_YEAR(true, "{name}{-}'?(?<year>\\d\\d)"),
  COMPACT_MONTH(true, "{yyyy}{mm}"),
  YEAR_AND_QUARTER(true, "{year}[-/_ .:]?Q(?<quarter>[1-4])"),
  QUARTER_AND_YEAR(true, "(?=Q\\d|\\dQ)Q?(?<quarter>[1-4])Q?[-/_ .]?{yy}"),
  WEEK(true, "{year}[-/_ .]?W(?<week>\\d\\d?)(?:[-.]?(?<weekday>[1-7]))?"),
  NO_YEAR_MONTH_FIRST(false, "(?:{name}{-}|(?<month>\\d\\d?)[-/]){day}{clock}{zone}"),
  NO_YEAR_DAY_FIRST(false, "{day}(?:{-}{name}|[-/](?<month>\\d\\d?)){clock}{zone}"),
  BARE_WEEK(false, "{yyyy}[-/_]?(?<week>\\d\\d)"),
  DAY_OF_YEAR(false, "{yyyy}[-/_.]?(?<ordinal>\\d{3}){clock}{zone}"),
  COMPACT_DAY_FIRST(false, "{dd}{mm}{yyyy}"),
  COMPACT_MONTH_FIRST(false, "{mm}{dd}{yyyy}"),
  COMPACT_SHORT_YEAR(false, "(?<year>\\d\\d){mm}{dd}");

  /** Two digits below this are a year of this century. */
  private static final int PIVOT = 50;

  /** Whether it is common. The others are tried only if no common one gives even steps. */
  final boolean isUsual;

  private final Pattern pattern;

  DateSpelling(boolean isUsual, String template) {
    this.isUsual = isUsual;
    pattern =
        Pattern.compile(
            "(?<prefix>.*?)(?<!\\d)" + expand(template) + "(?![-+:.]?\\d)(?<suffix>.*)",
            Pattern.CASE_INSENSITIVE);
  }

  private static String expand(String template) {
    return template
        .replace("{year}", "(?<year>\\d{4})")
        .replace("{yy}", "(?<year>\\d{4}|\\d\\d)")
        .replace("{yyyy}", "(?<year>(?:1[6-9]|2[01])\\d\\d)")
        .replace("{month}", "(?:(?<month>\\d\\d?)|{name})")
        .replace("{name}", "(?<name>\\p{L}{3,12})\\.?")
        .replace("{mm}", "(?<month>\\d\\d)")
        .replace("{day}", "(?<day>\\d\\d?)(?:st|nd|rd|th|[日일])?")
        .replace("{dd}", "(?<day>\\d\\d)")
        .replace("{-}", "(?: de |[-/._ ,年月년월]{1,2}|(?<=\\p{L})|(?=\\p{L}))")
        .replace("{clock}", "(?:(?:[T_.-]|:(?=\\d\\d:\\d\\d:)|[.,]? +| at ){time})?")
        .replace(
            "{time}",
            "(?<hour>\\d\\d?)(?:(?<mark>[:.h_-]?)(?<minute>\\d\\d)"
                + "(?:\\k<mark>(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?"
                + "(?:[ .]?(?<half>[ap])\\.?m\\b\\.?)?")
        .replace(
            "{zone}",
            "(?: ?(?:UTC|GMT)?(?<sign>[-+−])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?(?: ?[\\[(].*| [a-z]+$)?"
                + "|(?:[_.](?=UTC|GMT)| ?[\\[(]| |(?=(?-i:[A-Z]{1,4})$))(?<zone>[a-z](?:[\\w/+-]| (?!\\d))*)[\\])]?)?");
  }

  /** Returns the dates, if every name is one in this spelling. */
  Optional<DateLine> read(List<String> names) {
    List<Fields> all = new ArrayList<>();
    for (String name : names) {
      Matcher match = pattern.matcher(name);
      if (!match.matches()) {
        return Optional.empty();
      }
      all.add(new Fields(match));
      if (!all.get(all.size() - 1).affixes().equals(all.get(0).affixes())) {
        return Optional.empty();
      }
    }
    List<String> zones = all.stream().map(Fields::zone).distinct().toList();
    // Dates without a year lie in one long ago, which is a leap year if it must be.
    int unnamedYear =
        all.stream().anyMatch(fields -> fields.month() == 2 && fields.number("day", 1) == 29)
            ? 4
            : 1;
    try {
      List<Stamp> stamps = all.stream().map(fields -> fields.stamp(zones, unnamedYear)).toList();
      return stamps.stream().map(Stamp::clock).distinct().count() == 1
          ? Optional.of(new DateLine(stamps, all.get(0).affixes(), all.get(0).has("day")))
          : Optional.empty();
    } catch (DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }

  /** The parts of one name. */
  private record Fields(Matcher match) {
    String text(String field) {
      return match.pattern().pattern().contains("(?<" + field + ">")
          ? Objects.requireNonNullElse(match.group(field), "")
          : "";
    }

    boolean has(String field) {
      return !text(field).isEmpty();
    }

    int number(String field, int absent) {
      String text = text(field);
      return text.isEmpty() ? absent : Integer.parseInt(text);
    }

    String affixes() {
      return text("prefix") + text("suffix");
    }

    int month() {
      return has("name")
          ? MonthNames.number(text("name"))
          : number("month", 3 * number("quarter", 1) - 2);
    }

    String zone() {
      return text("zone").toUpperCase(Locale.ROOT);
    }

    Stamp stamp(List<String> zones, int unnamedYear) {
      LocalDateTime time = time(date(unnamedYear));
      if (!has("sign")) {
        return Stamp.in(time, zone(), zones);
      }
      int ahead =
          ZoneOffset.ofHoursMinutes(number("hours", 0), number("minutes", 0)).getTotalSeconds();
      return Stamp.at(time, text("sign").equals("+") ? ahead : -ahead);
    }

    /** Some count the hours of a day from 1 to 24. */
    private LocalDateTime time(LocalDate date) {
      int hour = number("hour", 0);
      if (has("half")) {
        ChronoField.CLOCK_HOUR_OF_AMPM.checkValidValue(hour);
        hour = hour % 12 + (text("half").equalsIgnoreCase("p") ? 12 : 0);
      }
      int nanos = Integer.parseInt((text("fraction") + "000000000").substring(0, 9));
      return date.plusDays(hour == 24 ? 1 : 0)
          .atTime(hour == 24 ? 0 : hour, number("minute", 0), number("second", 0), nanos);
    }

    private LocalDate date(int unnamedYear) {
      int year = number("year", unnamedYear);
      if (text("year").length() == 2) {
        year += year < PIVOT ? 2000 : 1900;
      }
      if (has("week")) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        int week = number("week", 1);
        inFirstWeek
            .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
            .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return inFirstWeek.plusWeeks(week - 1L).with(ChronoField.DAY_OF_WEEK, number("weekday", 1));
      }
      if (has("ordinal")) {
        return LocalDate.ofYearDay(year, number("ordinal", 1));
      }
      return LocalDate.of(year, month(), number("day", 1));
    }
  }
}

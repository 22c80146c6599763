package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.signal.TimeStep;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Dates, whose steps are counted in months, in days or in seconds. */
final class DateLine implements Timeline {
  static final int HOUR = 3600;
  static final int DAY = 24 * HOUR;

  /** The first, middle or last day of each month moves by so many, if it must be a working day. */
  private static final int DRIFT_IN_A_MONTH = 4;

  private static final double SECONDS_IN_A_MONTH = TimeStep.parse("1month").seconds().orElseThrow();

  final List<Stamp> stamps;

  /** The words before and after each date. */
  final String affixes;

  /** Whether the names are days, and not whole months, quarters or years. */
  final boolean namesDays;

  final boolean isMonthly;
  private final List<BigDecimal> times;
  private final Spacing spacing;

  DateLine(List<Stamp> stamps, String affixes, boolean namesDays) {
    this.stamps = stamps;
    this.affixes = affixes;
    this.namesDays = namesDays;
    times = stamps.stream().map(Stamp::seconds).toList();
    Spacing inSeconds = keepsTimeOfDay() ? inWholeDays() : Spacing.of(times, 0);
    Spacing inMonths = Spacing.of(months(1), 0);
    isMonthly =
        inSeconds.step() >= 25 * DAY
            && keepsDayOfMonth()
            && inMonths.faults().size() <= inSeconds.faults().size();
    spacing = isMonthly ? inMonths : inSeconds;
  }

  /** Returns whether the steps are whole days, of which summer time makes some an hour off. */
  boolean keepsTimeOfDay() {
    IntSummaryStatistics shifts =
        times.stream()
            .mapToInt(
                time -> (int) Math.IEEEremainder(time.subtract(times.get(0)).doubleValue(), DAY))
            .summaryStatistics();
    return shifts.getMax() - shifts.getMin() <= HOUR
        && (times.size() == 1 || Spacing.of(times, 0).step() >= DAY - HOUR);
  }

  private Spacing inWholeDays() {
    Spacing spacing = Spacing.of(times, HOUR);
    return new Spacing(DAY * Math.rint(spacing.step() / DAY), 0, spacing.faults());
  }

  private boolean keepsDayOfMonth() {
    return drift(LocalDate::getDayOfMonth) <= DRIFT_IN_A_MONTH
        || drift(date -> date.lengthOfMonth() - date.getDayOfMonth()) <= DRIFT_IN_A_MONTH;
  }

  private int drift(ToIntFunction<LocalDate> day) {
    IntSummaryStatistics days =
        stamps.stream().map(stamp -> stamp.local().toLocalDate()).mapToInt(day).summaryStatistics();
    return days.getMax() - days.getMin();
  }

  /** Returns the first month of the period that holds each date: 3 months for a quarter. */
  List<BigDecimal> months(int period) {
    return stamps.stream()
        .map(stamp -> BigDecimal.valueOf(stamp.month() / period * period))
        .toList();
  }

  String clock() {
    return stamps.get(0).clock();
  }

  @Override
  public List<BigDecimal> times() {
    return times;
  }

  @Override
  public Spacing spacing() {
    return spacing;
  }

  @Override
  public Optional<TimeStep> step() {
    double seconds = spacing.step() * (isMonthly ? SECONDS_IN_A_MONTH : 1);
    return seconds == 0
        ? Optional.empty()
        : Optional.of(
            seconds < DAY
                ? new TimeStep(seconds / HOUR, "h")
                : new TimeStep(seconds / DAY, "days"));
  }

  @Override
  public boolean isTime() {
    return true;
  }
}

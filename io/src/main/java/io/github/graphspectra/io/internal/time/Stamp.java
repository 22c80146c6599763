package io.github.graphspectra.io.internal.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A date and a time of day, as they were written.
 *
 * @param offset the seconds by which the clock is ahead of UTC, or 0 if that is not known
 * @param clock "UTC" if the offset is known, and else the zone as it was written, or empty
 */
record Stamp(LocalDateTime local, int offset, String clock) {
  static final String UTC = "UTC";

  /** Hours ahead of UTC. IST, CST and PST are missing, as each names several zones. */
  private static final Map<String, Double> ABBREVIATIONS =
      Arrays.stream(
              ("Z=0 UT=0 UTC=0 GMT=0 WET=0 WEST=1 BST=1 CET=1 CEST=2 MEZ=1 MESZ=2 EET=2 EEST=3 MSK=3"
                      + " WAT=1 CAT=2 SAST=2 EAT=3 PKT=5 WIB=7 HKT=8 SGT=8 JST=9 KST=9 AWST=8 ACST=9.5"
                      + " ACDT=10.5 AEST=10 AEDT=11 NZST=12 NZDT=13 EST=-5 EDT=-4 CDT=-5 MST=-7 MDT=-6"
                      + " PDT=-7 AKST=-9 AKDT=-8 HST=-10 ADT=-3 NDT=-2.5")
                  .split(" "))
          .map(entry -> entry.split("="))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));

  /** A standard time is known beside its summer time, which is an hour ahead. */
  private static final Map<String, String> SUMMER_TIMES =
      Map.of("CST", "CDT", "PST", "PDT", "AST", "ADT", "NST", "NDT");

  private static final Map<String, String> REGIONS =
      ZoneId.getAvailableZoneIds().stream()
          .filter(id -> id.contains("/"))
          .collect(Collectors.toUnmodifiableMap(id -> id.toUpperCase(Locale.ROOT), id -> id));

  /** Returns a time that is so many seconds ahead of UTC. */
  static Stamp at(LocalDateTime local, int offset) {
    return new Stamp(local, offset, UTC);
  }

  /** Returns a time in a zone, whose name may be empty, among the zones of all its series. */
  static Stamp in(LocalDateTime local, String zone, List<String> zones) {
    String region = REGIONS.get(zone);
    if (region != null) {
      return at(local, ZoneId.of(region).getRules().getOffset(local).getTotalSeconds());
    }
    String summer = SUMMER_TIMES.get(zone);
    boolean isWinter = summer != null && zones.contains(summer);
    Double hours = ABBREVIATIONS.get(isWinter ? summer : zone);
    return hours == null
        ? new Stamp(local, 0, zone)
        : at(local, (int) (3600 * (isWinter ? hours - 1 : hours)));
  }

  /** Returns the seconds since 1970 on the clock on the wall. */
  BigDecimal localSeconds() {
    return BigDecimal.valueOf(local.toEpochSecond(ZoneOffset.UTC))
        .add(BigDecimal.valueOf(local.get(ChronoField.NANO_OF_SECOND), 9).stripTrailingZeros());
  }

  /** Returns the seconds since 1970 on this stamp's clock. */
  BigDecimal seconds() {
    return localSeconds().subtract(BigDecimal.valueOf(offset));
  }

  /** Returns the months since the year 0. */
  long month() {
    return 12L * local.getYear() + local.getMonthValue() - 1;
  }
}

package io.github.graphspectra.io.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelinesTest {
  private static List<String> split(String names) {
    return Stream.of(names.split(";")).map(String::strip).toList();
  }

  /** Each series crosses a boundary at which plain numbers, or another spelling, would jump. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-30; 2024-01-31; 2024-02-01                                  | 2024-01-30T00:00:00Z | 1 day
          2024/1/30; 2024/1/31; 2024/2/1                                      | 2024-01-30T00:00:00Z | 1 day
          X2024.01.30; X2024.01.31; X2024.02.01                               | 2024-01-30T00:00:00Z | 1 day
          t2m_2024_01_30_max; t2m_2024_01_31_max; t2m_2024_02_01_max          | 2024-01-30T00:00:00Z | 1 day
          2024年1月30日; 2024年1月31日; 2024年2月1日                             | 2024-01-30T00:00:00Z | 1 day
          2024. 1. 30.; 2024. 1. 31.; 2024. 2. 1.                             | 2024-01-30T00:00:00Z | 1 day
          20240130; 20240131; 20240201                                        | 2024-01-30T00:00:00Z | 1 day
          240130; 240131; 240201                                              | 2024-01-30T00:00:00Z | 1 day
          30012024; 31012024; 01022024                                        | 2024-01-30T00:00:00Z | 1 day
          A2023364; A2023365; A2024001                                        | 2023-12-30T00:00:00Z | 1 day
          30.01.2024; 31.01.2024; 01.02.2024                                  | 2024-01-30T00:00:00Z | 1 day
          1/30/24; 1/31/24; 2/1/24                                            | 2024-01-30T00:00:00Z | 1 day
          30JAN2024; 31JAN2024; 01FEB2024                                     | 2024-01-30T00:00:00Z | 1 day
          30-Jan-24; 31-Jan-24; 1-Feb-24                                      | 2024-01-30T00:00:00Z | 1 day
          January 30th, 2024; January 31st, 2024; February 1st, 2024          | 2024-01-30T00:00:00Z | 1 day
          30. März 2024; 31. März 2024; 1. April 2024                         | 2024-03-30T00:00:00Z | 1 day
          01/11/2023; 01/12/2023; 01/01/2024                                  | 2023-11-01T00:00:00Z | 30.4 days
          11/01/2023; 12/01/2023; 01/01/2024                                  | 2023-11-01T00:00:00Z | 30.4 days
          2024-01-31 23:00; 2024-02-01; 2024-02-01T01:00:00                   | 2024-01-31T23:00:00Z | 1 h
          2024-01-31 23:00; 2024-01-31 24:00; 2024-02-01 01:00                | 2024-01-31T23:00:00Z | 1 h
          2024013123; 2024020100; 2024020101                                  | 2024-01-31T23:00:00Z | 1 h
          202401312330; 202402010000; 202402010030                            | 2024-01-31T23:30:00Z | 0.5 h
          20240131T2300Z; 20240201T0000Z; 20240201T0100Z                      | 2024-01-31T23:00:00Z | 1 h
          X2024.01.31.23.00.00; X2024.02.01.00.00.00; X2024.02.01.01.00.00    | 2024-01-31T23:00:00Z | 1 h
          1/31/2024 11:00 PM; 2/1/2024 12:00 AM; 2/1/2024 1:00 AM             | 2024-01-31T23:00:00Z | 1 h
          31 Jan 2024 11am; 31 Jan 2024 12pm; 31 Jan 2024 1pm                 | 2024-01-31T11:00:00Z | 1 h
          2024-01-31T06:00:59.28; 2024-01-31T06:01; 2024-01-31T06:01:00.720   | 2024-01-31T06:00:59.28Z | 0.0002 h
          2024-03-31T01:00+01:00; 2024-03-31T03:00+0200; 2024-03-31 04:00+02  | 2024-03-31T00:00:00Z | 1 h
          2024-01-31 06:00-05:00; 2024-01-31 07:00:00-05; 2024-01-31 13:00 UTC | 2024-01-31T11:00:00Z | 1 h
          2024-10-27 02:00 CEST; 2024-10-27 02:00 CET; 2024-10-27 03:00 CET   | 2024-10-27T00:00:00Z | 1 h
          2024-03-10 01:00 PST; 2024-03-10 03:00 PDT; 2024-03-10 04:00 PDT    | 2024-03-10T09:00:00Z | 1 h
          2024-03-31 01:00 Europe/Berlin; 2024-03-31T03:00+02:00[Europe/Berlin] | 2024-03-31T00:00:00Z | 1 h
          Wed, 31 Jan 2024 23:00:00 GMT; Thu, 01 Feb 2024 00:00:00 GMT        | 2024-01-31T23:00:00Z | 1 h
          Wed Jan 31 23:00:00 CET 2024; Thu Feb  1 00:00:00 CET 2024          | 2024-01-31T22:00:00Z | 1 h
          Wed Jan 31 2024 23:00:00 GMT+0530 (India); Thu Feb 01 2024 00:00:00 GMT+0530 (India) | 2024-01-31T17:30:00Z | 1 h
          2024-03-31T00:00+01:00; 2024-04-01T00:00+02:00; 2024-04-02T00:00+02:00 | 2024-03-30T23:00:00Z | 1 day
          2024-03-30T23:00Z; 2024-03-31T22:00Z; 2024-04-01T22:00Z             | 2024-03-30T23:00:00Z | 1 day
          1706742000; 1706745600; 1706749200                                  | 2024-01-31T23:00:00Z | 1 h
          1706742000000; 1706745600000; 1706749200000                         | 2024-01-31T23:00:00Z | 1 h
          Jan 31 23:00; Feb 01 00:00; Feb 01 01:00                            | 0001-01-31T23:00:00Z | 1 h
          28/02; 29/02; 01/03                                                 | 0004-02-28T00:00:00Z | 1 day
          2023-11; 2023-12; 2024-01                                           | 2023-11-01T00:00:00Z | 30.4 days
          202311; 202312; 202401                                              | 2023-11-01T00:00:00Z | 30.4 days
          2023M11; 2023M12; 2024M01                                           | 2023-11-01T00:00:00Z | 30.4 days
          Nov 2023; Dec 2023; Jan 2024                                        | 2023-11-01T00:00:00Z | 30.4 days
          Nov-99; Dec-99; Jan-00                                              | 1999-11-01T00:00:00Z | 30.4 days
          2024-01-31; 2024-02-29; 2024-03-29; 2024-04-30                      | 2024-01-31T00:00:00Z | 30.4 days
          2023-01-16T12:00; 2023-02-15T00:00; 2023-03-16T12:00                | 2023-01-16T12:00:00Z | 30.4 days
          2023Q3; 2023-Q4; 2024 Q1                                            | 2023-07-01T00:00:00Z | 91.3 days
          Q3 2023; Q4 2023; Q1 2024                                           | 2023-07-01T00:00:00Z | 91.3 days
          2020-W52; 2020-W53; 2021-W01                                        | 2020-12-21T00:00:00Z | 7 days
          202052; 202053; 202101                                              | 2020-12-21T00:00:00Z | 7 days
          2024-01-22/2024-01-28; 2024-01-29/2024-02-04                        | 2024-01-22T00:00:00Z | 7 days
          """)
  void datesGiveTheirStartAndStep(String names, Instant start, String step) {
    assertThat(Timelines.read(split(names)))
        .singleElement()
        .satisfies(
            line -> {
              assertThat(line.spacing().faults()).isEmpty();
              assertThat(line.ascends()).isTrue();
              assertThat(line.times().get(0).movePointRight(3).longValue())
                  .isEqualTo(start.toEpochMilli());
              assertThat(line.step().orElseThrow()).hasToString(step);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t1; t10; t2                    | 1; 10; 2
          PM2.5_day_3; PM2.5_day_4       | 3; 4
          day-2; day-1                   | 2; 1
          t-1; t0; t1                    | -1; 0; 1
          -2; -1                         | -2; -1
          0; 0,72; 1,44                  | 0; 0.72; 1.44
          0.5s; 1s; 1.5e0s               | 0.5; 1; 1.5
          v2.9; v2.10; v2.11             | 9; 10; 11
          11:59:00 AM; 12:00:00 PM       | 43140; 43200
          0 days 23:00:00; 1 days 00:00:00 | 82800; 86400
          """)
  void numbersAreFoundAmongTheirWords(String names, String numbers) {
    assertThat(Timelines.best(split(names)).orElseThrow().times())
        .map(Number::doubleValue)
        .isEqualTo(split(numbers).stream().map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0; 0.33; 0.67; 1; 1.33                              | 0
          0.1; 0.2; 0.30000000000000004; 0.4                  | 0
          0; 33; 67; 100                                      | 0
          0; 7; 14; 22; 29                                    | 1
          0.1; 0.2; 0.4; 0.5                                  | 1
          20240130; 20240131; 20240202; 20240203              | 1
          2023-11; 2023-12; 2024-02; 2024-03                  | 1
          2024-01-30; 2024-01-31; 2024-01-31; 2024-02-01      | 1
          2024-03-31 00:00; 2024-03-31 01:00; 2024-03-31 03:00; 2024-03-31 04:00 | 1
          """)
  void roundingIsNoFaultButAGapIs(String names, int faults) {
    assertThat(Timelines.best(split(names)).orElseThrow().spacing().faults()).hasSize(faults);
  }

  @ParameterizedTest
  @CsvSource({
    "north; south",
    "PM10; PM10",
    "t-2; t-1",
    "23:00; 00:00; 01:00",
    "2024-01-31T06:00Z; 2024-01-31T07:00",
    "2024-02-29; 2024-02-30; 2024-03-01"
  })
  void someNamesGiveNoOrder(String names) {
    assertThat(Timelines.read(split(names))).isEmpty();
  }
}

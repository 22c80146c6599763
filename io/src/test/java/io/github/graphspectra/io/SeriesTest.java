package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.TimeStep;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the times of realizations order and pair them. */
class SeriesTest extends ReadingTest {
  private static final InputReader SERIES = READER.order(RealizationOrder.SERIES);
  private static final InputReader SORTED = READER.order(RealizationOrder.TIME);

  private Path graph() {
    return file("source,target~a,b~");
  }

  /** Each value is the number of its column. */
  private Path named(String names) {
    List<String> all = List.of(names.split("; "));
    String values =
        IntStream.rangeClosed(1, all.size())
            .mapToObj(i -> i + ".5")
            .collect(Collectors.joining(","));
    return file("node," + String.join(",", all) + "~a," + values + "~b," + values + "~");
  }

  private static Path choose(Path file, String selector) {
    return Path.of(file + "#" + selector);
  }

  /** Returns the whole parts of the first node's values, such as "2 1". */
  private static String taken(Inputs inputs, int file) {
    return Arrays.stream(values(inputs, file)[0])
        .mapToObj(value -> Integer.toString((int) value))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t1; t10; t2; t3; t4; t5; t6; t7; t8; t9 | 11; 10; 9                    | 10 2  | 3 2   | 8 of its 10 steps left out
          2024-01-01; 2024-01-02; 2024-01-03 | 2024-01-03T00:00+09:00; 2024-01-02T00:00+09:00 | 2 3 | 2 1 | 1 of its 3 steps
          1990; 1991; 1992                   | 1991-12-31; 1992-12-31            | 2 3   | 1 2   | left out
          2024-01-01; 2024-02-01; 2024-03-01 | 2024-01-31; 2024-02-29; 2024-03-31 | 1 2 3 | 1 2 3 | was paired with
          2024Q1; 2024Q2; 2024Q3             | 2024-06-30; 2024-09-30            | 2 3   | 1 2   | left out
          2024-02-01T00:00+01; 2024-03-01T00:00+01 | 2024-01-31T23:00Z; 2024-02-29T23:00Z; 2024-03-31T22:00Z | 1 2 | 1 2 | left out
          2024-01-01 01:00 IST; 2024-01-01 02:00 IST | 2024-01-01 02:00 IST; 2024-01-01 03:00 IST | 2 | 1 | left out
          03/04/2024 01:00; 03/04/2024 02:00 | 2024-04-03 02:00; 2024-04-03 03:00 | 2    | 1     | left out
          0h; 1h; 2h                         | 60min; 120min                     | 2 3   | 1 2   | left out
          0; 1; 2                            | V1; V2; V3                        | 1 2 3 | 1 2 3 | paired by position
          2024-01-01; 2024-01-02; 2024-01-03 | r1; r2; r3                        | 1 2 3 | 1 2 3 | paired by position
          up; down; left                     | down; left; up                    | 1 2 3 | 3 1 2 | paired by name
          d1h1; d1h2; d2h1                   | d1h1; d1h2; d2h1                  | 1 2 3 | 1 2 3 | file's order, unchecked
          """)
  void seriesArePairedByTime(String x, String y, String ofX, String ofY, String warning) {
    Inputs inputs = SERIES.read(graph(), named(x), named(y));
    assertThat(List.of(taken(inputs, 0), taken(inputs, 1))).containsExactly(ofX, ofY);
    assertWarns(inputs, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-01T01:00Z; 2024-01-01T02:00Z | 2024-01-01T01:00; 2024-01-01T02:00 | time zone
          2024-01-01T01:00Z; 2024-01-01T02:00Z | 2024-01-01 01:00 CST; 2024-01-01 02:00 CST | time zone
          2024-01-01T23:00Z; 2024-01-02T23:00Z | 2024-01-01; 2024-01-02           | time zone
          2024-01-01T01:00; 2024-01-01T02:00   | 2024-01-01T01:30; 2024-01-01T02:30 | no time in common
          2024-01-01; 2024-01-02               | 2025-01-01; 2025-01-02           | no time in common
          2024-01-01; 2024-01-02               | 2024-01-01; 2024-01-03           | need one interval
          hour_1; hour_2                       | day_1; day_2                     | need one interval
          2024-01-01; 2024-01-02               | 45292; 45293                     | cannot be compared
          2024-01-02; 2024-01-01               | 0; 1                             | may be in either order
          2024-01-01; 2024-01-02               | 0; 1; 2                          | they number 3 and 2
          01/01/2024; 01/02/2024; 01/03/2024   | 1; 2; 3                          | more than one order of day
          1; 2; 3; 4; 5                        | t1; t2; t3; t4; area             | "area" is not named by a time
          1; 2; 3                              | FY1998/99; FY1999/00; FY2000/01 | could not be read
          1; 2; 3                              | d2h1; d1h2; d1h1                 | could not be read
          1; 2; 3; 4 | 2024-03-31 00:00; 2024-03-31 01:00; 2024-03-31 03:00; 2024-03-31 04:00 | clocks changed
          """)
  void whatCannotBePairedIsRefused(String x, String y, String cause) {
    assertRefused(() -> SERIES.read(graph(), named(x), named(y)), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,month,a,b~2024,1,3.5,0~2023,12,2.5,0~2023,11,1.5,0~                         | 30.4 days
          date,time,a,b~2024-01-02,00:00,3.5,0~2024-01-01,23:00,2.5,0~2024-01-01,22:00,1.5,0~ | 1 h
          a,b,date,hour~3.5,0,20240102,0~2.5,0,20240101,23~1.5,0,20240101,22~              | 1 h
          date,step,a,b~2024-01-03,1,3.5,0~2024-01-02,2,2.5,0~2024-01-01,3,1.5,0~          | 1 day
          site,Datum,rain~b,1.2.2024,0~a,30.1.2024,1.5~a,1.2.2024,3.5~a,31.1.2024,2.5~b,30.1.2024,0~b,31.1.2024,0~ | 1 day
          node,year,month,rain~a,2024,1,3.5~a,2023,11,1.5~a,2023,12,2.5~b,2023,11,0~b,2023,12,0~b,2024,1,0~ | 30.4 days
          node,time,value~a,2024-01-01T03:00Z,3.5~a,2024-01-01T01:00Z,1.5~a,2024-01-01T02:00Z,2.5~b,2024-01-01T03:00+02,0~b,2024-01-01T04:00+02,0~b,2024-01-01T05:00+02,0~ | 1 h
          """)
  void datesAreFoundInEveryLayout(String table, String step) {
    Inputs inputs = SERIES.read(graph(), file(table));
    assertThat(taken(inputs, 0)).isEqualTo("1 2 3");
    assertThat(inputs.interval().orElseThrow()).hasToString(step);
  }

  @Test
  void rowsWithoutAHeaderKeepTheirDates() {
    Path table = file("2024-01-03,3.5,0.5~2024-01-02,2.5,0.5~2024-01-01,1.5,0.5~");
    assertThat(taken(SERIES.layout(SignalLayout.UNLABELLED_COLUMNS).read(graph(), table), 0))
        .isEqualTo("1 2 3");
  }

  @ParameterizedTest
  @CsvSource({
    "'a,b,t', '%2$s,0.5,%1$s'",
    "'when,a,b', '%s,%s,0.5'",
    "'date,frame,a,b', '2024-01-31,%s,%s,0.5'"
  })
  void aColumnThatCountsTheStepsIsNoNode(String header, String row) {
    String rows =
        IntStream.of(9, 3, 1, 2, 8, 7, 4, 6, 5)
            .mapToObj(step -> row.formatted(step, step + ".5"))
            .collect(Collectors.joining("~"));
    Inputs inputs = SERIES.read(graph(), file(header + "~" + rows));
    assertThat(inputs.graph().labels()).containsExactly("a", "b");
    assertThat(taken(inputs, 0)).isEqualTo("1 2 3 4 5 6 7 8 9");
  }

  @Test
  void datesInAWorkbookAreSorted() {
    Inputs inputs = SERIES.read(graph(), resource("newest-first.xlsx"));
    assertThat(taken(inputs, 0)).isEqualTo("1 2 3");
    assertThat(inputs.interval().orElseThrow()).hasToString("1 h");
  }

  @Test
  void aRangeOfTimesDoesNotDependOnTheOrderOfALongTable() {
    Path table =
        file(
            "node,year,value~a,2002,2.5~a,2009,9.5~b,2001,0~a,2001,1.5~a,2003,3.5~b,2002,0~b,2003,0~");
    assertThat(taken(SERIES.read(graph(), choose(table, "2001:2003")), 0)).isEqualTo("1 2 3");
  }

  @Test
  void aGapOrAMissingValueThatIsLeftOutDoesNoHarm() {
    Path x = file("node,t1,t2,t3,t9~a,,2.5,3.5,9.5~b,0,0,0,0~");
    assertThat(taken(SERIES.read(graph(), choose(x, "t1:t3"), named("t2; t3")), 0))
        .isEqualTo("2 3");
  }

  @Test
  void aStatedIntervalMustFitTheNames() {
    Path days = named("20240130; 20240131; 20240201");
    for (String fitting : List.of("1", "24", "86400", "24h", "1 day")) {
      TimeStep step = TimeStep.parse(fitting);
      assertThat(READER.interval(step).read(graph(), days).interval()).contains(step);
    }
    for (String other : List.of("2", "1h")) {
      assertRefused(
          () -> READER.interval(TimeStep.parse(other)).read(graph(), days), "contradicts");
    }
    InputReader daily = READER.interval(TimeStep.parse("1d"));
    assertRefused(() -> daily.read(graph(), named("hour1; hour2")), "contradicts");
    assertWarns(daily.read(graph(), named("1998/99; 1999/00")), "file's order, unchecked");
  }

  @Test
  void realizationsAtOtherTimesAreNeverPairedInSilence() {
    Path x = named("2024-01-01; 2024-01-02");
    Inputs respelt = READER.read(graph(), x, named("20240102; 20240101"));
    assertThat(taken(respelt, 1)).isEqualTo("2 1");
    assertWarns(respelt, "paired by time");
    assertWarns(READER.read(graph(), x, named("2023-01-01; 2023-01-02")), "at other times");
    assertWarns(READER.read(graph(), named("gdp_1990"), named("pop_1991")), "at other times");
    assertWarns(
        READER.read(
            graph(),
            file("year,month,a,b~2023,1,1.5,0~2023,2,2.5,0~"),
            file("year,month,a,b~2024,1,1.5,0~2024,2,2.5,0~")),
        "\"2024-01\" with \"2023-01\"");
    Graph nodes = READER.read(graph()).graph();
    assertThat(
            READER
                .readTablePairedWith(named("2023-01-01; 2023-01-02"), READER.readWithGaps(x, nodes))
                .warnings())
        .singleElement()
        .asString()
        .contains("at other times");
    for (String[] alike :
        new String[][] {
          {"x1; x2", "y1; y2"},
          {"0; 1", "V1; V2"},
          {"g0", "g2"},
          {"2024-01-01; 2024-01-02", "20240101; 20240102"}
        }) {
      assertThat(READER.read(graph(), named(alike[0]), named(alike[1])).warnings()).isEmpty();
    }
  }

  @Test
  void jumbledTimesAreSortedOnlyOnRequest() {
    Path jumbled = named("2024-01-05; 2024-01-01; 2024-01-02");
    Inputs listed = READER.read(graph(), jumbled);
    assertThat(taken(listed, 0)).isEqualTo("1 2 3");
    assertWarns(listed, "not earliest first");
    Inputs sorted = SORTED.read(graph(), jumbled, named("r1; r2; r3"));
    assertThat(List.of(taken(sorted, 0), taken(sorted, 1))).containsOnly("2 3 1");
    assertThat(sorted.realizationNames()).startsWith("2024-01-01");
    assertThat(taken(SORTED.read(graph(), named("subject7; subject1; subject3")), 0))
        .isEqualTo("1 2 3");
    assertThat(SERIES.readSignals(named("t2; t1"), listed.graph()).get(0, 0)).isEqualTo(2.5);
  }
}

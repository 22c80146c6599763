package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.InputException;
import io.github.graphspectra.testing.Slow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Values among ids, dates, words and positions, in any place and layout, and never one for another.
 */
class TableRolesTest extends ReadingTest {
  private static final int TABLES = Integer.getInteger("tables", 1500);

  /** A column, with the cell of each row. */
  private record Series(String name, IntFunction<Object> cell, boolean needsWarning) {}

  private record Sample(
      List<String> labels,
      List<String> times,
      List<double[]> values,
      String text,
      List<Series> others) {}

  private enum Form {
    ROWS,
    COLUMNS,
    LONG
  }

  @Slow
  @Test
  void eachTableIsReadRightlyOrRefusedWithItsCause() {
    int read = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      Random random = new Random(seed);
      Sample sample =
          sample(random, Exports.pick(random, Form.ROWS, Form.ROWS, Form.COLUMNS, Form.LONG));
      List<String> labels = sample.labels();
      Path graph =
          file(
              "source,target~"
                  + IntStream.range(1, labels.size())
                      .mapToObj(i -> labels.get(i - 1) + "," + labels.get(i))
                      .collect(Collectors.joining("~")));
      Path table = file(sample.text());
      try {
        check(READER.read(graph, table), sample, seed);
        read++;
      } catch (InputException refusal) {
        assertThat(refusal)
            .as("seed %s%n%s", seed, sample.text())
            .hasMessageStartingWith(table.toString())
            .hasMessageMatching(".*(--[a-z]|#).*");
      }
    }
    assertThat(read).as("tables read").isGreaterThan(TABLES * 97 / 100);
  }

  private static void check(Inputs inputs, Sample sample, int seed) {
    String context =
        "seed " + seed + "\n" + sample.text().lines().limit(8).collect(Collectors.joining("\n"));
    assertThat(inputs.graph().labels())
        .as(context)
        .containsExactlyInAnyOrderElementsOf(sample.labels());
    assertThat(inputs.realizationNames()).as(context).isEqualTo(sample.times());
    for (int node = 0; node < sample.labels().size(); node++) {
      int index = inputs.graph().labels().indexOf(sample.labels().get(node));
      assertThat(values(inputs, 0)[index]).as(context).isEqualTo(sample.values().get(node));
    }
    for (Series other : sample.others()) {
      // A first column without a name is the row index of a data frame, which no user misses.
      if (other.needsWarning() && !other.name().isEmpty()) {
        assertThat(String.join("\n", inputs.warnings()))
            .as(context)
            .contains("(" + other.name() + ")");
      }
    }
  }

  private static Sample sample(Random random, Form form) {
    int size = Exports.pick(random, 4, 7, 30, 130);
    IntFunction<String> label =
        Exports.<IntFunction<String>>pick(
            random,
            i -> "s" + i,
            i -> "" + (i + 1),
            i -> "" + i,
            i -> "" + (150 + 7 * i),
            i -> "%05d".formatted(9990 + 2 * i));
    List<String> labels = IntStream.range(0, size).mapToObj(label).toList();
    IntFunction<String> time =
        Exports.<IntFunction<String>>pick(
            random,
            t -> "" + (2001 + t),
            t -> "t" + t,
            t -> "2024-03-1" + t,
            t -> List.of("jan", "feb", "mar").get(t));
    List<String> times = IntStream.range(0, 1 + random.nextInt(3)).mapToObj(time).toList();
    boolean counts = random.nextInt(3) == 0;
    double[][] values = new double[size][];
    Arrays.setAll(
        values,
        node ->
            random
                .doubles(times.size())
                .map(u -> counts ? Math.floor(40 * u) : Math.rint(9e4 * u) / 100 + 0.125)
                .toArray());
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    String heading = Exports.pick(random, "node", "Name", "station", "code", "county_id", "Region");
    List<Series> columns = new ArrayList<>();
    int rows = form == Form.ROWS ? size : form == Form.COLUMNS ? times.size() : size * times.size();
    switch (form) {
      case ROWS -> {
        IntStream.range(0, times.size())
            .forEach(
                t ->
                    columns.add(new Series(times.get(t), row -> values[order.get(row)][t], false)));
        columns.add(
            random.nextBoolean() ? 0 : columns.size(),
            new Series(heading, row -> labels.get(order.get(row)), false));
      }
      case COLUMNS -> {
        columns.add(new Series("time", times::get, false));
        order.forEach(
            node -> columns.add(new Series(labels.get(node), row -> values[node][row], false)));
      }
      case LONG -> {
        columns.add(new Series(heading, row -> labels.get(order.get(row / times.size())), false));
        columns.add(new Series("time", row -> times.get(row % times.size()), false));
        columns.add(
            new Series(
                "value", row -> values[order.get(row / times.size())][row % times.size()], false));
        Collections.shuffle(columns, random);
      }
    }
    List<Series> others = distractions(random, form == Form.LONG ? times.size() : 1);
    others.forEach(other -> columns.add(random.nextInt(columns.size() + 1), other));
    if (random.nextInt(5) == 0) {
      columns.add(0, new Series("", row -> row, true));
    }
    return new Sample(labels, times, List.of(values), text(columns, rows, random), others);
  }

  private static List<Series> distractions(Random random, int rowsOfANode) {
    List<Series> others = new ArrayList<>();
    if (random.nextBoolean()) {
      others.add(
          new Series(
              Exports.pick(random, "STATE_FIPS", "ZIP", "GEOID", "districtId", "area code"),
              row -> 20_000 + row / rowsOfANode * 37 % 101,
              true));
    }
    if (random.nextInt(3) == 0) {
      others.add(
          new Series(Exports.pick(random, "No.", "seq", "row_number"), row -> row + 1, true));
    }
    if (random.nextBoolean()) {
      String pattern =
          Exports.pick(
              random, "2019-05-%02d", "%d/11/2020", "%02d.03.1999", "2021-01-%02dT12:30:00");
      others.add(
          new Series(
              Exports.pick(random, "opened", "last visit"),
              row -> pattern.formatted(1 + row / rowsOfANode % 28),
              false));
    }
    if (random.nextBoolean()) {
      others.add(
          new Series(
              Exports.pick(random, "remark", "owner"),
              row ->
                  List.of("North", "St. Anne", "5th Avenue South", "(none given)")
                      .get(row / rowsOfANode % 4),
              false));
    }
    if (random.nextBoolean()) {
      boolean full = random.nextBoolean();
      others.add(
          new Series(
              full ? "Latitude" : "lat",
              row -> 48.25 + Math.floorDiv(row, rowsOfANode) / 16.0,
              true));
      others.add(
          new Series(
              full ? "Longitude" : "lon",
              row -> -2.5 - Math.floorDiv(row, rowsOfANode) / 8.0,
              true));
    }
    return others;
  }

  private static String text(List<Series> columns, int rows, Random random) {
    String delimiter = Exports.pick(random, ",", ";", "\t");
    StringJoiner text = new StringJoiner("\n");
    text.add(columns.stream().map(Series::name).collect(Collectors.joining(delimiter)));
    for (int row = 0; row < rows; row++) {
      int at = row;
      text.add(
          columns.stream()
              .map(column -> column.cell().apply(at).toString().replaceFirst("\\.0$", ""))
              .collect(Collectors.joining(delimiter)));
    }
    return text.toString();
  }
}

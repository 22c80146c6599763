package io.github.graphspectra.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.output.TableFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A table as text, whose rows are told apart by their maps, sample and scale. */
public record Cells(List<String> header, List<List<String>> rows) {
  private static final List<String> KEYS = List.of("x", "y", "sample", "scale");
  private static final List<String> NAMES = List.of("x", "y", "sample", "subject", "group");

  public static Cells of(String csv) {
    List<List<String>> lines = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    return new Cells(lines.get(0), lines.subList(1, lines.size()));
  }

  public static Cells of(ResultTable table) throws IOException {
    StringWriter csv = new StringWriter();
    table.write(csv, TableFormat.CSV);
    return of(csv.toString());
  }

  public static Cells of(Dataset<Row> table) {
    return new Cells(
        List.of(table.columns()),
        table.collectAsList().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(cell -> Objects.toString(row.get(cell), ""))
                        .toList())
            .toList());
  }

  private Map<List<String>, List<String>> byKey() {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row ->
                    KEYS.stream()
                        .filter(header::contains)
                        .map(key -> row.get(header.indexOf(key)))
                        .toList(),
                row -> row));
  }

  /** Compares numbers relative to their size or to 1, and p- and q-values by their logarithms. */
  public void assertEquals(Cells expected, double tolerance) {
    assertThat(header).isEqualTo(expected.header);
    Map<List<String>, List<String>> own = byKey();
    assertThat(own.keySet()).isNotEmpty().isEqualTo(expected.byKey().keySet());
    expected
        .byKey()
        .forEach(
            (key, row) -> {
              for (int column = 0; column < row.size(); column++) {
                String name = header.get(column);
                String cell = own.get(key).get(column);
                if (cell.isEmpty() || row.get(column).isEmpty() || NAMES.contains(name)) {
                  assertThat(cell).as("%s of %s", name, key).isEqualTo(row.get(column));
                } else {
                  double truth = number(name, row.get(column));
                  assertThat(number(name, cell))
                      .as("%s of %s", name, key)
                      .isCloseTo(truth, within(tolerance * Math.max(1, Math.abs(truth))));
                }
              }
            });
  }

  private static double number(String column, String cell) {
    double value = Double.parseDouble(cell);
    return column.endsWith("_value") ? Math.log(value + Double.MIN_NORMAL) : value;
  }
}

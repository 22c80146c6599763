package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** CSV without quotes, read independently of the product's readers. */
record Csv(List<String> header, List<List<String>> rows) {
  static Csv parse(String text) {
    List<List<String>> lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
    return new Csv(lines.get(0), lines.subList(1, lines.size()));
  }

  List<String> cells(String column) {
    assertThat(header).contains(column);
    return rows.stream().map(row -> row.get(header.indexOf(column))).toList();
  }

  double[] numbers(String column) {
    return cells(column).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }
}

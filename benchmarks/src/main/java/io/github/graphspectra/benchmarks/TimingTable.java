package io.github.graphspectra.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One section's results. It prints as Markdown, aligned so that it reads well on a terminal. */
final class TimingTable {
  final String title;
  final List<String> header;
  final List<List<Object>> rows = new ArrayList<>();

  /** The columns to chart, and those that tell their bars apart. */
  final List<String> charted = new ArrayList<>();

  final List<String> barLabels = new ArrayList<>();

  TimingTable(String title, String... header) {
    this.title = title;
    this.header = List.of(header);
  }

  /** Asks for a chart of these columns for each value of the first column, with a bar for a row. */
  TimingTable charting(List<String> columns, String... labels) {
    charted.addAll(columns);
    barLabels.addAll(List.of(labels));
    return this;
  }

  /** Adds a row. A double shows three digits, and NaN a dash. */
  void add(Object... cells) {
    rows.add(List.of(cells));
  }

  static String text(Object cell) {
    if (cell instanceof Double value) {
      String format = value >= 999.5 ? "%,.0f" : "%.3g";
      return value.isNaN() ? "-" : String.format(Locale.ROOT, format, value);
    }
    return cell instanceof Integer count
        ? String.format(Locale.ROOT, "%,d", count)
        : cell.toString();
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(headerAndRows().map(this::line).toList());
    lines.add(1, lines.get(0).replaceAll("[^|]", "-"));
    return title + "\n\n" + String.join("\n", lines) + "\n";
  }

  private Stream<List<String>> headerAndRows() {
    return Stream.concat(
        Stream.of(header), rows.stream().map(row -> row.stream().map(TimingTable::text).toList()));
  }

  private String line(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      line.append(' ').append(cell).append(" ".repeat(width(column) - cell.length())).append(" |");
    }
    return line.toString();
  }

  private int width(int column) {
    return headerAndRows().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}

package io.github.graphspectra.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A titled table in Markdown, aligned so that it also reads well on a terminal. */
final class MarkdownTable {
  private final String title;
  private final List<List<String>> rows = new ArrayList<>();

  MarkdownTable(String title, String... header) {
    this.title = title;
    rows.add(List.of(header));
  }

  /** Adds a row. A double shows three digits, and NaN a dash. */
  void add(Object... cells) {
    rows.add(Stream.of(cells).map(MarkdownTable::text).toList());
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
    List<String> lines = new ArrayList<>(rows.stream().map(this::line).toList());
    lines.add(1, lines.get(0).replaceAll("[^|]", "-"));
    return title + "\n\n" + String.join("\n", lines) + "\n";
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
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}

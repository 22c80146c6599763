package io.github.graphspectra.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The results as one HTML page with bar charts, which needs no script and no network. */
final class TimingPage {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en"><meta charset="utf-8"><title>GraphSpectra benchmarks</title>
      <style>
      body { font: 14px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 78rem; margin: 2rem auto; padding: 0 1rem }
      h2 { font-size: 1.05rem; margin-top: 2.5rem }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin-bottom: 1rem }
      th, td { padding: .15rem .6rem; text-align: right; border-bottom: 1px solid #dde3e9 }
      th:first-child, td:first-child { text-align: left }
      .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr)); gap: 1rem 2rem }
      figure { margin: 0; display: grid; grid-template-columns: auto 1fr auto; gap: .1rem .5rem; align-content: start; align-items: center }
      figcaption { grid-column: 1 / -1; font-weight: 600 }
      .bar { height: .8rem; background: #2166ac }
      </style>
      <h1>GraphSpectra benchmarks</h1>
      <p>%s</p>
      %s</html>
      """;

  private TimingPage() {}

  static String of(String machine, List<TimingTable> tables) {
    return PAGE.formatted(
        escapeHtml4(machine), tables.stream().map(TimingPage::section).collect(joining()));
  }

  private static String section(TimingTable table) {
    String rows =
        Stream.concat(
                Stream.of(row("th", table.header)), table.rows.stream().map(row -> row("td", row)))
            .collect(joining());
    String charts =
        table.rows.stream()
            .collect(groupingBy(row -> row.get(0), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .flatMap(group -> table.charted.stream().map(column -> chart(table, group, column)))
            .collect(joining());
    return "<h2>%s</h2>\n<table>\n%s</table>\n<div class=\"charts\">\n%s</div>\n"
        .formatted(escapeHtml4(table.title), rows, charts);
  }

  private static String row(String tag, List<?> cells) {
    return cells.stream()
        .map(cell -> "<%s>%s</%1$s>".formatted(tag, text(cell)))
        .collect(joining("", "<tr>", "</tr>\n"));
  }

  private static String chart(TimingTable table, List<List<Object>> rows, String column) {
    int index = table.header.indexOf(column);
    double longest = rows.stream().mapToDouble(row -> length(row.get(index))).max().orElseThrow();
    if (longest == 0) {
      return "";
    }
    StringBuilder chart = new StringBuilder("<figure><figcaption>");
    chart.append(text(rows.get(0).get(0) + ": " + column)).append("</figcaption>\n");
    for (List<Object> row : rows) {
      chart.append(
          String.format(
              Locale.ROOT,
              "<span>%s</span><span class=\"bar\" style=\"width: %.1f%%\"></span><span>%s</span>%n",
              table.barLabels.stream()
                  .map(label -> text(row.get(table.header.indexOf(label))))
                  .collect(joining(" / ")),
              100 * length(row.get(index)) / longest,
              text(row.get(index))));
    }
    return chart.append("</figure>\n").toString();
  }

  private static double length(Object cell) {
    return cell instanceof Double value && Double.isFinite(value) ? value : 0;
  }

  private static String text(Object cell) {
    return escapeHtml4(TimingTable.text(cell));
  }
}

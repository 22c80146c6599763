package io.github.graphspectra.io;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Suggestions;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the names of two maps from each row of a table. */
final class PairsFile {
  private PairsFile() {}

  /** Returns the pairs among these names, and adds a line to the summary. */
  static List<Map.Entry<String, String>> read(
      Source source, List<String> names, List<String> summary) {
    List<Map.Entry<String, String>> pairs =
        source.read(bytes -> read(ValueLoader.table(bytes, source, names), names));
    summary.add(source.name() + ": " + Wording.count(pairs.size(), "pair"));
    return pairs;
  }

  private static List<Map.Entry<String, String>> read(Table table, List<String> names)
      throws IOException {
    Source source = table.source();
    Map<String, String> known = new HashMap<>();
    names.forEach(name -> known.put(LabelText.canonical(name), name));
    Head named = table.head().withTopRowAsHeader(true);
    int[] columns = columns(named, source);
    List<String> top =
        Arrays.stream(columns).mapToObj(column -> LabelText.read(named.name(column))).toList();
    // Results head their pairs x,y, which may be maps as well.
    boolean hasHeader =
        named.rowCount() > 0
            && (top.stream().noneMatch(known::containsKey) || top.equals(List.of("x", "y")));
    if (hasHeader && top.stream().allMatch(known::containsKey)) {
      source.warn(
          "its first row, x,y, was read as a header. If it is a pair, put a header above it");
    }
    table.start(named.withTopRowAsHeader(hasHeader));
    Map<Set<String>, Integer> lines = new HashMap<>();
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    while (table.next()) {
      String x = name(table, columns[0], known);
      String y = name(table, columns[1], known);
      if (x.equals(y)) {
        throw table.error(
            "the map " + Wording.quote(x) + " is paired with itself. Remove the line");
      }
      Integer earlier = lines.putIfAbsent(Set.of(x, y), table.line());
      if (earlier == null) {
        pairs.add(Map.entry(x, y));
      } else {
        source.warn(
            "the pair on line " + table.line() + " repeats line " + earlier + ", and counts once");
      }
    }
    return pairs;
  }

  private static int[] columns(Head head, Source source) {
    boolean isChosen = !source.selector().isEmpty();
    int first = head.width() > 2 && head.hasIndexColumn() ? 1 : 0;
    int[] columns =
        isChosen
            ? new Selection(source, "column", head.headings()).take()
            : IntStream.range(first, Math.min(first + 2, head.width())).toArray();
    if (columns.length != 2) {
      throw source.error("expected two columns, with the names of two maps in each row");
    }
    if (!isChosen && head.width() > first + 2) {
      source.warn(
          "only its first two columns of names were read. To take others, name them as in FILE#a,b");
    }
    return columns;
  }

  private static String name(Table table, int column, Map<String, String> known) {
    String label = table.label(column);
    String name = known.get(label);
    if (name == null) {
      String near =
          Suggestions.nearest(label, known.values().stream())
              .map(other -> "; the nearest is " + Wording.quote(other))
              .orElse("");
      throw table.error("no map is named " + Wording.quote(label) + near);
    }
    return name;
  }
}

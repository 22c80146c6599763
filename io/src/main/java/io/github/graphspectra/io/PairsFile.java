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
import java.util.LinkedHashSet;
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
    Set<String> absent = new LinkedHashSet<>();
    List<String> alone = new ArrayList<>();
    int lacking = 0;
    while (table.next()) {
      List<String> labels = List.of(table.label(columns[0]), table.label(columns[1]));
      String x = known.get(labels.get(0));
      String y = known.get(labels.get(1));
      if (x == null || y == null) {
        labels.stream().filter(label -> !known.containsKey(label)).forEach(absent::add);
        lacking++;
        continue;
      }
      if (x.equals(y)) {
        alone.add(x);
        continue;
      }
      Integer earlier = lines.putIfAbsent(Set.of(x, y), table.line());
      if (earlier == null) {
        pairs.add(Map.entry(x, y));
      } else {
        source.warn(
            "the pair on line " + table.line() + " repeats line " + earlier + ", and counts once");
      }
    }
    List<String> skipped = new ArrayList<>();
    if (lacking > 0) {
      skipped.add(
          Wording.count(lacking, "pair")
              + " with a name that no map has: "
              + absent(List.copyOf(absent), names));
    }
    if (!alone.isEmpty()) {
      skipped.add(
          Wording.count(alone.size(), "pair") + " of a map with itself: " + Wording.list(alone));
    }
    if (pairs.isEmpty()) {
      throw source.error(
          "no pair is left, as it has "
              + String.join(", and ", skipped)
              + ". "
              + otherNames(names));
    }
    skipped.forEach(rows -> source.warn("left out " + rows));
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

  private static String absent(List<String> labels, List<String> names) {
    return Wording.list(labels)
        + Suggestions.likely(labels.get(0), names.stream())
            .map(near -> " (did you mean " + Wording.quote(near) + "?)")
            .orElse("");
  }

  /** Lists of pairs give symbols, where many files of genes have Ensembl's ids. */
  private static String otherNames(List<String> names) {
    return "The maps are "
        + Wording.list(names)
        + (names.get(0).matches("ENS[A-Z]+\\d.*")
            ? ". Name the genes by a column of symbols, as in FILE.h5ad#var/feature_name"
            : ". Use those names");
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns of text that one mention names, whose categories become maps. It takes "type=a" for
 * one category of the column "type".
 */
final class CategoryChoice {
  static final CategoryChoice NONE = new CategoryChoice(Map.of());

  /** The categories that are wanted of each column, which are none where all are. */
  private final Map<Integer, List<String>> wanted;

  private CategoryChoice(Map<Integer, List<String>> wanted) {
    this.wanted = wanted;
  }

  /** Returns the choice of one whole column, whatever it holds. */
  static CategoryChoice of(int column) {
    return new CategoryChoice(Map.of(column, List.of()));
  }

  /** Reads a mention's selector, and leaves the names of the columns in it. */
  static CategoryChoice take(Source source, Head head) {
    Selection columns = new Selection(source, "column", head.headings());
    Map<Integer, List<String>> wanted = new HashMap<>();
    List<String> left = new ArrayList<>();
    for (String item : source.selector().split(",", -1)) {
      String name =
          item.contains("=") && columns.find(item) < 0
              ? item.substring(0, item.indexOf('='))
              : item;
      int column = columns.find(name);
      if (column < 0 || !ColumnKind.holdsCategories(head, column)) {
        left.add(item);
        continue;
      }
      if (!wanted.containsKey(column) || name.equals(item)) {
        left.add(name);
      }
      List<String> levels = wanted.computeIfAbsent(column, first -> new ArrayList<>());
      if (!name.equals(item)) {
        levels.add(item.substring(name.length() + 1));
      }
    }
    source.leaveSelector(String.join(",", left));
    return new CategoryChoice(wanted);
  }

  Set<Integer> columns() {
    return wanted.keySet();
  }

  /** Returns these readings with the maps of the categories in place of their columns. */
  Readings expand(Readings readings, TextColumns texts) {
    List<Heading> headings = new ArrayList<>();
    for (Heading heading : readings.headings()) {
      List<String> levels = wanted.get(heading.number() - 1);
      headings.addAll(
          levels == null
              ? List.of(heading)
              : texts.headings(heading.number() - 1, levels, readings.source()));
    }
    return readings.with(headings, texts::beside);
  }
}

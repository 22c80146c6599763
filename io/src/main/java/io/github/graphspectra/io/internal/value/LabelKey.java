package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Several columns that label a row together, as a field of view and a cell's number in it do. */
final class LabelKey {
  private LabelKey() {}

  /** Returns those that the user names, else those of the file's format, and else none. */
  static List<Integer> columns(Head head, Source source, NodeIndex nodes) {
    Optional<String> given = source.peek(Hint.LABEL_COLUMN);
    if (given.isEmpty() && source.labelColumns().isEmpty()) {
      return List.of();
    }
    Selection columns = new Selection(source, "column", head.headings());
    if (given.isPresent()) {
      if (columns.find(given.get()) >= 0) {
        return List.of();
      }
      List<Integer> several = Stream.of(given.get().split(",", -1)).map(columns::find).toList();
      if (!several.contains(-1)) {
        source.use(Hint.LABEL_COLUMN);
        return several;
      }
    }
    List<Integer> stated = source.labelColumns().stream().map(columns::find).toList();
    return stated.isEmpty() || stated.contains(-1) || fitsWithout(head, stated, nodes)
        ? List.of()
        : stated;
  }

  /** The graph may know the nodes by the last column alone, or by another. */
  private static boolean fitsWithout(Head head, List<Integer> key, NodeIndex nodes) {
    List<String> labels =
        IntStream.range(0, head.rowCount())
            .mapToObj(
                row -> String.join("_", key.stream().map(part -> head.cell(row, part)).toList()))
            .toList();
    return nodes.matches(labels) == 0
        && IntStream.range(0, head.width())
            .anyMatch(column -> nodes.matches(head.column(column)) > 0);
  }

  /** Returns the label of the table's present row, as in "3_17". */
  static String label(Table table, List<Integer> columns) {
    return String.join("_", columns.stream().map(table::label).toList());
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a column of ids that a later table shares with coordinates whose nodes were only numbered
 * by row, so that the two are not matched by order.
 */
public final class SharedIds {
  /** The first cells of each such column of the coordinates, by its name. */
  private final Map<String, List<String>> offered = new HashMap<>();

  private Optional<String> column = Optional.empty();

  /** Returns the name of the shared column, if matching by row may disagree with it. */
  public Optional<String> column() {
    return column;
  }

  /** Notes the columns that could name the nodes of a table of coordinates. */
  void offer(Table table, NodeColumn labels) {
    boolean byRow = !labels.holdsLabels() || labels.countsRows(labels.index());
    if (!byRow || table.source().peek(Hint.LABEL_COLUMN).isPresent()) {
      return;
    }
    Head head = labels.head();
    List<Integer> axes = Axes.positions(head.names());
    for (int ids : candidates(head).filter(other -> !axes.contains(other)).toArray()) {
      String name = head.name(ids);
      offered.put(name, head.column(ids));
      if (Role.namesCode(name) && !Head.isCounter(head.column(ids))) {
        table
            .source()
            .warn(
                "its nodes are numbered by row, and not named by " + table.describe(ids),
                Remedy.of("take the labels from there", Setting.LABEL_COLUMN, name));
      }
    }
  }

  /** Looks for one of those columns in a later table. */
  void seek(Head head) {
    if (!offered.isEmpty() && column.isEmpty()) {
      column =
          candidates(head)
              .filter(ids -> offered.containsKey(head.name(ids)))
              .filter(ids -> !head.column(ids).equals(offered.get(head.name(ids))))
              .mapToObj(head::name)
              .findFirst();
    }
  }

  private static IntStream candidates(Head head) {
    return IntStream.range(0, head.hasHeader() ? head.width() : 0)
        .filter(
            ids ->
                !Role.mayNameRowNumbers(head.name(ids), ids)
                    && !Role.AXIS.fits(head.name(ids))
                    && head.column(ids).stream().noneMatch(Numbers::isFraction)
                    && new HashSet<>(head.column(ids)).size() == head.rowCount());
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.time.TimeColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gathers the date of each row of a table that has its nodes in columns, if it has dates. */
final class RowDates {
  private final Table table;
  private final Optional<TimeColumns> columns;
  private final List<String> dates = new ArrayList<>();

  RowDates(Table table, Head head, List<Integer> candidates) {
    this.table = table;
    columns = TimeColumns.find(head, candidates);
  }

  /** Returns the columns other than those of the nodes, which ascend. */
  static List<Integer> beside(Head head, int[] nodeColumns) {
    return IntStream.range(0, head.width())
        .filter(column -> Arrays.binarySearch(nodeColumns, column) < 0)
        .boxed()
        .toList();
  }

  /** Takes the date of the current row. */
  void add() {
    columns.ifPresent(found -> dates.add(found.of(table)));
  }

  boolean uses(int column) {
    return columns.filter(found -> found.columns().contains(column)).isPresent();
  }

  /** Dates that mostly recur, as the day of a recording does, leave it to the rows' names. */
  Map<Request, Readings> addTo(Map<Request, Readings> readings) {
    if (2 * dates.stream().distinct().count() > dates.size()) {
      readings.replaceAll((request, part) -> part.dated(dates));
    }
    return readings;
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values listed one to a row, each with its node and its time. A slot is a column at a time. */
final class LongForm implements RecordValues {
  /** A table with more gaps than this for each value is not in long form. */
  private static final int MOST_GAPS = 100;

  private final NumberRows rows;
  private final List<String> times;
  private final int[] rowOfCell;
  private final int[] records;

  /** Reads all the rows. Times come in the order in which they first appear. */
  LongForm(Table table, NodeIndex nodes, int node, int time, int[] values) throws IOException {
    rows = new NumberRows(table, values);
    IntList nodeOfRow = new IntList();
    IntList timeOfRow = new IntList();
    Map<String, Integer> seen = new LinkedHashMap<>();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, node));
      timeOfRow.add(seen.computeIfAbsent(table.label(time), unseen -> seen.size()));
      rows.add();
    }
    Source source = table.source();
    times = List.copyOf(seen.keySet());
    long cells = (long) nodes.size() * times.size();
    if (cells > (long) MOST_GAPS * rows.rowCount() + nodes.size()) {
      throw source.error(
          "few nodes share a time",
          Remedy.of("use the same times for all"),
          Remedy.of("read each row as a node", Setting.LAYOUT, "rows"));
    }
    rowOfCell = new int[Limits.VALUES.check(cells, source)];
    Arrays.fill(rowOfCell, -1);
    records = new int[nodes.size()];
    Arrays.fill(records, -1);
    for (int row = 0; row < rows.rowCount(); row++) {
      records[nodeOfRow.get(row)] = nodeOfRow.get(row);
      put(row, nodeOfRow.get(row), timeOfRow.get(row), nodes, source);
    }
  }

  private void put(int row, int node, int time, NodeIndex nodes, Source source) {
    int earlier = rowOfCell[node * times.size() + time];
    if (earlier >= 0 && !nodes.isUnwanted(node)) {
      throw source.error(
          "node "
              + Wording.shorten(nodes.label(node))
              + " at "
              + Wording.quote(times.get(time))
              + " is on both line "
              + rows.line(earlier)
              + " and line "
              + rows.line(row)
              + ". Remove one");
    }
    rowOfCell[node * times.size() + time] = row;
  }

  List<String> times() {
    return times;
  }

  Matching matching() {
    return new Matching(records, true);
  }

  @Override
  public double get(int record, int slot) {
    int row = rowOfCell[record * times.size() + slot % times.size()];
    return row < 0 ? Double.NaN : rows.get(row, slot / times.size());
  }

  @Override
  public String place(int record, int slot) {
    int time = slot % times.size();
    int row = rowOfCell[record * times.size() + time];
    return row < 0 ? "at " + Wording.quote(times.get(time)) : rows.place(row, slot / times.size());
  }
}

package io.github.graphspectra.io.internal.value;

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

/** Values listed one to a row, each with its node and its time. */
final class LongForm implements RecordValues {
  /** A table with more gaps than this for each value is not in long form. */
  private static final int MOST_GAPS = 100;

  private final NumberRows rows;
  private final List<String> times;
  private final int[] rowOfCell;

  private LongForm(NumberRows rows, List<String> times, int cells) {
    this.rows = rows;
    this.times = times;
    rowOfCell = new int[cells];
    Arrays.fill(rowOfCell, -1);
  }

  /** Reads all the rows. Realizations come in the order in which their times first appear. */
  static Readings read(Table table, NodeIndex nodes, int node, int time, int value)
      throws IOException {
    NumberRows rows = new NumberRows(table, new int[] {value});
    IntList nodeOfRow = new IntList();
    IntList timeOfRow = new IntList();
    Map<String, Integer> times = new LinkedHashMap<>();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, node));
      timeOfRow.add(times.computeIfAbsent(table.label(time), unseen -> times.size()));
      rows.add();
    }
    Source source = table.source();
    long cells = (long) nodes.size() * times.size();
    if (cells > (long) MOST_GAPS * rows.rowCount() + nodes.size()) {
      throw source.error("few nodes share a time. Use the same times for all, or pass --layout");
    }
    LongForm form =
        new LongForm(rows, List.copyOf(times.keySet()), Limits.VALUES.check(cells, source));
    int[] records = new int[nodes.size()];
    Arrays.fill(records, -1);
    for (int row = 0; row < rows.rowCount(); row++) {
      records[nodeOfRow.get(row)] = nodeOfRow.get(row);
      form.put(row, nodeOfRow.get(row), timeOfRow.get(row), nodes, source);
    }
    return new Readings(
        source, "long form, values from " + table.describe(value), form.times, form, records);
  }

  private void put(int row, int node, int time, NodeIndex nodes, Source source) {
    int earlier = rowOfCell[node * times.size() + time];
    if (earlier >= 0) {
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

  @Override
  public double get(int record, int realization) {
    int row = rowOfCell[record * times.size() + realization];
    return row < 0 ? Double.NaN : rows.get(row, 0);
  }

  @Override
  public String place(int record, int realization) {
    int row = rowOfCell[record * times.size() + realization];
    return row < 0 ? "at " + Wording.quote(times.get(realization)) : rows.place(row, 0);
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.time.TimeColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Values listed one to a row, each with its node and its time. A slot is a column at a time. */
final class LongForm implements RecordValues {
  /** A table with more gaps than this for each value is not in long form. */
  private static final int MOST_GAPS = 100;

  private final NumberRows rows;
  private final List<String> times;
  private final List<String> dates;
  private final int[] rowOfCell;
  private final int[] records;

  /**
   * Reads all the rows. Where the time alone does not tell a node's rows apart, other columns may,
   * as an hour beside a date does.
   *
   * @param sorts whether jumbled times are put in order, or left as they first appear
   */
  LongForm(
      Table table,
      NodeIndex nodes,
      int node,
      int time,
      Optional<TimeColumns> dating,
      int[] values,
      boolean sorts)
      throws IOException {
    rows = new NumberRows(table, values);
    IntList nodeOfRow = new IntList();
    RowTimes named = new RowTimes();
    RowTimes dated = new RowTimes();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, node));
      named.add(table.label(time));
      dating.ifPresent(columns -> dated.add(columns.of(table)));
      rows.add();
    }
    Source source = table.source();
    RowTimes timeOfRow =
        (dating.isPresent() && named.repeats(nodeOfRow) ? dated : named).settled(sorts);
    times = timeOfRow.names();
    dates = new ArrayList<>(times);
    List<String> days = dated.names();
    for (int row = 0; row < rows.rowCount() && days.size() == times.size(); row++) {
      dates.set(timeOfRow.of(row), days.get(dated.of(row)));
    }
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
      put(row, nodeOfRow.get(row), timeOfRow.of(row), nodes, source);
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

  /** Returns the date of each time, where other columns give one, and else its name. */
  List<String> dates() {
    return dates;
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

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Table;

/** The numbers in some columns of a table, row after row. */
final class NumberRows {
  private final Table table;
  private final int[] columns;
  private final DoubleList values = new DoubleList();
  private final IntList lines = new IntList();

  NumberRows(Table table, int[] columns) {
    this.table = table;
    this.columns = columns;
  }

  /** Adds the table's present row. */
  void add() {
    add(true);
  }

  /** Adds the table's present row, as gaps if it is not wanted, whatever its cells hold. */
  void add(boolean wanted) {
    for (int column : columns) {
      values.add(wanted ? table.number(column) : Double.NaN);
    }
    lines.add(table.line());
    Limits.VALUES.check(values.size(), table.source());
  }

  int rowCount() {
    return lines.size();
  }

  int line(int row) {
    return lines.get(row);
  }

  double get(int row, int column) {
    return values.get(row * columns.length + column);
  }

  String place(int row, int column) {
    return "line " + line(row) + ", " + table.describe(columns[column]);
  }

  /** Returns these numbers with a record in each row, or in each column. */
  RecordValues cells(boolean recordsInRows) {
    return new RecordValues() {
      @Override
      public double get(int record, int realization) {
        return recordsInRows
            ? NumberRows.this.get(record, realization)
            : NumberRows.this.get(realization, record);
      }

      @Override
      public String place(int record, int realization) {
        return recordsInRows
            ? NumberRows.this.place(record, realization)
            : NumberRows.this.place(realization, record);
      }
    };
  }
}

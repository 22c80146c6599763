package io.github.graphspectra.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes a table as CSV. */
final class CsvRows {
  private CsvRows() {}

  static void write(ResultTable table, Writer out) throws IOException {
    List<String> header = new ArrayList<>(table.keys().keySet());
    header.addAll(table.columnNames());
    out.append(String.join(",", header)).append('\n');
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (List<String> keys : table.keys().values()) {
        line.add(keys.get(row));
      }
      for (double[] column : table.numbers().values()) {
        line.add(Double.isFinite(column[row]) ? Double.toString(column[row]) : "");
      }
      out.write(line.toString());
    }
  }
}

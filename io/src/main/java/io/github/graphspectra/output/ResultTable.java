package io.github.graphspectra.output;

import io.github.graphspectra.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** An immutable result as named columns of numbers, in which NaN means undefined. */
public abstract class ResultTable {
  private final Map<String, List<String>> keys;
  private final Map<String, double[]> numbers;

  /** The keys are columns of our own plain words, which name the rows and need no quoting. */
  ResultTable(Map<String, List<String>> keys, Map<String, double[]> numbers) {
    this.keys = new LinkedHashMap<>(keys);
    this.numbers = new LinkedHashMap<>(numbers);
  }

  /** Returns the number of rows. */
  public final int rowCount() {
    return numbers.values().iterator().next().length;
  }

  /** Returns the names of the columns of numbers, in the order in which they are written. */
  public final List<String> columnNames() {
    return List.copyOf(numbers.keySet());
  }

  /**
   * Returns a copy of a column.
   *
   * @throws InputException if there is none of that name
   */
  public final double[] column(String name) {
    double[] column = numbers.get(name);
    if (column == null) {
      throw new InputException("There is no column '" + name + "'; choose from " + columnNames());
    }
    return column.clone();
  }

  /**
   * Writes the table in the format that the file's extension names, whole or not at all.
   *
   * @throws InputException if the extension is neither .csv nor .json, or writing fails
   */
  public final void write(Path file) {
    TableFormat format = TableFormat.of(file);
    AtomicFile.writeText(file, out -> write(out, format));
  }

  /** Writes the table and flushes the writer, which stays open. */
  public final void write(Writer out, TableFormat format) throws IOException {
    List<String> header = new ArrayList<>(keys.keySet());
    header.addAll(numbers.keySet());
    if (format == TableFormat.JSON) {
      JsonRows.write(header, rowCount(), this::cells, out);
    } else {
      writeCsvLine(header, out);
      for (int row = 0; row < rowCount(); row++) {
        writeCsvLine(cells(row), out);
      }
    }
    out.flush();
  }

  private List<Object> cells(int row) {
    List<Object> cells = new ArrayList<>();
    keys.values().forEach(column -> cells.add(column.get(row)));
    numbers.values().forEach(column -> cells.add(column[row]));
    return cells;
  }

  private static void writeCsvLine(List<?> cells, Writer out) throws IOException {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      line.add(cell instanceof Double number && !Double.isFinite(number) ? "" : cell.toString());
    }
    out.write(line.toString());
  }
}

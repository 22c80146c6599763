package io.github.graphspectra.cli.exchange;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A data frame, which is written as CSV so that the one reader of tables decides what it means. */
record Frame(int rows, List<Frame.Series> columns) {
  private static final double EXACT_INTEGERS = 0x1p53;

  /** A column. Its cells are empty where a value is missing. */
  record Series(String name, boolean isText, IntFunction<String> cell) {
    static Series ofTexts(String name, List<String> cells) {
      return new Series(name, true, cells::get);
    }

    static Series ofNumbers(String name, double[] values) {
      return new Series(name, false, row -> text(values[row]));
    }
  }

  static Frame of(ExchangeTable table) {
    List<String> names = table.names();
    double[][] values = new double[names.size()][];
    List<Series> columns = new ArrayList<>();
    for (int place = 0; place < names.size(); place++) {
      List<String> texts = table.texts().get(place);
      values[place] = new double[texts == null ? table.rows() : 0];
      columns.add(
          texts == null
              ? Series.ofNumbers(names.get(place), values[place])
              : Series.ofTexts(names.get(place), texts));
    }
    table.read(
        IntStream.range(0, names.size()).toArray(),
        (row, column, value) -> values[column][row] = value);
    return new Frame(table.rows(), columns);
  }

  private static String text(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= EXACT_INTEGERS) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
  }

  List<String> names() {
    return columns.stream().map(Series::name).toList();
  }

  List<String> cells(int column) {
    return IntStream.range(0, rows).mapToObj(columns.get(column).cell).toList();
  }

  Frame head(int count) {
    return new Frame(Math.min(rows, count), columns);
  }

  Frame withFirst(String name, List<String> cells) {
    List<Series> more = new ArrayList<>(columns);
    more.add(0, Series.ofTexts(name, cells));
    return new Frame(rows, more);
  }

  Frame renamed(int column, String name) {
    List<Series> changed = new ArrayList<>(columns);
    changed.set(column, Series.ofTexts(name, cells(column)));
    return new Frame(rows, changed);
  }

  Frame without(int column) {
    List<Series> fewer = new ArrayList<>(columns);
    fewer.remove(column);
    return new Frame(rows, fewer);
  }

  /** A missing number is written as NA, since a row of empty cells would be skipped. */
  void write(Writer csv) throws IOException {
    csv.write(String.join(",", names().stream().map(Frame::quote).toList()));
    for (int row = 0; row < rows; row++) {
      char before = '\n';
      for (Series column : columns) {
        String cell = column.cell.apply(row);
        csv.write(before);
        csv.write(column.isText ? quote(cell) : cell.isEmpty() ? "NA" : cell);
        before = ',';
      }
    }
    csv.write('\n');
  }

  private static String quote(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}

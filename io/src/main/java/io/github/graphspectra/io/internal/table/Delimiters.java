package io.github.graphspectra.io.internal.table;

import java.io.IOException;
import java.util.List;

/** Finds the delimiter of a table. */
final class Delimiters {
  /** Rarer characters come first, because commas and spaces also occur inside cells. */
  private static final byte[] CANDIDATES = {'\t', ';', '|', ','};

  private Delimiters() {}

  /** Returns the sample as split by the first delimiter that divides most of its rows. */
  static FirstRows split(FirstRows.Start start, char decimalMark) throws IOException {
    FirstRows best = null;
    for (byte delimiter : CANDIDATES) {
      if (start.contains(delimiter)) {
        FirstRows sample = start.split(delimiter);
        if (dividesMostRows(sample) && (best == null || dividesMore(sample, best))) {
          best = sample;
        }
      }
    }
    if (best == null) {
      return start.split(RowScanner.BLANKS);
    }
    boolean commasAreMarks =
        best.delimiter() == ',' && decimalMark == ',' && !hasNames(best.rows().get(0));
    if (commasAreMarks || hasBlanksInCells(best)) {
      FirstRows blanks = start.split(RowScanner.BLANKS);
      if (endsInNumbers(blanks, commasAreMarks || dividesMore(blanks, best))) {
        return blanks;
      }
    }
    return best;
  }

  private static boolean hasNames(Row top) {
    return top.isText(0) && top.isText(1);
  }

  private static boolean dividesMostRows(FirstRows sample) {
    List<Row> body = body(sample);
    return !body.isEmpty() && 2 * divided(body) >= body.size();
  }

  /** A header shows the delimiter best: labels may hold semicolons, but its names do not. */
  private static boolean dividesMore(FirstRows sample, FirstRows best) {
    return divided(sample.rows()) > divided(best.rows())
        && divided(body(sample)) == body(sample).size()
        && isEven(sample.rows());
  }

  private static boolean isEven(List<Row> rows) {
    for (Row row : rows) {
      if (row.cells().size() != rows.get(0).cells().size()) {
        return false;
      }
    }
    return true;
  }

  private static int divided(List<Row> rows) {
    int count = 0;
    for (Row row : rows) {
      count += row.cells().size() > 1 ? 1 : 0;
    }
    return count;
  }

  /** Returns the later half of the rows, which titles do not reach. */
  private static List<Row> body(FirstRows sample) {
    return sample.rows().subList(sample.rows().size() / 2, sample.rows().size());
  }

  private static boolean hasBlanksInCells(FirstRows sample) {
    for (Row row : body(sample)) {
      for (int column = 0; column < Math.min(2, row.cells().size()); column++) {
        if (row.cell(column).indexOf(' ') >= 0 && row.isText(column)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells "1 2 0,5" and NetworkX's "a b {'w': 1, 'k': 2}" from "Line 1,5". */
  private static boolean endsInNumbers(FirstRows blanks, boolean mayStartWithText) {
    for (Row row : body(blanks)) {
      int size = row.cells().size();
      if (size == 3 && row.cell(2).startsWith("{") && !row.cell(1).endsWith(",")) {
        continue;
      }
      for (int column = mayStartWithText ? size - 1 : 0; column < size; column++) {
        if (row.isText(column)
            || row.cell(column).endsWith(",")
            || row.cell(column).startsWith(",")) {
          return false;
        }
      }
    }
    return true;
  }
}

package io.github.graphspectra.io.internal.table;

import java.util.List;

/** One of the first rows of a table, kept as text while the table's layout is worked out. */
record Row(int line, List<String> cells, boolean startsQuoted) {
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  boolean hasNumber() {
    for (String cell : cells) {
      if (Numbers.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the row only has dashes, as a row of units has where there are none. */
  boolean isDashes() {
    return cells.size() > 1 && String.join("", cells).replace("-", "").isEmpty();
  }

  /** Returns whether a cell is neither a number nor a missing value. */
  boolean isText(int column) {
    String cell = cell(column);
    return !Numbers.isNumber(cell) && !Numbers.isMissing(cell) && !Numbers.isInfinity(cell);
  }
}

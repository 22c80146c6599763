package io.github.graphspectra.internal.locality;

import java.util.List;

/** Neighbouring rows of a spectrum, and the tallest of them. */
public record RowRange(List<Integer> rows, int peak) {

  /** Returns the lowest row. */
  public int first() {
    return rows.get(0);
  }

  /** Returns the highest row. */
  public int last() {
    return rows.get(rows.size() - 1);
  }
}

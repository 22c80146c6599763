package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.SparseMatrix;

/**
 * Orders the rows of a symmetric matrix for a fast product. Breadth-first search puts neighbours
 * near each other in memory. Sorting short stretches of that order by row length then makes the
 * inner loop's exit predictable.
 */
public final class Renumbering {
  private static final int STRETCH = 128;
  private static final int LONG_ROW = 31;
  private static final int ROWS_FETCHED = 128;

  private Renumbering() {}

  /** Returns the original row at each new position. */
  public static int[] of(SparseMatrix matrix) {
    int size = matrix.size();
    int[] queue = new int[size];
    byte[] lengths = new byte[size];
    long[] seen = new long[size / Long.SIZE + 1];
    int[] order = new int[size];
    int tail = 0;
    int fetched = 0;
    int nextRoot = 0;
    for (int head = 0; head < size; head++) {
      while (head == tail) {
        if (mark(seen, nextRoot)) {
          queue[tail++] = nextRoot;
        }
        nextRoot++;
      }
      if (head == fetched) {
        fetched = Math.min(tail, head + ROWS_FETCHED);
        fetch(matrix, queue, head, fetched, order);
      }
      int from = matrix.rowStart(queue[head]);
      int to = matrix.rowStart(queue[head] + 1);
      lengths[head] = (byte) Math.min(to - from, LONG_ROW);
      for (int entry = from; entry < to; entry++) {
        if (mark(seen, matrix.column(entry))) {
          queue[tail++] = matrix.column(entry);
        }
      }
    }
    for (int from = 0; from < size; from += STRETCH) {
      sortByLength(queue, lengths, from, Math.min(size, from + STRETCH), order);
    }
    return order;
  }

  /** Has many rows' cache misses in flight at once. What it stores only keeps the loads alive. */
  private static void fetch(SparseMatrix matrix, int[] rows, int from, int to, int[] unused) {
    for (int i = from; i < to; i++) {
      int first = matrix.rowStart(rows[i]);
      unused[i] = first < matrix.entryCount() ? matrix.column(first) : 0;
    }
  }

  /** Marks a row as seen, and returns whether it was new. */
  private static boolean mark(long[] seen, int row) {
    long before = seen[row >> 6];
    seen[row >> 6] = before | 1L << row;
    return (before & 1L << row) == 0;
  }

  private static void sortByLength(int[] rows, byte[] lengths, int from, int to, int[] sorted) {
    int[] next = new int[LONG_ROW + 2];
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[lengths[i] + 1]++;
    }
    for (int length = 0; length <= LONG_ROW; length++) {
      next[length + 1] += next[length];
    }
    for (int i = from; i < to; i++) {
      sorted[next[lengths[i]]++] = rows[i];
    }
  }
}

package io.github.graphspectra.io.table;

import java.util.Arrays;

/** A growing array of {@code int}. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  /** Returns an item. */
  public int get(int index) {
    return items[index];
  }

  /** Replaces an item. */
  public void set(int index, int item) {
    items[index] = item;
  }

  /** Returns the number of items. */
  public int size() {
    return size;
  }
}

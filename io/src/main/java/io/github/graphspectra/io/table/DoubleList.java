package io.github.graphspectra.io.table;

import java.util.Arrays;

/** A growing array of {@code double}. */
public final class DoubleList {
  private double[] items = new double[16];
  private int size;

  /** Appends an item. */
  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  /** Returns an item. */
  public double get(int index) {
    return items[index];
  }

  /** Returns the number of items. */
  public int size() {
    return size;
  }
}

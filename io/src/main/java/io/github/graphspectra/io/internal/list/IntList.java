package io.github.graphspectra.io.internal.list;

import java.util.Arrays;

/**
 * A growing list of {@code int}, kept in blocks so that growth copies and wastes next to nothing.
 */
public final class IntList {
  private static final int BITS = 13;
  private static final int MASK = (1 << BITS) - 1;

  private int[][] blocks = new int[1][];
  private int size;

  /** Appends an item. */
  public void add(int item) {
    if ((size & MASK) == 0) {
      blocks = size >> BITS < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * blocks.length);
      blocks[size >> BITS] = new int[MASK + 1];
    }
    blocks[size >> BITS][size++ & MASK] = item;
  }

  /** Returns an item. */
  public int get(int index) {
    return blocks[index >> BITS][index & MASK];
  }

  /** Replaces an item. */
  public void set(int index, int item) {
    blocks[index >> BITS][index & MASK] = item;
  }

  /** Returns the number of items. */
  public int size() {
    return size;
  }
}

package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.BlockColumns.BLOCK;
import static io.github.graphspectra.internal.chebyshev.BlockColumns.HEAD;

import io.github.graphspectra.internal.sparse.Cholesky;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rounds a factor's columns as they come, and packs them into {@link BlockColumns}. */
final class BlockPacker implements Cholesky.Columns {
  private static final int COLUMNS_OF_A_STRETCH = 1024;

  /** A column of L sums to about −1, and entries between distant rows fall far below rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  private final List<BlockColumns> stretches = new ArrayList<>();
  private final float[] heads = new float[COLUMNS_OF_A_STRETCH * BLOCK];
  private final int[] starts = new int[COLUMNS_OF_A_STRETCH / BLOCK + 1];

  /** The latest entry that each row has had, which may be an earlier block's. */
  private final int[] entryOfRow;

  private int[] targets = new int[COLUMNS_OF_A_STRETCH];
  private float[] values = new float[BLOCK * targets.length];
  private int entries;

  /** The next column, and the first of its stretch. */
  private int column;

  private int first;

  BlockPacker(int size) {
    entryOfRow = new int[size];
  }

  @Override
  public void add(double pivot, int[] rows, double[] ofRows, int from, int to) {
    int block = (column - first) / BLOCK;
    int own = column % BLOCK;
    int diagonal = HEAD * block + (BLOCK + 1) * own;
    heads[diagonal] = (float) (1 / pivot);
    for (int i = from; i < to; i++) {
      if (rows[i] / BLOCK == column / BLOCK) {
        heads[diagonal + rows[i] - column] = (float) -ofRows[i];
      } else if (Math.abs(ofRows[i]) > NEGLIGIBLE) {
        int entry = entryOf(rows[i], block);
        values[BLOCK * entry + own] = (float) -ofRows[i];
      }
    }
    starts[block + 1] = entries;
    if (++column - first == COLUMNS_OF_A_STRETCH || column == entryOfRow.length) {
      endStretch(block + 1);
    }
  }

  /** Takes a whole factor as the upper triangular √D Lᵀ. */
  void addRowsOf(SparseMatrix upper) {
    int[] rows = new int[upper.size()];
    double[] ofRows = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      int diagonal = upper.rowStart(row);
      int count = upper.rowStart(row + 1) - diagonal;
      for (int i = 1; i < count; i++) {
        rows[i] = upper.column(diagonal + i);
        ofRows[i] = upper.value(diagonal + i) / upper.value(diagonal);
      }
      add(upper.value(diagonal) * upper.value(diagonal), rows, ofRows, 1, count);
    }
  }

  private int entryOf(int row, int block) {
    int known = entryOfRow[row];
    if (known >= starts[block] && known < entries && targets[known] == FloatPanel.at(row)) {
      return known;
    }
    if (entries == targets.length) {
      targets = Arrays.copyOf(targets, 2 * entries);
      values = Arrays.copyOf(values, BLOCK * targets.length);
    }
    targets[entries] = FloatPanel.at(row);
    entryOfRow[row] = entries;
    return entries++;
  }

  private void endStretch(int blocks) {
    FloatRows below =
        new FloatRows(
            Arrays.copyOf(starts, blocks + 1),
            Arrays.copyOf(targets, entries),
            Arrays.copyOf(values, BLOCK * entries));
    stretches.add(new BlockColumns(first, Arrays.copyOf(heads, HEAD * blocks), below));
    Arrays.fill(heads, 0);
    Arrays.fill(values, 0, BLOCK * entries, 0);
    entries = 0;
    first = column;
  }

  /** Returns the factor, once all its columns have come. */
  List<BlockColumns> stretches() {
    return List.copyOf(stretches);
  }
}

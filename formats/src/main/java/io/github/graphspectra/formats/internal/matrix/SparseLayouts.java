package io.github.graphspectra.formats.internal.matrix;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;

/** The ways in which SciPy, MATLAB and 10x store a sparse matrix. Every index is checked. */
public final class SparseLayouts {
  /** Rows and columns cost memory, so only this many are taken on the word of a header alone. */
  private static final int FREE_SIDE = 1_000_000;

  private static final int SIDE_FOR_AN_ENTRY = 20;

  private final InputFile file;
  private final int rows;
  private final int columns;
  private final NumberSequence values;

  /** Starts a matrix of the stated shape with these stored values. */
  public SparseLayouts(InputFile file, double rows, double columns, NumberSequence values) {
    this.file = file;
    this.values = values;
    this.rows = side(rows);
    this.columns = side(columns);
  }

  private int side(double length) {
    if (!(length >= 0 && length <= FREE_SIDE + SIDE_FOR_AN_ENTRY * (double) values.length())) {
      throw file.error(
          "a side of %s for %s stored values is beyond the size limit. Check the matrix's shape"
              .formatted(Names.of(length), values.length()));
    }
    return Limits.NODES.check((long) length, file);
  }

  /** Returns the matrix from compressed rows: where each row starts, and each entry's column. */
  public StoredMatrix compressedRows(NumberSequence starts, NumberSequence indices) {
    require(starts.length() == rows + 1L && indices.length() == values.length());
    return new StoredMatrix(
        rows,
        columns,
        true,
        (wantedRows, wantedColumns, visitor) -> {
          require(starts.get(0) == 0);
          long from = 0;
          for (int row = 0; row < rows; row++) {
            long to = index(starts.get(row + 1L), values.length() + 1);
            require(to >= from);
            for (long entry = wantedRows.test(row) ? from : to; entry < to; entry++) {
              int column = (int) index(indices.get(entry), columns);
              if (wantedColumns.test(column)) {
                visitor.visit(row, column, values.get(entry));
              }
            }
            from = to;
          }
        });
  }

  /** Returns the matrix from compressed columns: where each column starts, and each entry's row. */
  public StoredMatrix compressedColumns(NumberSequence starts, NumberSequence indices) {
    return new SparseLayouts(file, /* rows= */ columns, /* columns= */ rows, values)
        .compressedRows(starts, indices)
        .transposed();
  }

  /** Returns the matrix from the row and the column of each entry. */
  public StoredMatrix coordinates(NumberSequence rowIndices, NumberSequence columnIndices) {
    require(rowIndices.length() == values.length() && columnIndices.length() == values.length());
    return new StoredMatrix(
        rows,
        columns,
        true,
        (wantedRows, wantedColumns, visitor) -> {
          for (long entry = 0; entry < values.length(); entry++) {
            int row = (int) index(rowIndices.get(entry), rows);
            int column = (int) index(columnIndices.get(entry), columns);
            if (wantedRows.test(row) && wantedColumns.test(column)) {
              visitor.visit(row, column, values.get(entry));
            }
          }
        });
  }

  /** Returns the matrix from whole diagonals, whose values are stored by their column. */
  public StoredMatrix diagonals(NumberSequence offsets) {
    long width = values.length() / Math.max(1, offsets.length());
    require(width * offsets.length() == values.length());
    return new StoredMatrix(
        rows,
        columns,
        true,
        (wantedRows, wantedColumns, visitor) -> {
          for (long diagonal = 0; diagonal < offsets.length(); diagonal++) {
            double offset = offsets.get(diagonal);
            for (int column = 0; column < Math.min(width, columns); column++) {
              double row = column - offset;
              if (row >= 0
                  && row < rows
                  && wantedRows.test((int) row)
                  && wantedColumns.test(column)) {
                visitor.visit((int) row, column, values.get(diagonal * width + column));
              }
            }
          }
        });
  }

  private long index(double stored, long bound) {
    long index = (long) stored;
    require(index == stored && index >= 0 && index < bound);
    return index;
  }

  private void require(boolean consistent) {
    if (!consistent) {
      throw Blocks.damaged(file, "the indices of a sparse matrix do not fit its shape and values");
    }
  }
}

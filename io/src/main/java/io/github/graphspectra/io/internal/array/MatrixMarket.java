package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Streams a real, integer or pattern matrix in Matrix Market's coordinate or array form. */
public final class MatrixMarket {
  /**
   * Rows and columns cost memory, so only this many are taken on the word of the size line alone.
   */
  private static final int FREE_SIZE = 1_000_000;

  private static final int SIZE_FOR_AN_ENTRY = 20;

  private final Table table;
  private final Source source;
  private final boolean pattern;
  private final boolean array;
  private final boolean skew;
  private final boolean general;
  private final int rows;
  private final int columns;
  private final long promised;

  private MatrixMarket(Table table) throws IOException {
    this.table = table;
    source = table.source();
    String banner = String.join(" ", table.firstComment()).toLowerCase(Locale.ROOT);
    if (!banner.matches(
        "matrixmarket matrix (coordinate pattern|(coordinate|array) (real|double|integer|unsigned-integer))"
            + "( general| symmetric| skew-symmetric| hermitian)")) {
      throw source.error(
          1,
          "expected a line such as \"%%MatrixMarket matrix coordinate real symmetric\", with real,"
              + " integer or pattern entries. They cannot be complex");
    }
    pattern = banner.contains("pattern");
    array = banner.contains("array");
    skew = banner.contains("skew");
    general = banner.contains("general");
    if (!table.next()
        || table.extent() != (array ? 2 : 3)
        || table.natural(table.extent() - 1) < 0
        || table.natural(0) < 0
        || table.natural(1) < 0) {
      throw table.error("expected the numbers of rows, columns" + (array ? "" : " and entries"));
    }
    rows = Limits.NODES.check(table.natural(0), source);
    columns = Limits.NODES.check(table.natural(1), source);
    if (!general && rows != columns) {
      throw table.error("a symmetric matrix is square, and this is not. Export it again");
    }
    promised = Limits.EDGES.check(array ? arrayEntries() : table.natural(2), source);
    if (Math.max(rows, columns) > FREE_SIZE + SIZE_FOR_AN_ENTRY * promised) {
      throw source.error(
          Math.max(rows, columns)
              + " nodes for "
              + promised
              + " entries is beyond the size limit. Check the size line");
    }
  }

  /** Reads the banner and the size line. */
  public static MatrixMarket open(InputStream bytes, Source source) throws IOException {
    return new MatrixMarket(Table.open(bytes, source, TextOptions.of(source), ' '));
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns whether only some entries are listed. */
  public boolean isSparse() {
    return !array;
  }

  /** Returns whether an entry stands for its mirror image as well, with the same sign. */
  public boolean isSymmetric() {
    return !general && !skew;
  }

  /** Returns the line of the entry that is being visited. */
  public int line() {
    return table.line();
  }

  /**
   * Visits the entries and their mirror images once, counted from 0, and returns how many are
   * listed.
   */
  public long forEach(SparseMatrix.EntryVisitor visitor) throws IOException {
    return forEachListed(
        (row, column, value) -> {
          visitor.visit(row, column, value);
          if (!general && row != column) {
            visitor.visit(column, row, skew ? -value : value);
          }
        });
  }

  /** Visits only the entries that are listed, and returns their number. */
  public long forEachListed(SparseMatrix.EntryVisitor visitor) throws IOException {
    long found = array ? readArray(visitor) : readCoordinates(visitor);
    if (found != promised) {
      throw source.error(
          promised + " entries promised and " + found + " found. Copy or export the file again");
    }
    return found;
  }

  private long arrayEntries() {
    return general ? (long) rows * columns : rows * (skew ? rows - 1L : rows + 1L) / 2;
  }

  private long readCoordinates(SparseMatrix.EntryVisitor visitor) throws IOException {
    long found = 0;
    for (; table.next(); found++) {
      if (table.extent() != (pattern ? 2 : 3)) {
        throw table.error(
            "expected a row, a column"
                + (pattern ? " and no weight, as the file is a pattern" : " and a weight"));
      }
      int row = index(0, rows);
      int column = index(1, columns);
      visitor.visit(row, column, pattern ? 1 : table.numberOrInfinity(2));
    }
    return found;
  }

  private int index(int cell, int size) {
    double index = table.number(cell);
    if (!(index >= 1 && index <= size && index == Math.rint(index))) {
      throw table.error(Wording.quote(table.text(cell)) + " is not an index from 1 to " + size);
    }
    return (int) index - 1;
  }

  /** Entries come column after column, and only on or below the diagonal unless it is general. */
  private long readArray(SparseMatrix.EntryVisitor visitor) throws IOException {
    long found = 0;
    int column = 0;
    int row = firstRow(column);
    while (table.next()) {
      for (int cell = 0; cell < table.extent(); cell++, found++) {
        double value = table.numberOrInfinity(cell);
        if (value != 0 && found < promised) {
          visitor.visit(row, column, value);
        }
        if (++row >= rows) {
          row = firstRow(++column);
        }
      }
    }
    return found;
  }

  private int firstRow(int column) {
    return general ? 0 : skew ? column + 1 : column;
  }
}

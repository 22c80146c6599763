package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.Locale;

/** Reads a real, integer or pattern matrix in Matrix Market's coordinate or array form. */
public final class MatrixMarketReader {
  /** Nodes cost memory, so only this many are taken on the word of the size line alone. */
  private static final int FREE_NODES = 1_000_000;

  private static final int NODES_FOR_AN_ENTRY = 20;

  private final Table table;
  private final Source source;
  private final Edges edges;
  private final boolean pattern;
  private final boolean array;
  private final boolean skew;
  private final boolean general;

  private MatrixMarketReader(Table table) {
    this.table = table;
    source = table.source();
    edges = new Edges(source, "Matrix Market");
    String banner = String.join(" ", table.firstComment()).toLowerCase(Locale.ROOT);
    if (!banner.matches(
        "matrixmarket matrix (coordinate pattern|(coordinate|array) (real|double|integer|unsigned-integer))"
            + "( general| symmetric| skew-symmetric| hermitian)")) {
      throw source.error(
          1,
          "expected a line such as \"%%MatrixMarket matrix coordinate real symmetric\", with real,"
              + " integer or pattern entries. Weights cannot be complex");
    }
    pattern = banner.contains("pattern");
    array = banner.contains("array");
    skew = banner.contains("skew");
    general = banner.contains("general");
  }

  /** Reads a table that is split at blanks. */
  public static Edges read(Table table) throws IOException {
    return new MatrixMarketReader(table).read();
  }

  private Edges read() throws IOException {
    if (!table.next()
        || table.extent() != (array ? 2 : 3)
        || table.natural(table.extent() - 1) < 0
        || table.natural(0) < 0
        || table.natural(1) < 0) {
      throw table.error("expected the numbers of rows, columns" + (array ? "" : " and entries"));
    }
    int size = Limits.NODES.check(table.natural(0), source);
    if (table.natural(1) != size) {
      throw table.error("an adjacency matrix is square, and this is not. Export it again");
    }
    long promised = array ? arrayEntries(size) : table.natural(2);
    Limits.EDGES.check(promised, source);
    long found = array ? readArray(size) : readCoordinates(size);
    if (found != promised) {
      throw source.error(
          promised + " entries promised and " + found + " found. Copy or export the file again");
    }
    if (size > FREE_NODES + NODES_FOR_AN_ENTRY * found) {
      throw source.error(
          size + " nodes for " + found + " entries is beyond the size limit. Check the size line");
    }
    edges.numberNodes(size);
    return edges;
  }

  private long arrayEntries(long size) {
    return general ? size * size : size * (skew ? size - 1 : size + 1) / 2;
  }

  private long readCoordinates(int size) throws IOException {
    long found = 0;
    for (; table.next(); found++) {
      if (table.extent() != (pattern ? 2 : 3)) {
        throw table.error(
            "expected a row, a column"
                + (pattern ? " and no weight, as the file is a pattern" : " and a weight"));
      }
      add(index(0, size), index(1, size), pattern ? 1 : table.number(2));
    }
    return found;
  }

  private int index(int cell, int size) {
    double index = table.number(cell);
    if (!(index >= 1 && index <= size && index == Math.rint(index))) {
      throw table.error(Wording.quote(table.text(cell)) + " is not an index from 1 to " + size);
    }
    return (int) index;
  }

  /** Entries come column after column, and only on or below the diagonal unless it is general. */
  private long readArray(int size) throws IOException {
    long found = 0;
    int column = 1;
    int row = firstRow(column);
    while (table.next()) {
      for (int cell = 0; cell < table.extent(); cell++, found++) {
        double weight = table.number(cell);
        if (weight != 0 && found < arrayEntries(size)) {
          add(row, column, weight);
        }
        if (++row > size) {
          row = firstRow(++column);
        }
      }
    }
    return found;
  }

  private int firstRow(int column) {
    return general ? 1 : skew ? column + 1 : column;
  }

  private void add(int row, int column, double weight) {
    edges.add(
        row,
        column,
        weight,
        general || skew ? Direction.ONE_WAY : Direction.BOTH_WAYS,
        table.line());
    if (skew) {
      edges.add(column, row, -weight, Direction.ONE_WAY, table.line());
    }
  }
}

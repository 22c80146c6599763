package io.github.graphspectra.formats.internal.matrix;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A matrix that stays in its file until some of it is asked for.
 *
 * @param isSparse whether the file leaves the zeros out
 */
public record StoredMatrix(int rows, int columns, boolean isSparse, Scan scan) {
  /** Wants every row or column. */
  public static final IntPredicate ALL = index -> true;

  /** One pass over a matrix. */
  @FunctionalInterface
  public interface Scan {
    /** Visits the stored entries that lie in a wanted row and a wanted column, and no others. */
    void visit(IntPredicate rows, IntPredicate columns, EntryVisitor visitor) throws IOException;
  }

  /** Returns a matrix whose columns are computed when they are wanted. */
  public static StoredMatrix ofColumns(int rows, List<IntToDoubleFunction> columns) {
    return new StoredMatrix(
        rows,
        columns.size(),
        false,
        (wantedRows, wantedColumns, visitor) -> {
          for (int column : IntStream.range(0, columns.size()).filter(wantedColumns).toArray()) {
            IntStream.range(0, rows)
                .filter(wantedRows)
                .forEach(row -> visitor.visit(row, column, columns.get(column).applyAsDouble(row)));
          }
        });
  }

  /** Returns a matrix whose entries follow one another row by row. */
  public static StoredMatrix rowMajor(int rows, int columns, NumberSequence values) {
    return new StoredMatrix(
        rows,
        columns,
        false,
        (wantedRows, wantedColumns, visitor) -> {
          for (int row = 0; row < rows && columns > 0; row++) {
            int end = wantedRows.test(row) ? columns : 0;
            for (int column = 0; column < end; column++) {
              if (wantedColumns.test(column)) {
                visitor.visit(row, column, values.get((long) row * columns + column));
              }
            }
          }
        });
  }

  /** Returns a matrix whose entries lie row by row in a file, from an offset on. */
  public static StoredMatrix inFile(
      InputFile file, long offset, int rows, int columns, Element element, ByteOrder order)
      throws IOException {
    Blocks.requireCredible((double) rows * columns * element.bytes(), file);
    return new StoredMatrix(
        rows,
        columns,
        false,
        (wantedRows, wantedColumns, visitor) ->
            file.read(
                stream -> {
                  stream.skipNBytes(offset);
                  NumberSequence values =
                      new StreamedNumbers(stream, element, order, (long) rows * columns);
                  rowMajor(rows, columns, values).scan().visit(wantedRows, wantedColumns, visitor);
                  // A file that is cut off is refused even where the cut misses what is wanted.
                  values.get(values.length() - 1);
                  return Blocks.drain(stream);
                }));
  }

  /** Returns the same entries with rows and columns exchanged. */
  public StoredMatrix transposed() {
    return new StoredMatrix(
        columns,
        rows,
        isSparse,
        (wantedRows, wantedColumns, visitor) ->
            scan.visit(
                wantedColumns,
                wantedRows,
                (across, down, value) -> visitor.visit(down, across, value)));
  }

  /** Returns the matrix of these distinct columns, in their order. */
  public StoredMatrix select(int[] chosen) {
    int[] places = new int[columns];
    Arrays.fill(places, -1);
    for (int place = 0; place < chosen.length; place++) {
      places[chosen[place]] = place;
    }
    return new StoredMatrix(
        rows,
        chosen.length,
        isSparse,
        (wantedRows, wantedColumns, visitor) ->
            scan.visit(
                wantedRows,
                column -> places[column] >= 0 && wantedColumns.test(places[column]),
                (row, column, value) -> visitor.visit(row, places[column], value)));
  }

  /** Returns a matrix of {@code height} rows, with these rows at their places and NaN elsewhere. */
  public StoredMatrix withRowsAt(int[] places, int height) {
    BitSet filled = new BitSet();
    Arrays.stream(places).forEach(filled::set);
    StoredMatrix gaps = ofColumns(height, Collections.nCopies(columns, row -> Double.NaN));
    return gaps.withScan(
        (wantedRows, wantedColumns, visitor) -> {
          gaps.scan.visit(wantedRows.and(row -> !filled.get(row)), wantedColumns, visitor);
          scan.visit(
              row -> wantedRows.test(places[row]),
              wantedColumns,
              (row, column, value) -> visitor.visit(places[row], column, value));
        });
  }

  /** Returns a matrix of this shape that is read in another way. */
  public StoredMatrix withScan(Scan other) {
    return new StoredMatrix(rows, columns, isSparse, other);
  }

  /** Visits every stored entry. */
  public void forEach(EntryVisitor visitor) throws IOException {
    scan.visit(ALL, ALL, visitor);
  }

  /** Loads the matrix, whose rows the caller has checked against the nodes. */
  public DenseMatrix toDense() throws IOException {
    DenseMatrix dense = DenseMatrix.zeros(rows, columns);
    forEach((row, column, value) -> dense.set(row, column, dense.get(row, column) + value));
    return dense;
  }

  /** Loads the matrix as the weights of a graph. */
  public SparseMatrix toWeights(InputFile file) throws IOException {
    if (rows != columns) {
      throw file.error("an adjacency matrix is square, but this is " + shape() + ". Name another");
    }
    SparseMatrix.Builder weights = SparseMatrix.builder(Limits.NODES.check(rows, file));
    forEach(
        (row, column, weight) -> {
          if (weight != 0) {
            weights.add(row, column, weight);
          }
        });
    return weights.build();
  }

  /** Returns "3 x 4". */
  public String shape() {
    return rows + " x " + columns;
  }
}

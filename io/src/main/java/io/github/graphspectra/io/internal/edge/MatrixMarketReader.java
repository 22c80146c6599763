package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.array.MatrixMarket;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** Reads the edges of a Matrix Market file. */
public final class MatrixMarketReader {
  private MatrixMarketReader() {}

  /** Reads all the entries. */
  public static Edges read(InputStream bytes, Source source) throws IOException {
    MatrixMarket matrix = MatrixMarket.open(bytes, source);
    if (matrix.rows() != matrix.columns()) {
      throw source.error(
          matrix.line(), "an adjacency matrix is square, and this is not. Export it again");
    }
    Edges edges = new Edges(source, "Matrix Market");
    MatrixEntries entries = new MatrixEntries(edges);
    if (matrix.isSymmetric()) {
      matrix.forEachListed(
          (row, column, weight) ->
              edges.add(row + 1, column + 1, weight, Direction.BOTH_WAYS, matrix.line()));
    } else {
      matrix.forEach((row, column, weight) -> entries.add(row, column, weight, matrix.line()));
    }
    edges.numberNodes(matrix.rows());
    return entries.finish();
  }
}

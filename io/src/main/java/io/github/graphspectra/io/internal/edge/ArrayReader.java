package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.spi.GraphData;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** Reads the edges in an array, or in a matrix that another module has read. */
public final class ArrayReader {
  private ArrayReader() {}

  /** Returns the entries of a matrix as edges between nodes numbered from 1. */
  public static Edges matrix(NumericArray matrix, String name, Source source) {
    Edges edges = new Edges(source, "matrix");
    if (matrix.rows() != matrix.columns()) {
      throw source.error(
          "an adjacency matrix is square, but this is " + matrix.shape(), Remedies.READ_AS_EDGES);
    }
    MatrixEntries entries = new MatrixEntries(edges);
    matrix.forEachNonZero((row, column, weight) -> entries.add(row, column, weight, 0));
    edges.numberNodes(matrix.rows());
    edges.doubtWeightsNamed("variable", name);
    return entries.finish();
  }

  /** Returns the entries of another module's matrix as edges, with its nodes in its order. */
  public static Edges matrix(GraphData data, Source source) {
    Edges edges = new Edges(source, data.form());
    edges.describedBy(data);
    int[] codes = IntStream.rangeClosed(1, data.nodes().size()).toArray();
    data.nodes()
        .labels()
        .ifPresentOrElse(
            labels -> {
              Arrays.setAll(codes, node -> edges.code(labels.get(node)));
              Arrays.stream(codes).forEach(edges::declare);
            },
            () -> edges.numberNodes(codes.length));
    MatrixEntries entries = new MatrixEntries(edges);
    data.weights()
        .forEach(
            (row, column, weight) ->
                entries.add(row, column, codes[row], codes[column], weight, 0));
    return entries.finish();
  }

  /** Returns each row of an array as an edge: two node numbers, and perhaps a weight. */
  public static Edges rows(NumericArray rows, Source source) {
    if (rows.columns() < 2 || rows.columns() > 3) {
      throw source.error(
          "a list of edges has 2 or 3 columns, but this is " + rows.shape(),
          Remedy.of("read it as a matrix", Setting.GRAPH_LAYOUT, "matrix"));
    }
    Selection columns = new Selection(source, "column", Collections.nCopies(rows.columns(), ""));
    int[] ends = EndColumns.chosen(columns, source).orElse(new int[] {0, 1});
    int weight =
        source
            .use(Hint.WEIGHT_COLUMN)
            .map(name -> columns.require(name, Setting.WEIGHT_COLUMN))
            .orElse(rows.columns() == 3 ? 3 - ends[0] - ends[1] : -1);
    boolean weighted = weight >= 0 && source.use(Hint.UNWEIGHTED).isEmpty();
    Edges edges = new Edges(source, "edge list");
    for (int row = 0; row < Limits.EDGES.check(rows.rows(), source); row++) {
      int from = edges.code(node(rows, row, ends[0], source));
      int to = edges.code(node(rows, row, ends[1], source));
      edges.add(from, to, weighted ? rows.get(row, weight) : 1, Direction.UNSTATED, 0);
    }
    edges.weighedBy("column", "", weighted ? "column " + (weight + 1) : "");
    return edges;
  }

  private static long node(NumericArray rows, int row, int column, Source source) {
    double number = rows.get(row, column);
    if (!(number >= 0 && number < 0x1p53 && number == Math.rint(number))) {
      throw source.error(
          "row " + (row + 1) + " has " + number + " for a node. Number nodes 0, 1, 2");
    }
    return (long) number;
  }
}

package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.array.MatFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.edge.AdjacencyReader;
import io.github.graphspectra.io.internal.edge.ArrayReader;
import io.github.graphspectra.io.internal.edge.EdgeListReader;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.edge.GmlReader;
import io.github.graphspectra.io.internal.edge.GraphMlReader;
import io.github.graphspectra.io.internal.edge.MatrixMarketReader;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.Workbook;
import io.github.graphspectra.io.spi.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Sends a graph's file to the reader of its format. */
final class GraphLoader {
  private final Source source;
  private final int naming;

  private GraphLoader(Source source, int naming) {
    this.source = source;
    this.naming = naming;
  }

  /**
   * Reads the edges, with the nodes under their likeliest names or, beyond naming 0, under others.
   */
  static Edges read(List<Source> files, List<Source> values, int naming) {
    if (files.size() > 1) {
      return laidOut(JoinedGraph.of(files, values));
    }
    Source source = files.get(0);
    Optional<FileFormat> plugged = FileLoader.plugged(source);
    Edges edges =
        plugged
            .flatMap(format -> source.guard(() -> format.graph(source)))
            .map(data -> laidOut(new JoinedGraph(data, source).withOwnNodes(values)))
            .orElseGet(
                () ->
                    source.read(
                        bytes -> new GraphLoader(source, naming).read(bytes, plugged.isPresent())));
    source.refuseUnusedSelector();
    return edges;
  }

  private static Edges laidOut(JoinedGraph graph) {
    return new GraphLoader(graph.source(), 0)
        .laidOut(GraphLayout.MATRIX, ArrayReader.matrix(graph.data(), graph.source()));
  }

  private Edges read(InputStream bytes, boolean known) throws IOException {
    return switch (FileLoader.format(bytes, source, known, "graph")) {
      case TABLE -> read(Table.open(bytes, source, TextOptions.of(source)));
      case XLSX -> {
        Workbook book = new Workbook(bytes, source);
        yield read(book.table(book.sheet(source), source));
      }
      case MATRIX_MARKET -> laidOut(GraphLayout.MATRIX, MatrixMarketReader.read(bytes, source));
      case GRAPHML -> laidOut(GraphLayout.EDGES, GraphMlReader.read(bytes, source, naming));
      case GML -> laidOut(GraphLayout.EDGES, GmlReader.read(bytes, source, naming));
      case MAT -> {
        MatFile variables = MatFile.read(bytes, source);
        String name = variables.adjacency();
        yield read(variables.array(name), name);
      }
      case NPY -> read(FileLoader.npy(bytes, source), "");
    };
  }

  /** A format with one layout agrees with the option that names it, and cannot use the other. */
  private Edges laidOut(GraphLayout layout, Edges edges) {
    if (source.peek(ReaderSettings.GRAPH_LAYOUT).equals(Optional.of(layout))) {
      source.use(ReaderSettings.GRAPH_LAYOUT);
    }
    return edges;
  }

  private Edges read(Table table) throws IOException {
    return isMatrix(() -> AdjacencyReader.recognizes(table))
        ? AdjacencyReader.read(table)
        : EdgeListReader.read(table, naming);
  }

  private Edges read(NumericArray array, String name) {
    return isMatrix(() -> array.columns() > 3 || array.rows() <= array.columns())
        ? ArrayReader.matrix(array, name, source)
        : ArrayReader.rows(array, source);
  }

  private boolean isMatrix(Supplier<Boolean> guess) {
    return source.use(ReaderSettings.GRAPH_LAYOUT).map(GraphLayout.MATRIX::equals).orElseGet(guess);
  }
}

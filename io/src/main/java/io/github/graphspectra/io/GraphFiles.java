package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.output.AtomicFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;

/** Reads and writes a graph in one call. {@link InputReader} has the options and the warnings. */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * Reads an undirected graph from an edge list, an adjacency table, or a Matrix Market, GraphML,
   * GML, MAT, .npy or .xlsx file.
   *
   * @throws InputException if the file is faulty or ambiguous
   */
  public static Graph read(Path file) {
    return InputReader.create().read(file).graph();
  }

  /** Writes a CSV edge list to a file, which appears whole or not at all. */
  public static void write(Graph graph, Path file) {
    AtomicFile.writeText(file, out -> write(graph, out));
  }

  /**
   * Writes a CSV edge list in full precision. An undirected edge is listed once, and a node with no
   * edges as a loop of weight 0, so that it is read back.
   */
  public static void write(Graph graph, Writer out) throws IOException {
    SparseMatrix weights = graph.weights();
    BitSet reached = new BitSet();
    weights.forEach((source, target, weight) -> reached.set(target));
    out.write("source,target,weight\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      String source = CsvCells.label(graph.labels().get(node));
      if (weights.rowStart(node) == weights.rowStart(node + 1) && !reached.get(node)) {
        out.write(source + "," + source + ",0\n");
      }
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (graph.isDirected() || weights.column(entry) >= node) {
          String target = CsvCells.label(graph.labels().get(weights.column(entry)));
          out.write(source + "," + target + "," + weights.value(entry) + "\n");
        }
      }
    }
  }
}

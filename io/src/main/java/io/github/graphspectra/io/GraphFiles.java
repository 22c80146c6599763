package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import java.nio.file.Path;

/** Reads a graph in one call. {@link InputReader} has the options. */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * Reads an undirected graph from an edge list, an adjacency table, or a Matrix Market, GraphML,
   * GML, MAT, .npy or .xlsx file. Each guess is among its {@linkplain Graph#warnings warnings}.
   *
   * @throws InputException if the file is faulty or ambiguous
   */
  public static Graph read(Path file) {
    return InputReader.create().read(file).graph();
  }
}

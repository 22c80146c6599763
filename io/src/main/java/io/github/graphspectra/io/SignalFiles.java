package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import java.nio.file.Path;

/** Reads signals in one call. {@link InputReader} has the options. */
public final class SignalFiles {
  private SignalFiles() {}

  /**
   * Reads a value for each node of a graph from a table, or a MAT, .npy or .xlsx file. Values are
   * matched to nodes by label, or by order if the file has no labels. Each guess is among their
   * {@linkplain Signals#warnings warnings}.
   *
   * @throws InputException if the file is faulty or ambiguous, or its nodes are not the graph's
   */
  public static Signals read(Path file, Graph graph) {
    return InputReader.create().readSignals(file, graph);
  }
}

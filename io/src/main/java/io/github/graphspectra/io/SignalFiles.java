package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.value.Readings;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.output.AtomicFile;
import io.github.graphspectra.signal.Signals;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes signals in one call. {@link InputReader} has the options and the warnings. */
public final class SignalFiles {
  private SignalFiles() {}

  /**
   * Reads a value for each node of a graph from a table, or a MAT, .npy or .xlsx file. Values are
   * matched to nodes by label, or by order if the file has no labels.
   *
   * @throws InputException if the file is faulty or ambiguous, or its nodes are not the graph's
   */
  public static Signals read(Path file, Graph graph) {
    return InputReader.create().readSignals(file, graph);
  }

  /** Writes signals as CSV, with the columns node, r1, r2 and so on. */
  public static void write(Signals signals, Graph graph, Path file) {
    signals.requireNodes(graph.nodeCount());
    List<String> names = Readings.numberedNames(signals.realizationCount());
    write(graph.labels(), names, signals.toMatrix(), file);
  }

  /** Writes a labelled table as CSV to a file, which appears whole or not at all. */
  public static void write(
      List<String> labels, List<String> columnNames, DenseMatrix values, Path file) {
    AtomicFile.writeText(file, out -> write(labels, columnNames, values, out));
  }

  /**
   * Writes a labelled table as CSV, in full precision and with an empty cell for NaN. A label that
   * a spreadsheet would run as a formula gets an apostrophe, which reading takes off again.
   */
  public static void write(
      List<String> labels, List<String> columnNames, DenseMatrix values, Writer out)
      throws IOException {
    if (labels.size() != values.rows() || columnNames.size() != values.columns()) {
      throw new InputException(
          "Give the table one label for each row and one name for each column");
    }
    out.write("node");
    for (String name : columnNames) {
      out.append(',').append(CsvCells.label(name));
    }
    for (int row = 0; row < values.rows(); row++) {
      out.append('\n').append(CsvCells.label(labels.get(row)));
      for (int column = 0; column < values.columns(); column++) {
        double value = values.get(row, column);
        out.append(',').append(Double.isNaN(value) ? "" : Double.toString(value));
      }
    }
    out.write('\n');
  }
}

package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.OutputOptions.Table;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.GraphFiles;
import io.github.graphspectra.io.SignalFiles;
import io.github.graphspectra.output.JsonRows;
import io.github.graphspectra.output.TableFormat;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.List;

/** Graphs and signals as results. */
final class Tables {
  private Tables() {}

  /** Returns the edge list of an undirected graph. */
  static Table edgesOf(Graph graph) {
    return (out, format) -> {
      if (format == TableFormat.CSV) {
        GraphFiles.write(graph, out);
      } else {
        List<List<?>> edges = edges(graph);
        JsonRows.write(List.of("source", "target", "weight"), edges.size(), edges::get, out);
      }
    };
  }

  /** Returns a row for each node, with its label and then its values. */
  static Table valuesOf(Signals values, List<String> labels, List<String> columnNames) {
    return (out, format) -> {
      if (format == TableFormat.CSV) {
        SignalFiles.write(labels, columnNames, values.toMatrix(), out);
      } else {
        List<String> names = new ArrayList<>(List.of("node"));
        names.addAll(columnNames);
        JsonRows.write(names, labels.size(), node -> row(values, node, labels.get(node)), out);
      }
    };
  }

  private static List<List<?>> edges(Graph graph) {
    List<String> labels = graph.labels();
    List<List<?>> edges = new ArrayList<>();
    graph
        .weights()
        .forEach(
            (source, target, weight) -> {
              if (source <= target) {
                edges.add(List.of(labels.get(source), labels.get(target), weight));
              }
            });
    return edges;
  }

  private static List<Object> row(Signals values, int node, String label) {
    List<Object> cells = new ArrayList<>(List.of(label));
    for (int realization = 0; realization < values.realizationCount(); realization++) {
      cells.add(values.get(node, realization));
    }
    return cells;
  }
}

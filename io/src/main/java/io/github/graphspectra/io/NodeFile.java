package io.github.graphspectra.io;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One file of values, read for nodes that are settled already. */
final class NodeFile {
  private final List<String> warnings;
  private final NodeIndex nodes;
  private final Readings readings;
  private final Labels labels;
  private final int[] rows;

  /** With no known nodes, they are those of the file. */
  NodeFile(
      ReaderSettings settings, Labels known, BiFunction<FileLoader, NodeIndex, Readings> reading) {
    FileLoader loader = new FileLoader(settings);
    warnings = loader.warnings();
    nodes = new NodeIndex(known);
    readings = reading.apply(loader, nodes);
    labels = known.isEmpty() ? Labels.of(nodes.strangers()) : known;
    rows = IntStream.range(0, labels.size()).toArray();
    MissingValues.requireOverlap(readings, nodes, rows.length);
  }

  NodeFile refuseGaps(String mend) {
    MissingValues.refuse(readings, nodes, rows, mend);
    return this;
  }

  NodeFile refuseStrangers() {
    if (hasStrangers()) {
      throw readings
          .source()
          .error(
              "the graph lacks "
                  + Mismatches.strangers(nodes, nodes.strangers())
                  + ". To add isolated nodes, read both files together with an InputReader");
    }
    return this;
  }

  NodeTable toTable() {
    warnOfStrangers();
    DenseMatrix values = readings.toMatrix(rows, MissingValues.all(readings));
    return new NodeTable(readings.source().name(), labels, readings.names(), values, warnings);
  }

  Signals toSignals() {
    return signals(MissingValues.all(readings));
  }

  Signals toSignalsPairedWith(NodeTable other) {
    return signals(Pairing.of(other.file(), other.columnNames(), readings));
  }

  private Signals signals(int[] realizations) {
    warnOfStrangers();
    return Signals.of(readings.toMatrix(rows, realizations)).withWarnings(warnings);
  }

  private void warnOfStrangers() {
    if (hasStrangers()) {
      readings
          .source()
          .warn("left out, as not in the graph: " + Mismatches.strangers(nodes, nodes.strangers()));
    }
  }

  private boolean hasStrangers() {
    return nodes.size() > rows.length;
  }
}

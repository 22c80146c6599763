package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One file of values, read for nodes that are settled already. */
final class NodeFile {
  private final FileLoader loader;
  private final Hints hints;
  private final NodeIndex nodes;
  private final Readings readings;
  private final Labels labels;
  private final int[] rows;
  private final boolean dropsStrangers;

  /** With no known nodes, they are those of the file. */
  NodeFile(Hints hints, Path file, Labels known, BiFunction<Source, NodeIndex, Readings> reading) {
    this.hints = hints;
    loader = new FileLoader(hints);
    dropsStrangers = hints.use(ReaderSettings.EXTRA_NODES).equals(Optional.of(ExtraNodes.DROP));
    nodes =
        new NodeIndex(known.isEmpty() ? NodeSet.unlabelled(0) : NodeSet.of(known), dropsStrangers);
    readings = reading.apply(loader.source(file), nodes);
    labels = nodes.known();
    rows = IntStream.range(0, labels.size()).toArray();
    MissingValues.requireOverlap(readings, nodes, "the graph");
  }

  /** Returns some values as signals, and lays a value that is too large to its file. */
  static Signals signals(Readings readings, int[] nodes, int[] realizations) {
    DenseMatrix values = readings.toMatrix(nodes, realizations);
    try {
      return Signals.of(values);
    } catch (InputException e) {
      throw readings.source().errorAt("", e.notice());
    }
  }

  NodeFile refuseGaps(Remedy... remedies) {
    MissingValues.refuse(readings, nodes, rows, remedies);
    return this;
  }

  NodeFile refuseStrangers() {
    if (hasStrangers() && !dropsStrangers) {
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
    return new NodeTable(readings, rows, labels, loader.warnings());
  }

  Signals toSignals() {
    warnOfStrangers();
    int[] realizations = Pairing.of(List.of(readings), hints).places().get(0);
    return signals(readings, rows, realizations).withWarnings(loader.warnings());
  }

  NodeTable toTablePairedWith(NodeTable other) {
    Readings paired =
        readings.inOrder(Pairing.of(other.file(), other.columnNames(), other.times(), readings));
    warnOfStrangers();
    return new NodeTable(paired, rows, labels, loader.warnings());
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

package io.github.graphspectra.internal.job;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.stream.Stream;

/** What every estimator does with its signals: it checks their shapes and passes warnings on. */
public final class Operands {
  private Operands() {}

  /** Throws unless all have a row for each of the nodes, and their realizations pair one to one. */
  public static void require(int nodes, Signals... signals) {
    for (Signals one : signals) {
      if (one.nodeCount() != nodes) {
        String hint =
            one.realizationCount() == nodes ? ", which here means transposing the values" : "";
        throw new InputException(
            "The signals have %s rows and the graph has %s nodes; give one row for each node%s"
                .formatted(one.nodeCount(), nodes, hint));
      }
      if (one.realizationCount() != signals[0].realizationCount()) {
        throw new InputException(
            "x has %s realizations and y has %s; they pair one to one, so give both the same number"
                .formatted(signals[0].realizationCount(), one.realizationCount()));
      }
    }
  }

  /** Throws unless the windows are for this many nodes. */
  public static void requireWindows(int nodes, int windowNodes) {
    if (windowNodes != nodes) {
      throw new InputException(
          "The windows have %s nodes and the graph has %s; give each window one value a node"
              .formatted(windowNodes, nodes));
    }
  }

  /** Returns the warnings that came with a graph and with some signals, each once. */
  public static Notices warnings(List<String> ofGraph, Signals... signals) {
    return Stream.of(signals)
        .map(one -> Notices.copyOf(one.warnings()))
        .reduce(Notices.copyOf(ofGraph), Notices::union);
  }
}

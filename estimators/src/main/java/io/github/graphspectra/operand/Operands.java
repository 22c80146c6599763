package io.github.graphspectra.operand;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.window.Windows;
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
  public static void require(int nodes, Windows windows) {
    if (windows.nodeCount() != nodes) {
      throw new InputException(
          "The windows have %s nodes and the graph has %s; give each window one value a node"
              .formatted(windows.nodeCount(), nodes));
    }
  }

  /** Returns the warnings that came with an operator's graph and with some signals, each once. */
  public static List<String> warnings(ShiftOperator operator, Signals... signals) {
    return Stream.concat(
            operator.warnings().stream(),
            Stream.of(signals).flatMap(one -> one.warnings().stream()))
        .distinct()
        .toList();
  }
}

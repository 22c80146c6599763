package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;

/** What the user has said about the edges of a graph, whatever its format. */
record EdgeRules(boolean directed, boolean symmetrize, boolean sumRepeated, boolean distances) {
  /** Whether the numbers are distances counts as used only once there prove to be numbers. */
  static EdgeRules of(Source source) {
    return new EdgeRules(
        source.use(Hint.DIRECTED).isPresent(),
        source.use(Hint.SYMMETRIZE).isPresent(),
        source.use(Hint.SUM_REPEATED).isPresent(),
        source.peek(Hint.DISTANCES).isPresent() && source.peek(Hint.UNWEIGHTED).isEmpty());
  }
}

package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.NodeOrder;

/** What the pairs of one comparison have in common. */
record Run(
    ComparisonSettings settings,
    NodeOrder order,
    Question question,
    GraphModel graph,
    PairList pairs,
    String solver) {
  String wavelengthUnit() {
    return settings.isGeographic() ? "km" : "";
  }
}

package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.LocalCorrelation;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.NodeOrder;
import java.util.List;

/**
 * The comparison on one graph: the only one, or a sample's.
 *
 * @param emptyMaps the names of the maps of which nothing was left
 */
record GraphRun(
    NodeOrder order,
    Question question,
    GraphModel graph,
    Run.Method method,
    List<String> emptyMaps) {
  static GraphRun of(NodeOrder order, NullModel model, List<String> emptyMaps) {
    return new GraphRun(order, model.question(), model.graph(), Run.Method.of(model), emptyMaps);
  }

  double[] localCorrelation(double[] x, double[] y, int scale, boolean betweenNodes) {
    return order.undo(
        LocalCorrelation.of(
            graph, question.engine(), order.apply(x), order.apply(y), scale, betweenNodes));
  }
}

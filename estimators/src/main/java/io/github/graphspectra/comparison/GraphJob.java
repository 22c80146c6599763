package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.NodeOrder;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The work on one graph: the whole one, or a sample's.
 *
 * @param nodes the sample's among all, ascending
 * @param cutEdges the edges to other samples, which it leaves out
 */
record GraphJob(
    ComparisonSettings settings,
    NodeOrder order,
    Question question,
    Optional<int[]> nodes,
    int cutEdges) {
  /** Refuses a graph on which nothing can be tested. */
  static GraphJob onWholeGraph(ComparisonSettings settings) {
    // The categories of a column add up to a constant, so the last follows from the others.
    MapSet given = settings.covariates.asSet();
    GraphJob job = of(settings, map -> given.categoryOf(map).isPresent(), Optional.empty(), 0);
    Requirements.check(job.settings, job.question);
    return job;
  }

  /** Leaves out those covariates that may be, where they add nothing to the others. */
  static GraphJob of(
      ComparisonSettings settings, IntPredicate mayBeLeftOut, Optional<int[]> nodes, int cutEdges) {
    ComparisonSettings own =
        settings.with(copy -> copy.covariates = settings.covariatesLess(mayBeLeftOut));
    NodeOrder order = own.order();
    return new GraphJob(own, order, own.question(order), nodes, cutEdges);
  }

  /** Returns some maps of all nodes on these, in the order of the work. */
  MapSet part(Maps maps) {
    return nodes.map(maps::on).orElse(maps).asSet().in(order);
  }

  int size() {
    return settings.operator.size();
  }
}

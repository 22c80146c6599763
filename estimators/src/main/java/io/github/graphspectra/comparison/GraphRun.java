package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.LocalCorrelation;
import io.github.graphspectra.internal.comparison.MemoryPlan;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.Screening;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.job.DenseBudget;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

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
  /**
   * Tests all pairs, and hands them to a consumer that is asked for once the job is known to fit.
   */
  static GraphRun of(
      GraphJob job, PairList pairs, Supplier<Consumer<List<Ranking.Entry>>> results) {
    Question question = job.question();
    int top = job.settings().top;
    double budget = DenseBudget.spareBytes();
    // Asked with a guess at the scales, so that a hopeless job is refused before any work.
    MemoryPlan guess =
        MemoryPlan.requireRoom(pairs, question, question.likelyScales(), top, budget);
    NullModel model = NullModel.of(question, guess.chunk());
    MemoryPlan memory = MemoryPlan.of(pairs, question, model.filters(), model.graph(), top, budget);
    Screening screening = new Screening(model.graph(), question, model.filters(), pairs, memory);
    screening.run(results.get());
    return of(job.order(), model, screening.emptyMaps());
  }

  static GraphRun of(NodeOrder order, NullModel model, List<String> emptyMaps) {
    return new GraphRun(order, model.question(), model.graph(), Run.Method.of(model), emptyMaps);
  }

  double[] localCorrelation(double[] x, double[] y, int scale, boolean betweenNodes) {
    return order.undo(
        LocalCorrelation.of(
            graph, question.engine(), order.apply(x), order.apply(y), scale, betweenNodes));
  }
}

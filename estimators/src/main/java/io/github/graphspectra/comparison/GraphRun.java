package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.comparison.BandFilters;
import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.LocalCorrelation;
import io.github.graphspectra.internal.comparison.MemoryPlan;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.Screening;
import io.github.graphspectra.internal.comparison.SpatialModel;
import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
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
      ComparisonSettings settings,
      NodeOrder order,
      Question question,
      PairList given,
      Supplier<Consumer<List<Ranking.Entry>>> results) {
    PairList pairs = given.on(given.first().in(order), given.second().in(order));
    double budget = DenseBudget.spareBytes();
    // Asked with a guess at the scales, so that a hopeless job is refused before any work.
    int guess = settings.scales.orElse(Scales.likelyCount(settings.operator.size()));
    int panels =
        MemoryPlan.requireRoom(pairs, question, guess, settings.top, budget).chunk()
            / FloatBands.WIDTH;
    // On a large graph, each step has long stretches that keep only one thread busy.
    int threads = question.isSinglePrecision() ? settings.operator.threads() : 1;
    Lazy<BandFilters> filters = new Lazy<>(() -> new BandFilters(question));
    Lazy<SpatialModel> spatial = new Lazy<>(() -> new SpatialModel(question));
    Workers.sideBySide(threads, List.of(spatial, filters));
    GraphModel graph =
        new GraphModel(question, filters.get(), spatial.get(), Math.min(threads, panels));
    MemoryPlan memory = MemoryPlan.of(pairs, question, filters.get(), graph, settings.top, budget);
    Screening screening = new Screening(graph, question, filters.get(), pairs, memory);
    screening.run(results.get());
    Run.Method method =
        new Run.Method(
            question.engine().isExact() ? Solver.EXACT : Solver.CHEBYSHEV,
            filters.get().solver(),
            graph
                .mirror()
                .map(plane -> ComparisonSettings.AXES.get(plane.axis()))
                .orElse(Mirror.NONE));
    return new GraphRun(order, question, graph, method, screening.emptyMaps());
  }

  double[] localCorrelation(double[] x, double[] y, int scale, boolean betweenNodes) {
    return order.undo(
        LocalCorrelation.of(
            graph, question.engine(), order.apply(x), order.apply(y), scale, betweenNodes));
  }
}

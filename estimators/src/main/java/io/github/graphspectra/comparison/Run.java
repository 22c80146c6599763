package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.study.Ladder;
import io.github.graphspectra.internal.study.PooledPairs;
import java.util.Optional;

/**
 * What the pairs of one comparison have in common.
 *
 * @param single the run on the graph, unless there are samples
 * @param pooled the pairs of a study, if there are
 */
record Run(
    ComparisonSettings settings,
    PairList pairs,
    Ladder ladder,
    Method method,
    Optional<GraphRun> single,
    Optional<PooledPairs> pooled) {
  /** How the graph was worked on, or the largest sample's. */
  record Method(Solver solver, String description, Mirror mirror) {
    static Method of(NullModel model) {
      return new Method(
          model.question().engine().isExact() ? Solver.EXACT : Solver.CHEBYSHEV,
          model.filters().solver(),
          model
              .graph()
              .mirror()
              .map(plane -> ComparisonSettings.AXES.get(plane.axis()))
              .orElse(Mirror.NONE));
    }
  }

  String wavelengthUnit() {
    return settings.wavelengthUnit();
  }
}

package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.RankedPair;
import io.github.graphspectra.internal.study.Ladder;
import io.github.graphspectra.internal.study.Pooling;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the pairs of one comparison have in common.
 *
 * @param single the run on the graph, unless there are samples
 * @param pooling how the samples are pooled, if there are
 */
record Run(
    ComparisonSettings settings,
    PairList pairs,
    Ladder ladder,
    Method method,
    Optional<GraphRun> single,
    Optional<Pooling> pooling)
    implements Function<RankedPair, Relation> {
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

  @Override
  public Relation apply(RankedPair pair) {
    return new Relation(this, pair);
  }

  Run withoutGraphModel() {
    return new Run(settings, pairs, ladder, method, Optional.empty(), pooling);
  }

  String wavelengthUnit() {
    return settings.wavelengthUnit();
  }
}

package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import java.util.Optional;

/** Cuts a study's graph into its samples'. */
final class SampleJobs {
  private final ComparisonSettings settings;
  private final Samples samples;
  private final boolean isPlainLaplacian;

  SampleJobs(ComparisonSettings settings, Samples samples) {
    this.settings = settings;
    this.samples = samples;
    isPlainLaplacian = settings.operator.engines().shift().hasEqualRowSums();
  }

  GraphJob of(int sample) {
    int[] nodes = samples.nodesOf(sample);
    SampleGraph graph = SampleGraph.of(settings.operator, nodes);
    if (graph.cutEdges() > 0 && !isPlainLaplacian) {
      throw new InputException(
          "Edges join different samples, and only a plain Laplacian can be cut apart; build the graph within each sample");
    }
    ComparisonSettings own =
        settings.with(
            part -> {
              part.operator = graph.operator();
              part.covariates = settings.covariates.on(nodes);
              part.top = 1;
            });
    // A covariate may be constant within a sample, whose mean then takes it out.
    return GraphJob.of(own, map -> true, Optional.of(nodes), graph.cutEdges());
  }
}

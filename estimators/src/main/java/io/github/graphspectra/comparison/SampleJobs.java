package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.job.Lazy;
import java.util.Optional;

/** Cuts a study's graph into its samples'. */
final class SampleJobs {
  final StudyWarnings warnings;
  private final ComparisonSettings settings;
  private final Samples samples;
  private final Lazy<Boolean> isPlainLaplacian;

  SampleJobs(ComparisonSettings settings, Samples samples) {
    this.settings = settings;
    this.samples = samples;
    warnings = new StudyWarnings(samples, settings.covariates);
    isPlainLaplacian = new Lazy<>(settings.operator.engines().shift()::hasEqualRowSums);
  }

  /** Returns a sample's job, or notes why it has none. */
  Optional<GraphJob> of(int sample) {
    int[] nodes = samples.nodesOf(sample);
    SampleGraph graph = SampleGraph.of(settings.operator, nodes);
    if (graph.cutEdges() > 0 && !isPlainLaplacian.get()) {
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
    GraphJob job = GraphJob.of(own, map -> true, Optional.of(nodes), graph.cutEdges());
    try {
      Requirements.check(job.settings(), job.question());
    } catch (InputException refusal) {
      warnings.leaveOut(sample, refusal.notice());
      return Optional.empty();
    }
    return Optional.of(job);
  }
}

package io.github.graphspectra.comparison;

import io.github.graphspectra.Notices;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.Screening;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.runner.Runner;
import io.github.graphspectra.internal.runner.SampleWork;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.study.Pooling;
import io.github.graphspectra.internal.study.SampleFigures;
import io.github.graphspectra.internal.study.SampleScales;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Compares the maps within each sample, and pools the results. */
final class Study implements SampleWork<Study.Outcome> {
  /**
   * What a sample yields beside its pairs.
   *
   * @param method none if it was left out
   * @param plateau the largest region of one exact value that two of its maps share
   */
  record Outcome(
      SampleRemarks remarks,
      SampleScales scales,
      Optional<Run.Method> method,
      Optional<Plateau> plateau) {}

  private final ComparisonSettings settings;
  private final Samples samples;
  private final SampleJobs jobs;

  Study(ComparisonSettings settings, Samples samples) {
    this.settings = settings;
    this.samples = samples;
    jobs = new SampleJobs(settings, samples);
  }

  ComparisonResult run(Runner runner, PairList pairs, Notices ofInputs) {
    Runner.Pooled<Outcome> pooled = runner.pool(this, pairs, settings.top);
    List<Outcome> outcomes = pooled.samples();
    Run.Method ofLargest =
        IntStream.range(0, outcomes.size())
            .boxed()
            .sorted(Comparator.comparingInt(sample -> -samples.nodesOf(sample).length))
            .flatMap(sample -> outcomes.get(sample).method.stream())
            .findFirst()
            .orElseThrow();
    Pooling pooling = pooling(pairs, outcomes).pooling();
    StudyWarnings warnings = warnings(outcomes);
    return new ComparisonResult(
        new Run(
            settings, pairs, pooling.ladder(), ofLargest, Optional.empty(), Optional.of(pooling)),
        pooled.ranked(),
        warnings.doubts(),
        ofInputs.union(warnings.ofSamples()).union(warnings.ofSubjects()));
  }

  @Override
  public ShiftOperator operator() {
    return settings.operator;
  }

  @Override
  public List<int[]> nodes() {
    return IntStream.range(0, samples.names().size()).mapToObj(samples::nodesOf).toList();
  }

  @Override
  public int mostScales() {
    return settings.scales.orElse(ScaleCounts.MOST_BY_DEFAULT);
  }

  @Override
  public Outcome compare(int sample, PairList pairs, SampleFigures into, double budget) {
    GraphJob job = jobs.of(sample);
    Optional<SampleRemarks> refusal = SampleRemarks.ofRefused(job);
    if (refusal.isPresent()) {
      return new Outcome(refusal.get(), SampleScales.NONE, Optional.empty(), Optional.empty());
    }
    Screening screening = Screening.prepare(job.question(), pairs.in(job.order()), 1, budget);
    AtomicReference<Optional<Plateau>> plateau = new AtomicReference<>(Optional.empty());
    screening.run(
        tested -> {
          for (Ranking.Entry entry : tested) {
            into.put(pairs.slot(new PairList.Pair(entry.x(), entry.y())), entry.tests());
            entry
                .tests()
                .plateau()
                .ifPresent(one -> plateau.updateAndGet(known -> Optional.of(one.orLarger(known))));
          }
        });
    return new Outcome(
        SampleRemarks.of(job, screening.emptyMaps()),
        SampleScales.of(screening.model().graph()),
        Optional.of(Run.Method.of(screening.model())),
        Objects.requireNonNull(plateau.get()));
  }

  @Override
  public PairPooling pooling(PairList pairs, List<Outcome> outcomes) {
    if (outcomes.stream().allMatch(outcome -> outcome.method.isEmpty())) {
      throw warnings(outcomes).noSampleLeft();
    }
    return new PairPooling(
        new Pooling(samples.design(), outcomes.stream().map(Outcome::scales).toList()),
        pairs,
        outcomes.stream().flatMap(outcome -> outcome.plateau.stream()).reduce(Plateau::larger));
  }

  private StudyWarnings warnings(List<Outcome> outcomes) {
    StudyWarnings warnings = new StudyWarnings(samples, settings.covariates);
    IntStream.range(0, outcomes.size())
        .forEach(sample -> warnings.note(sample, outcomes.get(sample).remarks));
    return warnings;
  }
}

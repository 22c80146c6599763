package io.github.graphspectra.comparison;

import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.study.PooledPairs;
import io.github.graphspectra.internal.study.Pooling;
import io.github.graphspectra.internal.study.SampleScales;
import io.github.graphspectra.internal.study.SampleStore;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compares the maps in one sample after another, and pools the results. */
final class Study {
  /** What a kept pair takes beside its samples' figures. */
  private static final int BYTES_OF_A_ROW = 600;

  private final ComparisonSettings settings;
  private final Samples samples;
  private final PairList pairs;
  private final Maps ofX;
  private final Maps ofY;
  private final SampleJobs jobs;
  private Optional<Plateau> plateau = Optional.empty();
  private Optional<Run.Method> method = Optional.empty();
  private int largest;

  Study(ComparisonSettings settings, Samples samples, PairList pairs, Maps ofX, Maps ofY) {
    this.settings = settings;
    this.samples = samples;
    this.pairs = pairs;
    this.ofX = ofX;
    this.ofY = ofY;
    jobs = new SampleJobs(settings, samples);
  }

  ComparisonResult run(Notices ofInputs) {
    StudyWarnings warnings = jobs.warnings;
    int count = samples.names().size();
    int scales = settings.scales.orElse(ScaleCounts.MOST_BY_DEFAULT);
    try (SampleStore store =
        new SampleStore(count, pairs.slots(), scales, DenseBudget.spareBytes())) {
      long kept = Math.min(settings.top, pairs.size());
      DenseBudget.requireBytes(
          (double) kept * (BYTES_OF_A_ROW + store.bytesOfAPair()),
          "%s in %s".formatted(Wording.count(kept, "pair"), Wording.count(count, "sample")),
          Remedy.of("keep only the strongest pairs", Setting.TOP));
      Stage stage =
          new Stage(settings.operator.progress(), "Comparing samples", settings.operator.size());
      List<SampleScales> own = new ArrayList<>();
      for (int sample = 0; sample < count; sample++) {
        own.add(compare(sample, store));
        stage.advance(samples.nodesOf(sample).length);
      }
      Run.Method used = method.orElseThrow(warnings::noSampleLeft);
      Pooling pooling = new Pooling(samples.design(), own);
      PooledPairs pooled =
          new PooledPairs(
              pooling, pairs, store, settings.top, settings.operator.threads(), plateau);
      Run run =
          new Run(settings, pairs, pooling.ladder(), used, Optional.empty(), Optional.of(pooled));
      return new ComparisonResult(
          run,
          pooled.ranked(),
          warnings.doubts(),
          ofInputs.union(warnings.ofSamples()).union(warnings.ofSubjects()));
    }
  }

  private SampleScales compare(int sample, SampleStore store) {
    return jobs.of(sample).map(job -> compare(sample, job, store)).orElse(SampleScales.NONE);
  }

  private SampleScales compare(int sample, GraphJob job, SampleStore store) {
    GraphRun run =
        GraphRun.of(
            job,
            pairs.on(job.part(ofX), job.part(ofY)),
            () -> tested -> tested.forEach(entry -> note(entry, store)));
    store.finish(sample);
    jobs.warnings.note(sample, job, run.emptyMaps());
    if (job.size() > largest) {
      largest = job.size();
      method = Optional.of(run.method());
    }
    return SampleScales.of(run.graph());
  }

  private void note(Ranking.Entry entry, SampleStore store) {
    store.put(pairs.slot(new PairList.Pair(entry.x(), entry.y())), entry.tests());
    entry.tests().plateau().ifPresent(this::note);
  }

  private synchronized void note(Plateau shared) {
    plateau = Optional.of(shared.orLarger(plateau));
  }
}

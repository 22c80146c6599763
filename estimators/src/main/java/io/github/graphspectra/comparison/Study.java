package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Lazy;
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
  private final StudyWarnings warnings;
  private final Lazy<Boolean> isPlainLaplacian;
  private Optional<Plateau> plateau = Optional.empty();
  private Optional<Run.Method> method = Optional.empty();
  private int largest;

  Study(ComparisonSettings settings, Samples samples, PairList pairs, Maps ofX, Maps ofY) {
    this.settings = settings;
    this.samples = samples;
    this.pairs = pairs;
    this.ofX = ofX;
    this.ofY = ofY;
    warnings = new StudyWarnings(samples);
    isPlainLaplacian = new Lazy<>(settings.operator.engines().shift()::hasEqualRowSums);
  }

  ComparisonResult run(Notices ofInputs) {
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
          run, pooled.ranked(), warnings.doubts(), ofInputs.union(warnings.all()));
    }
  }

  private SampleScales compare(int sample, SampleStore store) {
    int[] nodes = samples.nodesOf(sample);
    SampleGraph graph = SampleGraph.of(settings.operator, nodes);
    if (graph.cutEdges() > 0 && !isPlainLaplacian.get()) {
      throw new InputException(
          "Edges join different samples, and only a plain Laplacian can be cut apart; build the graph within each sample");
    }
    ComparisonSettings withAll =
        settings.with(
            part -> {
              part.operator = graph.operator();
              part.covariates = settings.covariates.on(nodes);
              part.top = 1;
            });
    // A covariate may be constant within a sample, whose mean then takes it out.
    ComparisonSettings own =
        withAll.with(part -> part.covariates = withAll.covariatesLess(map -> true));
    NodeOrder order = own.order();
    Question question = own.question(order);
    try {
      Requirements.check(own, question);
    } catch (InputException refusal) {
      warnings.leaveOut(sample, refusal.notice());
      return SampleScales.NONE;
    }
    GraphRun run =
        GraphRun.of(
            own,
            order,
            question,
            pairs.on(ofX.on(nodes).asSet(), ofY.on(nodes).asSet()),
            () -> tested -> tested.forEach(entry -> note(entry, store)));
    store.finish(sample);
    warnings.note(sample, graph.cutEdges(), run, settings.covariates);
    if (nodes.length > largest) {
      largest = nodes.length;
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

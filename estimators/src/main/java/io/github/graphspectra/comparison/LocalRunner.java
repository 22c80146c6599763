package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.Screening;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.runner.Runner;
import io.github.graphspectra.internal.runner.SampleWork;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.study.SampleFigures;
import io.github.graphspectra.internal.study.SampleStore;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs a comparison on this machine, one sample after another. */
record LocalRunner(Maps ofX, Maps ofY) implements Runner {
  @Override
  public Screened screen(Question question, NodeOrder order, PairList pairs, int top) {
    return orOnSpark(
        () -> {
          Screening screening =
              Screening.prepare(question, pairs.in(order), top, DenseBudget.spareBytes());
          Ranking ranking = new Ranking((int) pairs.size(), top);
          screening.run(ranking::add);
          return new Screened(screening.model(), screening.emptyMaps(), ranking.finish());
        });
  }

  @Override
  public <T> Pooled<T> pool(SampleWork<T> work, PairList pairs, int top) {
    return orOnSpark(() -> poolInTurn(work, pairs, top));
  }

  private <T> Pooled<T> poolInTurn(SampleWork<T> work, PairList pairs, int top) {
    ShiftOperator operator = work.operator();
    List<int[]> samples = work.nodes();
    double budget = DenseBudget.spareBytes();
    SampleFigures.requireRoom(pairs.slots(), work.mostScales(), budget);
    long kept = Math.min(top, pairs.size());
    DenseBudget.requireBytes(
        kept * PairPooling.bytesOfAKeptPair(samples.size(), work.mostScales()),
        "%s in %s".formatted(Wording.count(kept, "pair"), Wording.count(samples.size(), "sample")),
        Remedy.of("keep only the strongest pairs", Setting.TOP));
    try (SampleStore store =
        new SampleStore(samples.size(), (int) pairs.slots(), work.mostScales(), budget)) {
      Stage stage = new Stage(operator.progress(), "Comparing samples", operator.size());
      List<T> outcomes = new ArrayList<>();
      for (int[] nodes : samples) {
        SampleFigures figures = new SampleFigures(pairs.slots(), work.mostScales(), budget);
        PairList own = pairs.on(ofX.on(nodes).asSet(), ofY.on(nodes).asSet());
        int sample = outcomes.size();
        outcomes.add(work.compare(sample, own, figures, DenseBudget.spareBytes()));
        store.put(sample, figures.bytes());
        stage.advance(nodes.length);
      }
      return new Pooled<>(
          outcomes, work.pooling(pairs, outcomes).rank(store, 0, top, operator.threads()).finish());
    }
  }

  /** Adds the cluster to the remedies of a job that is too large. */
  private static <T> T orOnSpark(Supplier<T> job) {
    try {
      return job.get();
    } catch (InputException refusal) {
      throw Remedies.orOnSpark(refusal);
    }
  }
}

package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pools every pair of a study, ranks them, and keeps the samples' figures of the strongest. */
public final class PooledPairs {
  private final Pooling pooling;
  private final PairList pairs;
  private final Ranking.Ranked ranked;
  private final FalseDiscoveries groupsOverall;
  private final FalseDiscoveries groupsByScale;
  private final int differingAtAScale;
  private final Map<PairList.Pair, float[]> kept = new HashMap<>();

  /**
   * Keeps the {@code top} pairs by their smallest p-value, those of the groups included.
   *
   * @param plateau a region of one exact value that two maps share in some sample
   */
  public PooledPairs(
      Pooling pooling,
      PairList pairs,
      SampleStore store,
      int top,
      int threads,
      Optional<Plateau> plateau) {
    this.pooling = pooling;
    this.pairs = pairs;
    int scales = pooling.ladder().size();
    double[] overall = SignalColumns.filled((int) pairs.slots(), Double.NaN);
    double[] byScale = SignalColumns.filled(overall.length * scales, Double.NaN);
    Ranking ranking = new Ranking((int) pairs.size(), top);
    inBlocks(
        pairs.stream(),
        store,
        threads,
        (pair, figures) -> {
          List<PooledLevel> levels =
              IntStream.rangeClosed(0, scales)
                  .mapToObj(level -> pooling.of(figures, Transform.of(pairs, pair), level))
                  .toList();
          double[] ofScales =
              levels.stream().skip(1).mapToDouble(PooledLevel::groupPValue).toArray();
          int slot = pairs.slot(pair);
          overall[slot] = levels.get(0).groupPValue();
          System.arraycopy(ofScales, 0, byScale, slot * scales, scales);
          ranking.add(
              List.of(
                  Ranking.Entry.of(pair.x(), pair.y(), tests(levels, pair, plateau))
                      .orBy(overall[slot])
                      .orBy(FalseDiscoveries.simes(ofScales))));
        });
    ranked = ranking.finish();
    groupsOverall = new FalseDiscoveries(overall);
    groupsByScale = new FalseDiscoveries(byScale);
    double threshold = groupsByScale.threshold(Ranking.LEVEL);
    differingAtAScale =
        (int)
            IntStream.range(0, byScale.length)
                .filter(at -> byScale[at] <= threshold)
                .map(at -> at / scales)
                .distinct()
                .count();
    inBlocks(
        ranked.pairs().stream()
            .map(pair -> new PairList.Pair(pair.x(), pair.y()))
            .sorted(Comparator.comparingInt(pairs::slot)),
        store,
        1,
        kept::put);
  }

  /** Reads the figures of some pairs, which come in the order of their slots. */
  private void inBlocks(
      Stream<PairList.Pair> wanted,
      SampleStore store,
      int threads,
      BiConsumer<PairList.Pair, float[]> task) {
    List<PairList.Pair> block = new ArrayList<>();
    Runnable work =
        () -> {
          int from = pairs.slot(block.get(0));
          float[][] figures = store.read(from, pairs.slot(block.get(block.size() - 1)) + 1 - from);
          Workers.forEach(
              threads,
              block.size(),
              place -> task.accept(block.get(place), figures[pairs.slot(block.get(place)) - from]));
          block.clear();
        };
    wanted.forEachOrdered(
        pair -> {
          if (!block.isEmpty() && pairs.slot(pair) - pairs.slot(block.get(0)) >= store.block()) {
            work.run();
          }
          block.add(pair);
        });
    work.run();
  }

  private TestedPair tests(
      List<PooledLevel> levels, PairList.Pair pair, Optional<Plateau> plateau) {
    Transform transform = Transform.of(pairs, pair);
    List<Correlation> correlations = new ArrayList<>();
    for (PooledLevel level : levels) {
      MeanTest test = level.test();
      correlations.add(
          new Correlation(
              transform.r(test.value()),
              test.logChance(),
              transform.degreesOfFreedom(test.variance())));
    }
    // A tested pair has the whole maps last.
    Collections.rotate(correlations, -1);
    return TestedPair.of(correlations, false, false, Double.NaN, plateau);
  }

  /** Returns the kept pairs, and counts over all. */
  public Ranking.Ranked ranked() {
    return ranked;
  }

  /** Returns a kept pair: overall at level 0, or else at a scale. */
  public PooledLevel at(PairList.Pair pair, int level) {
    return pooling.of(Objects.requireNonNull(kept.get(pair)), Transform.of(pairs, pair), level);
  }

  /** Returns the group tests of all pairs: overall, or at all scales. */
  public FalseDiscoveries groupTests(boolean byScale) {
    return byScale ? groupsByScale : groupsOverall;
  }

  /** Returns the number of pairs whose groups differ at some scale. */
  public int differingAtAScale() {
    return differingAtAScale;
  }
}

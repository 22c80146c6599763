package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Pools the pairs of a study, and ranks them by their smallest p-value, the groups' included.
 *
 * @param plateau a region of one exact value that two maps share in some sample
 */
public record PairPooling(Pooling pooling, PairList pairs, Optional<Plateau> plateau) {
  /** What a kept pair takes beside its samples' figures. */
  private static final int BYTES_OF_A_ROW = 600;

  /** Returns about how many bytes a kept pair takes. */
  public static double bytesOfAKeptPair(int samples, int scales) {
    return BYTES_OF_A_ROW + (double) samples * SampleFigures.bytesOfASlot(scales);
  }

  /** Ranks the pairs of a store that starts at some slot, and keeps the {@code top} strongest. */
  public Ranking rank(SampleStore store, int firstSlot, int top, int threads) {
    Ranking ranking =
        new Ranking(
            (int) pairs.inSlots(firstSlot, store.slots()).count(),
            top,
            pooling.hasGroups() ? pooling.ladder().size() : 0);
    for (int from = 0; from < store.slots(); from += store.block()) {
      float[][] figures = store.read(from, Math.min(store.block(), store.slots() - from));
      int start = firstSlot + from;
      List<PairList.Pair> block = pairs.inSlots(start, figures.length).toList();
      Workers.forEach(
          threads,
          block.size(),
          place -> {
            PairList.Pair pair = block.get(place);
            ranking.add(List.of(pooled(pair, figures[pairs.slot(pair) - start])));
          });
    }
    return ranking;
  }

  private Ranking.Entry pooled(PairList.Pair pair, float[] figures) {
    Transform transform = Transform.of(pairs, pair);
    List<PooledLevel> levels =
        IntStream.rangeClosed(0, pooling.ladder().size())
            .mapToObj(level -> pooling.of(figures, transform, level))
            .toList();
    double[] ofGroups = new double[pooling.hasGroups() ? levels.size() : 0];
    Arrays.setAll(ofGroups, level -> levels.get(level).groupPValue());
    return Ranking.Entry.of(pair.x(), pair.y(), tests(levels, transform))
        .pooledFrom(figures, ofGroups);
  }

  private TestedPair tests(List<PooledLevel> levels, Transform transform) {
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
}

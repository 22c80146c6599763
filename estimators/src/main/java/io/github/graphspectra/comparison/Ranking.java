package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Keeps the pairs with the strongest evidence, and the p-values of all. Any thread may add one. */
final class Ranking {
  static final double LEVEL = 0.05;

  /** Below this share of white noise's roughness, a map's fine detail may be all slope. */
  private static final double VERY_SMOOTH = 0.05;

  /** Below this share, it is no longer like white noise. */
  private static final double COLOURED = 0.85;

  /** Rounding, which differs between backends, must not order pairs that are equally strong. */
  private static final Comparator<Relation> STRONGEST_FIRST =
      Comparator.<Relation>comparingDouble(pair -> (float) Math.log(pair.evidence()))
          .thenComparingDouble(pair -> (float) -Math.abs(pair.r()))
          .thenComparingLong(Relation::place);

  /**
   * The kept pairs, and counts over all.
   *
   * @param overall the pairs whose q-value is within the level
   * @param atAScale those whose q-value for any scale is
   * @param smoothAtAScaleOnly those among the latter alone that are of very smooth maps
   * @param colouredMapsMatter whether most pairs, or any that were found, are of somewhat smooth
   *     maps
   */
  record Ranked(
      List<Relation> pairs,
      int all,
      int tested,
      int overall,
      int atAScale,
      int smoothAtAScaleOnly,
      boolean colouredMapsMatter) {}

  private record Kept(Relation pair, int slot) {}

  private final int top;
  private final double[] overall;
  private final double[] byScale;
  private final BitSet verySmooth = new BitSet();
  private final BitSet coloured = new BitSet();
  private final PriorityQueue<Kept> kept =
      new PriorityQueue<>(Comparator.comparing(Kept::pair, STRONGEST_FIRST.reversed()));
  private int added;

  Ranking(int pairs, int top) {
    this.top = top;
    overall = new double[pairs];
    byScale = new double[pairs];
  }

  synchronized void add(Relation pair, double roughness) {
    overall[added] = pair.pValue();
    byScale[added] = pair.scalePValue();
    verySmooth.set(added, roughness < VERY_SMOOTH);
    coloured.set(added, roughness < COLOURED);
    kept.add(new Kept(pair, added++));
    if (kept.size() > top) {
      kept.remove();
    }
  }

  Ranked finish() {
    double[] q = FalseDiscoveries.qValues(overall);
    double[] scaleQ = FalseDiscoveries.qValues(byScale);
    return new Ranked(
        kept.stream()
            .map(one -> one.pair().withQValues(q[one.slot()], scaleQ[one.slot()]))
            .sorted(STRONGEST_FIRST)
            .toList(),
        added,
        count(slot -> !Double.isNaN(q[slot])),
        count(slot -> q[slot] <= LEVEL),
        count(slot -> scaleQ[slot] <= LEVEL),
        count(slot -> scaleQ[slot] <= LEVEL && q[slot] > LEVEL && verySmooth.get(slot)),
        2 * coloured.cardinality() > added
            || coloured.stream().anyMatch(slot -> q[slot] <= LEVEL || scaleQ[slot] <= LEVEL));
  }

  private int count(IntPredicate condition) {
    return (int) IntStream.range(0, added).filter(condition).count();
  }
}

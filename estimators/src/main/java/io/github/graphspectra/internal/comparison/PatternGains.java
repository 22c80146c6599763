package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.nullmodel.PatternBasis;
import io.github.graphspectra.internal.nullmodel.PatternGroups;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The share of each spatial pattern's energy that each band passes. On an irregular graph even the
 * broadest reach the fine scales, as a slope turns into detail there.
 */
final class PatternGains {
  /**
   * Filtering every pattern is quick up to so many nodes. Above, a few stand for their neighbours.
   */
  private static final int LARGEST_IN_FULL = 20_000;

  private static final double RUN_GROWTH = 1.4;
  private static final int VALUES_AT_ONCE = 1 << 18;

  private PatternGains() {}

  /** Returns, for each band, the sum over each group of patterns. */
  static double[][] of(
      SpatialPatterns patterns, PatternBasis basis, BandFilters filters, int nodes) {
    int[] standIns = standIns(basis.groups(), nodes);
    int[] filtered = Arrays.stream(standIns).distinct().toArray();
    double[][] gains = new double[filters.bands()][standIns.length];
    int width = FloatBands.WIDTH * Math.max(1, VALUES_AT_ONCE / nodes);
    for (int from = 0; from < filtered.length; from += width) {
      int[] some = Arrays.copyOfRange(filtered, from, Math.min(filtered.length, from + width));
      List<double[]> energies = filters.energies(patterns.columns(basis, some, filters.algebra()));
      for (int band = 0; band < gains.length; band++) {
        for (int i = 0; i < some.length; i++) {
          gains[band][some[i]] = Math.max(0, energies.get(i)[band]);
        }
      }
    }
    return Arrays.stream(gains)
        .map(ofBand -> basis.groups().sums(pattern -> ofBand[standIns[pattern]]))
        .toArray(double[][]::new);
  }

  private static int[] standIns(PatternGroups groups, int nodes) {
    int[] sets = groups.firstOfEachSet();
    int[] standIns = IntStream.range(0, sets[sets.length - 1]).toArray();
    for (int set = 1; set < sets.length && nodes > LARGEST_IN_FULL; set++) {
      int first = sets[set - 1];
      for (int from = first; from < sets[set]; ) {
        int to = Math.min(sets[set], first + (int) (RUN_GROWTH * (from - first)) + 1);
        Arrays.fill(standIns, from, to, (from + to) / 2);
        from = to;
      }
    }
    return standIns;
  }
}

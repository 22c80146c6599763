package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.spark.internal.transport.Parcel;
import java.io.Serializable;
import java.util.List;

/** The ranking of a tile, or of a block of a study's pairs, before its q-values are known. */
final class RankedPart implements Serializable {
  private static final long serialVersionUID = 1;

  /** The p-values of each family of tests, ascending. */
  final double[][] families;

  /** Those of its kept pairs, ascending. */
  final long[] weaknesses;

  /** The names of its maps of which nothing was left. */
  final String[] emptyMaps;

  private final Parcel<Ranking> ranking;

  RankedPart(Ranking ranking, List<String> emptyMaps) {
    families =
        ranking.families().stream().map(FalseDiscoveries::sortedTests).toArray(double[][]::new);
    weaknesses = ranking.weaknesses();
    this.emptyMaps = emptyMaps.toArray(String[]::new);
    this.ranking = new Parcel<>(ranking);
  }

  Ranked finish(List<FalseDiscoveries> amongAll) {
    return ranking.open().finish(amongAll);
  }
}

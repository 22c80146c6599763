package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import java.util.Arrays;
import java.util.Optional;

/** Counts with each node's total made the median total, and then log(1 + x). */
final class ScaledCounts implements RecordValues {
  private static final Remedy AS_THEY_ARE =
      Remedy.without("take the values as they are", Setting.NORMALIZE_COUNTS);

  private final RecordValues counts;
  private final double[] factors;
  private final Source source;

  /** Each total is over {@code maps} maps. */
  ScaledCounts(RecordValues counts, double[] totals, int maps, Source source) {
    this.counts = counts;
    this.source = source;
    double[] sorted = Arrays.stream(totals).filter(total -> total > 0).sorted().toArray();
    if (sorted.length == 0) {
      throw source.error("no node has a total above 0", AS_THEY_ARE);
    }
    if (Arrays.stream(sorted).anyMatch(total -> total != Math.rint(total))) {
      source.warn(
          "its values are not whole numbers, as counts are. If they were normalized or logged already, they now are twice",
          AS_THEY_ARE,
          Remedy.of("name the raw counts, as in FILE#layers/counts"));
    } else if (maps < Provenance.FEWEST_TO_NORMALIZE) {
      source.warn(
          "it has only %s, so with each node's total fixed, one must fall as the others rise"
              .formatted(Wording.count(maps, "map")),
          Remedy.without(
              "compare rates, such as counts by population, instead", Setting.NORMALIZE_COUNTS));
    }
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    factors = Arrays.stream(totals).map(total -> total <= 0 ? 0 : median / total).toArray();
  }

  @Override
  public double get(int record, int slot) {
    return scaled(counts.get(record, slot), record, slot);
  }

  @Override
  public double get(int record, int slot, int entry) {
    return scaled(counts.get(record, slot, entry), record, slot);
  }

  private double scaled(double count, int record, int slot) {
    if (count < 0) {
      throw source.errorAt(place(record, slot), "a count cannot be negative", AS_THEY_ARE);
    }
    return Math.log1p(count * factors[record]);
  }

  @Override
  public boolean isNoData(int record, int slot) {
    return counts.isNoData(record, slot);
  }

  @Override
  public boolean mayHaveGaps(int slot) {
    return counts.mayHaveGaps(slot);
  }

  @Override
  public Optional<DeferredMaps> deferred() {
    return counts.deferred();
  }

  @Override
  public String place(int record, int slot) {
    return counts.place(record, slot);
  }

  @Override
  public Optional<int[]> support(int slot) {
    return counts.support(slot);
  }
}

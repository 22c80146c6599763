package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How many maps are filtered together in a job that has no tiles. No result depends on it.
 *
 * @param heldValues how many doubles the job holds throughout
 * @param keepsFeatures whether the maps of a chunk are encoded
 * @param budget the bytes that were spare before the job
 */
public record Chunking(Question question, double heldValues, boolean keepsFeatures, double budget) {
  /** Returns a first size, before the filters are made, or refuses a job that cannot fit. */
  public int guess() {
    return size(question.likelyScales(), question.isSinglePrecision());
  }

  /** Returns the size for these filters, or refuses the job. */
  public int size(BandFilters filters) {
    return size(filters.scales().count(), filters.areInFloats());
  }

  private int size(int scales, boolean inFloats) {
    BandFilters.Footprint filtering = BandFilters.footprint(question, scales, inFloats);
    int nodes = question.operator().size();
    double ofFeatures = keepsFeatures ? (scales + 1.0) * nodes * Double.BYTES : 0;
    IntToDoubleFunction needed =
        maps ->
            heldValues * Double.BYTES
                + filtering.ofGraph()
                + filtering.ofMaps().applyAsDouble(maps)
                + maps * ofFeatures;
    if (needed.applyAsDouble(1) > budget) {
      throw new InputException(
          MemoryPlan.shortage(
                  String.format(Locale.ROOT, "This job on %,d nodes", nodes),
                  needed.applyAsDouble(1),
                  budget)
              .or(Remedy.of("choose fewer maps"), Remedies.LARGER_HEAP));
    }
    int chunk = filtering.mostMaps();
    while (needed.applyAsDouble(chunk) > budget) {
      chunk = Integer.highestOneBit(chunk - 1);
    }
    return chunk;
  }

  /** Hands over the indices below a count, so many at a time. */
  public static void forEach(int count, int chunk, Consumer<int[]> chunks) {
    for (int from = 0; from < count; from += chunk) {
      chunks.accept(IntStream.range(from, Math.min(count, from + chunk)).toArray());
    }
  }
}

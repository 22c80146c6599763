package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.comparison.MemoryNeeds;
import io.github.graphspectra.internal.comparison.MemoryPlan;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How the work on one graph is cut into tasks that fit the executors.
 *
 * @param chunk the maps that one task filters
 * @param width those of a panel, a multiple of that
 * @param slabBytes how much of each map a tile's task holds at once
 */
record TaskPlan(int chunk, int width, double slabBytes) {
  /** Fetching a map's features takes about as long as testing so many pairs. */
  private static final int PAIRS_OF_A_FETCH = 150;

  /** Larger slabs would save few fetches, and burden the collector. */
  private static final int BLOCKS_OF_A_THREAD = 2;

  /**
   * Plans for a budget of bytes for each of so many tasks, or refuses the job.
   *
   * @param top how many pairs a tile keeps
   */
  static TaskPlan of(PairList pairs, MemoryNeeds needs, int top, double budget, int tasks) {
    // The filters keep their working space for the next chunk, while a tile is tested.
    IntToDoubleFunction ofFilters = needs.filtering().ofMaps();
    double slabBytes = (double) BLOCKS_OF_A_THREAD * needs.threads() * MemoryNeeds.OF_A_BLOCK;
    IntToDoubleFunction ofTile = width -> ofTile(pairs, needs, top, width, slabBytes);
    // Spark's shuffle holds a chunk's features once more.
    IntToDoubleFunction ofChunk =
        maps ->
            ofFilters.applyAsDouble(maps)
                + Math.max(2 * maps * needs.features(), ofTile.applyAsDouble(maps));
    if (ofChunk.applyAsDouble(1) > budget) {
      String task = String.format(Locale.ROOT, "A task on %,d nodes", needs.nodes());
      throw new InputException(
          MemoryPlan.shortage(task, ofChunk.applyAsDouble(1), budget)
              .or(Remedies.LARGER_HEAP, Remedy.of("let fewer tasks share an executor")));
    }
    int chunk = Integer.highestOneBit(needs.filtering().mostMaps());
    while (ofChunk.applyAsDouble(chunk) > budget
        || (chunk > FloatBands.WIDTH && chunk * tasks > pairs.mapCount())) {
      chunk /= 2;
    }
    double spare = budget - ofFilters.applyAsDouble(chunk);
    int step = chunk;
    int width =
        IntStream.iterate(chunk, wider -> wider <= MemoryPlan.WIDEST_PANEL, wider -> wider + step)
            .filter(wider -> ofTile.applyAsDouble(wider) <= spare)
            .mapToObj(wider -> Map.entry(wider, duration(pairs, wider, tasks)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return new TaskPlan(chunk, width, slabBytes);
  }

  /**
   * Returns how long the tiles of a width take, in pairs. Narrow panels are fetched often, and wide
   * ones leave cores idle. Listed pairs count as all among their maps.
   */
  private static double duration(PairList pairs, int width, int tasks) {
    int few = pairs.mapsAtOnce();
    int many = pairs.isOneSet() ? few : pairs.mapCount() - few;
    double panels = ceiling(many, width);
    double wide = Math.min(width, many);
    double high = Math.min(width, few);
    double ofATile = wide * high + PAIRS_OF_A_FETCH * (wide + high);
    if (!pairs.isOneSet()) {
      return ofATile * Math.ceil(panels * ceiling(few, width) / tasks);
    }
    // A panel with itself takes half as long, and those tiles come last.
    double whole = panels * (panels - 1) / 2;
    return ofATile * Math.max(Math.ceil(whole / tasks), Math.ceil(panels * panels / tasks) / 2);
  }

  private static double ofTile(
      PairList pairs, MemoryNeeds needs, int top, int width, double slabBytes) {
    int height = Math.min(width, pairs.mapsAtOnce());
    double tested = Math.min((double) pairs.size(), (double) width * height);
    // The kept pairs are also packed.
    return width * needs.inTile(height)
        + height * needs.inTile(0)
        + (width + height) * (MemoryNeeds.OF_A_MODEL + slabBytes)
        + tested * Ranking.BYTES_OF_A_PAIR
        + 2 * Math.min(top, tested) * Ranking.bytesOfAKeptPair(needs.scales());
  }

  private static int ceiling(int count, int divisor) {
    return (count + divisor - 1) / divisor;
  }
}

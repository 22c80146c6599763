package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.comparison.MemoryNeeds;
import io.github.graphspectra.internal.comparison.MemoryPlan;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * How the work on one graph is cut into tasks that fit the executors. No result depends on it.
 *
 * @param chunk the maps that one task filters
 * @param width those of a panel, a multiple of that
 * @param held those of a tile that stay in the heap; the others wait in a scratch file
 */
record TaskPlan(int chunk, int width, int held) {
  /** With so many tiles for each task that runs at once, few cores wait for the last. */
  private static final int TILES_OF_A_CORE = 4;

  /**
   * Plans for a budget of bytes for each of so many tasks, or refuses the job.
   *
   * @param top how many pairs a tile keeps
   */
  static TaskPlan of(PairList pairs, MemoryNeeds needs, int top, double budget, int tasks) {
    IntToDoubleFunction ofChunk =
        maps -> needs.filtering().ofMaps().applyAsDouble(maps) + maps * needs.features();
    // A tile's task filters too: maps that only it needs, and those of a lost executor.
    IntToDoubleFunction ofTile = width -> ofTile(pairs, needs, top, width);
    double least = ofChunk.applyAsDouble(1) + ofTile.applyAsDouble(1);
    if (least > budget) {
      throw new InputException(
          MemoryPlan.shortage(
                  String.format(Locale.ROOT, "A task on %,d nodes", needs.nodes()), least, budget)
              .or(Remedies.LARGER_HEAP, Remedy.of("let fewer tasks share an executor")));
    }
    int chunk = Integer.highestOneBit(needs.filtering().mostMaps());
    while (chunk > 1 && ofChunk.applyAsDouble(chunk) + ofTile.applyAsDouble(chunk) > budget) {
      chunk /= 2;
    }
    double spare = budget - ofChunk.applyAsDouble(chunk);
    int width = widest(pairs, tasks, chunk);
    while (width > chunk && ofTile.applyAsDouble(width) > spare) {
      width -= chunk;
    }
    // Panels of about one size keep the tiles alike.
    width = multiple(ceiling(pairs.mapsAtOnce(), ceiling(pairs.mapsAtOnce(), width)), chunk);
    return new TaskPlan(
        chunk, width, (int) ((spare - ofTile.applyAsDouble(width)) / needs.features()));
  }

  private static int widest(PairList pairs, int tasks, int chunk) {
    double even = Math.sqrt((double) pairs.size() / TILES_OF_A_CORE / tasks);
    // Listed pairs would leave most of a narrow tile empty, and fetch its maps all the same.
    double dense =
        Math.sqrt((double) pairs.mapCount() * pairs.mapsAtOnce() / 2 / TILES_OF_A_CORE / tasks);
    return multiple(
        (int) Math.max(1, Math.min(MemoryPlan.WIDEST_PANEL, Math.max(even, dense))), chunk);
  }

  private static double ofTile(PairList pairs, MemoryNeeds needs, int top, int width) {
    int height = Math.min(width, pairs.mapsAtOnce());
    double tested = Math.min((double) pairs.size(), (double) width * height);
    // The kept pairs are also packed.
    return (width + height) * (MemoryNeeds.OF_A_MODEL + needs.inTile(0))
        + width * (needs.inTile(height) - needs.inTile(0))
        + tested * Ranking.BYTES_OF_A_PAIR
        + 2 * Math.min(top, tested) * Ranking.bytesOfAKeptPair(needs.scales());
  }

  private static int ceiling(int count, int divisor) {
    return (count + divisor - 1) / divisor;
  }

  private static int multiple(int count, int of) {
    return ceiling(count, of) * of;
  }
}

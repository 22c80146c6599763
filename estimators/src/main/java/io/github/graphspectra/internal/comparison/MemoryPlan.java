package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * How a comparison fits into so many bytes. No result depends on it.
 *
 * @param chunk the maps that are filtered together
 * @param width those of one panel
 * @param held the maps whose features stay in the heap between tiles; others wait in a scratch file
 */
public record MemoryPlan(int chunk, int width, int held) {
  /** Wider panels make the products no faster. */
  public static final int WIDEST_PANEL = 2048;

  private static final double GIGABYTE = 1 << 30;

  /** Returns the plan for a budget that must also hold the graph's model, or refuses the job. */
  public static MemoryPlan of(PairList pairs, MemoryNeeds needs, int top, double budget) {
    int maps = pairs.mapCount();
    double ofTests =
        (double) Ranking.BYTES_OF_A_PAIR * pairs.size()
            + (double) MemoryNeeds.OF_A_MODEL * pairs.mapsAtOnce();
    double ofRows = Math.min(pairs.size(), top) * Ranking.bytesOfAKeptPair(needs.scales());
    double inTile = needs.features() + needs.inTile(Math.min(WIDEST_PANEL, pairs.mapsAtOnce()));
    IntToDoubleFunction ofChunk =
        chunk ->
            needs.filtering().ofMaps().applyAsDouble(chunk)
                + (chunk + Math.min(chunk, pairs.mapsAtOnce())) * inTile;
    double least = ofTests + ofRows + needs.filtering().ofGraph() + ofChunk.applyAsDouble(1);
    double spare = budget - least;
    if (spare < 0 || pairs.size() > Integer.MAX_VALUE - 8) {
      Notice refusal =
          shortage(
              String.format(
                  Locale.ROOT, "Comparing %,d pairs on %,d nodes", pairs.size(), needs.nodes()),
              least,
              budget);
      throw new InputException(
          refusal
              .or(remedies(spare + ofRows > 0, ofTests + ofRows > least / 2))
              .or(Remedies.LARGER_HEAP));
    }
    // Powers of two fill the lanes of the recurrence.
    int chunk = Math.min(needs.filtering().mostMaps(), maps);
    while (ofChunk.applyAsDouble(chunk) - ofChunk.applyAsDouble(1) > spare) {
      chunk = Integer.highestOneBit(chunk - 1);
    }
    spare -=
        needs.filtering().ofMaps().applyAsDouble(chunk)
            - needs.filtering().ofMaps().applyAsDouble(1);
    boolean allFit = spare >= maps * inTile;
    // Maps that pass by a few others gain nothing from wide panels.
    double widest =
        Math.min(
            Math.min(WIDEST_PANEL, Math.max(chunk, pairs.mapsAtOnce())),
            allFit ? maps : Math.max(chunk, 1 + spare / 2 / inTile));
    int width = (int) widest;
    width -= width > chunk && width < maps ? width % chunk : 0;
    int held = allFit ? maps : (int) ((spare - (width - 1) * inTile) / needs.features());
    return new MemoryPlan(chunk, width, held);
  }

  /** Returns the problem of a job that needs more bytes than it has. */
  public static Notice shortage(String job, double needed, double budget) {
    return Notice.of(
        String.format(
            Locale.ROOT,
            "%s needs %.2f GB, and Java has %.2f GB left",
            job,
            needed / GIGABYTE,
            Math.max(0, budget) / GIGABYTE));
  }

  private static Remedy[] remedies(boolean rowsDecide, boolean pairsDecide) {
    if (rowsDecide) {
      return new Remedy[] {Remedy.of("keep only the strongest pairs", Setting.TOP)};
    }
    return pairsDecide
        ? new Remedy[] {
          Remedy.of("choose fewer maps"),
          Remedy.of("compare a few with the rest", Setting.SECOND_MAPS)
        }
        : new Remedy[] {Remedy.of("use a part of the graph")};
  }
}

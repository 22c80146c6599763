package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;

/**
 * How a comparison fits into so many bytes. No result depends on it.
 *
 * @param chunk the maps that are filtered together
 * @param width those of one panel
 * @param held the maps whose features stay in the heap between tiles; others wait in a scratch file
 */
public record MemoryPlan(int chunk, int width, int held) {
  /** Chunks are powers of two, which fill the lanes of the recurrence. */
  private static final int WIDEST_CHUNK = 64;

  private static final int WIDEST_PANEL = 512;

  /** A map's model, and its lag features at one level. */
  private static final int BYTES_OF_A_MODEL = 10_000;

  private static final int MOST_BYTES_OF_LAGS = 70_000;
  private static final double GIGABYTE = 1 << 30;

  /** Returns the plan for a budget that must also hold the graph's model, or refuses the job. */
  public static MemoryPlan of(
      PairList pairs, Question question, int scales, int top, double budget) {
    int nodes = question.operator().size();
    BandFilters.Footprint filtering = BandFilters.footprint(question, scales);
    double vector = (double) nodes * Double.BYTES;
    double ofTests =
        (double) Ranking.BYTES_OF_A_PAIR * pairs.size()
            + (double) BYTES_OF_A_MODEL * pairs.mapCount();
    double ofRows = Math.min(pairs.size(), top) * (256 + 3.0 * Double.BYTES * scales);
    // In a tile, a map also has its rows in a block and its sums with a panel.
    double ofMap =
        (scales + 1) * (vector + Math.min(MOST_BYTES_OF_LAGS, nodes * (nodes + 1000.0) / 10));
    double inTile =
        ofMap + Double.BYTES * (Math.min(nodes, TileSums.ROWS) + 2.0 * (scales + 1) * WIDEST_PANEL);
    double ofFiltering = filtering.ofMap();
    double least = ofTests + ofRows + filtering.ofGraph() + ofFiltering + 2 * inTile;
    double spare = budget - least;
    if (spare < 0 || pairs.size() > Integer.MAX_VALUE - 8) {
      Notice refusal =
          Notice.of(
              String.format(
                  Locale.ROOT,
                  "Comparing %,d pairs on %,d nodes needs %.2f GB, and Java has %.2f GB left",
                  pairs.size(),
                  nodes,
                  least / GIGABYTE,
                  Math.max(0, budget) / GIGABYTE));
      throw new InputException(
          refusal
              .or(remedies(spare + ofRows > 0, ofTests + ofRows > least / 2))
              .or(Remedies.LARGER_HEAP));
    }

    int chunk =
        (int)
            Math.min(
                Math.min(widestChunk(nodes), pairs.mapCount()),
                1 + spare / (ofFiltering + 3 * inTile));
    chunk = chunk < pairs.mapCount() ? Integer.highestOneBit(chunk) : chunk;
    spare -= (chunk - 1) * ofFiltering;
    boolean allFit = spare >= pairs.mapCount() * inTile;
    int width = (int) Math.min(WIDEST_PANEL, allFit ? pairs.mapCount() : 1 + spare / 3 / inTile);
    width -= width > chunk && !allFit ? width % chunk : 0;
    int held = allFit ? pairs.mapCount() : (int) ((spare - 2 * (width - 1) * inTile) / ofMap);
    return new MemoryPlan(chunk, width, held);
  }

  /** On a small graph, narrow chunks would spend their time in calling the backend. */
  private static int widestChunk(int nodes) {
    return Math.max(WIDEST_CHUNK, Math.min(WIDEST_PANEL, (1 << 19) / nodes));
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

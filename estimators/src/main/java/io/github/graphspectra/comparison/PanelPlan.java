package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;

/**
 * How many filtered maps the heap can hold at once. The results do not depend on it.
 *
 * @param chunk the maps that are filtered together
 * @param width those of one panel
 * @param held the panels that are kept while the others pass by
 */
record PanelPlan(int chunk, int width, int held) {
  private static final int WIDEST_CHUNK = 64;

  /** The recurrence advances so many columns for the price of fewer. */
  private static final int LANES = 16;

  private static final int WIDEST_PANEL = 256;

  /** Beside its output, a filter needs about so many vectors for each map. */
  private static final int WORKING_VECTORS = 8;

  /** The lowest modes, twice over while they are refined, and the packed graph. */
  private static final int VECTORS_OF_THE_GRAPH = 110;

  /** Two p-values for each pair, and three arrays while they become q-values. */
  private static final int BYTES_OF_A_TEST = 5 * Double.BYTES;

  private static final double USABLE_SHARE = 0.85;
  private static final double GIGABYTE = 1 << 30;

  /** Refuses a job that would not fit even map by map. */
  static PanelPlan of(PairList pairs, int scales, int top) {
    double vector = (double) pairs.first().nodeCount() * Double.BYTES;
    double ofTests = (double) BYTES_OF_A_TEST * pairs.size();
    double ofRows = Math.min(pairs.size(), top) * (128 + 3.0 * Double.BYTES * scales);
    double ofMap = vector * (scales + 2);
    double ofFiltering = ofMap + WORKING_VECTORS * vector;
    double least = ofTests + ofRows + VECTORS_OF_THE_GRAPH * vector + ofFiltering + 2 * ofMap;
    double spare =
        spareBytes(least + pairs.mapCount() * ofMap + WIDEST_CHUNK * ofFiltering) - least;
    if (spare < 0 || pairs.size() > Integer.MAX_VALUE - 8) {
      Notice refusal =
          Notice.of(
              String.format(
                  Locale.ROOT,
                  "Comparing %,d pairs on %,d nodes needs %.2f GB, and Java has %.2f GB left",
                  pairs.size(),
                  pairs.first().nodeCount(),
                  least / GIGABYTE,
                  Math.max(0, least + spare) / GIGABYTE));
      if (spare + ofRows > 0) {
        refusal = refusal.or(Remedy.of("keep only the strongest pairs", Setting.TOP));
      } else if (ofTests + ofRows > least / 2) {
        refusal =
            refusal.or(
                Remedy.of("choose fewer maps"),
                Remedy.of("compare a few with the rest", Setting.SECOND_MAPS));
      } else {
        refusal =
            refusal.or(
                Remedy.of("use fewer scales", Setting.SCALES),
                Remedy.of("use a part of the graph"));
      }
      throw new InputException(refusal.or(Remedies.LARGER_HEAP));
    }
    int chunk = (int) Math.min(WIDEST_CHUNK, 1 + spare / 3 / ofFiltering);
    chunk -= chunk > LANES ? chunk % LANES : 0;
    double maps = 2 + (spare - (chunk - 1) * ofFiltering) / ofMap;
    int width = (int) Math.min(WIDEST_PANEL, maps >= pairs.mapCount() ? maps : maps / 2);
    return new PanelPlan(chunk, width, (int) Math.max(1, maps / width - 1));
  }

  /** What is in use includes garbage, which is worth collecting only if memory is short. */
  private static double spareBytes(double wanted) {
    if (freeBytes() < wanted) {
      System.gc();
    }
    return freeBytes();
  }

  private static double freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return USABLE_SHARE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }
}

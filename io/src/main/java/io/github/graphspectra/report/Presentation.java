package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.Locale;

/**
 * The choices that shape how an analysis is shown.
 *
 * @param names those of x and y
 */
record Presentation(
    List<String> names, Uncertainty uncertainty, Lazy<Sketch> drawing, List<String> warnings) {
  private static final int LONGEST_WORD = 40;

  /**
   * Returns what sentences call x and y: their names, unless those are alike, long or those of
   * files.
   */
  List<String> words() {
    boolean usable =
        !names.get(0).equals(names.get(1))
            && names.stream()
                .allMatch(
                    name ->
                        name.length() <= LONGEST_WORD
                            && !name.matches(".*\\.\\p{Alpha}\\w{1,3}(#.*)?"));
    return usable ? names : List.of("x", "y");
  }

  Sketch sketch() {
    return drawing.get();
  }

  /** Says that a table keeps only the strongest rows, if it does. */
  static void noteOmissions(Page page, int listed, long all, String rows) {
    if (listed < all) {
      page.paragraph(
          String.format(
              Locale.ROOT,
              "The table keeps the %,d strongest of the %,d %s. The q-values allow for all of them.",
              listed,
              all,
              rows));
    }
  }

  /** Returns the words that say which of several realizations a map shows. */
  static String whichRealization(Signals signals) {
    int count = signals.realizationCount();
    return count == 1 ? "" : " in the first of " + count + " realizations";
  }
}

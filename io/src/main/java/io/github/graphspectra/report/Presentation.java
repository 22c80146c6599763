package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.signal.Signals;
import java.util.List;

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

  /** Returns the words that say which of several realizations a map shows. */
  static String whichRealization(Signals signals) {
    int count = signals.realizationCount();
    return count == 1 ? "" : " in the first of " + count + " realizations";
  }
}

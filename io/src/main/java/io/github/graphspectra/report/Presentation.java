package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.signal.Signals;
import java.util.List;

/**
 * The choices that shape how an analysis is shown.
 *
 * @param names those of x and y
 */
record Presentation(
    List<String> names, Uncertainty uncertainty, Sketch sketch, List<String> warnings) {

  /** Returns the words that say which of several realizations a map shows. */
  static String whichRealization(Signals signals) {
    int count = signals.realizationCount();
    return count == 1 ? "" : " in the first of " + count + " realizations";
  }
}

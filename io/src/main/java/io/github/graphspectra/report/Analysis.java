package io.github.graphspectra.report;

import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.List;

/** What a report is about. */
sealed interface Analysis permits PowerAnalysis, CrossAnalysis {
  Signals x();

  Spectrum spectrum();

  /** Returns the letters by which the findings call the signals. */
  List<String> symbols();

  /** Adds the findings, the warnings and the figures. */
  void describe(Page page, Presentation presentation);
}

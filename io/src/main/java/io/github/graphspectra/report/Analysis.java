package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.report.internal.page.Page;
import java.util.List;
import java.util.Map;

/** What a report is about. */
interface Analysis {
  /** Returns the letters by which the findings call the signals. */
  List<String> symbols();

  /** Returns how much data there is, beside the graph. */
  String extent();

  List<String> warnings();

  /** Returns the rows that the closing table has unless the user gives others. */
  Map<String, String> facts(Uncertainty uncertainty);

  /** Adds the findings, the warnings and the figures. */
  void describe(Page page, Presentation presentation);
}

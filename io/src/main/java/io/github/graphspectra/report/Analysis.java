package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.report.internal.page.Page;
import java.util.List;
import java.util.Map;

/** What a report is about. */
interface Analysis {
  /** Returns the letters by which the findings call the signals. */
  default List<String> symbols() {
    return List.of();
  }

  /** Returns how much data there is, beside the graph. */
  String extent();

  /** Returns false where samples would cover each other at their coordinates. */
  default boolean hasOneSpace() {
    return true;
  }

  List<String> warnings();

  /** Returns the rows that the closing table has unless the user gives others. */
  Map<String, String> facts(Uncertainty uncertainty);

  /** Adds the findings, the warnings and the figures. */
  void describe(Page page, Presentation presentation);
}

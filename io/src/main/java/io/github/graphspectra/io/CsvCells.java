package io.github.graphspectra.io;

import io.github.graphspectra.io.table.LabelText;

/** Spells the cells of the CSV that we write. */
final class CsvCells {
  /** What would end a cell, start a comment or pass for another delimiter. */
  private static final String QUOTED = ",;|\"\t\r\n#%/`{";

  private CsvCells() {}

  static String label(String label) {
    String cell = LabelText.guard(label);
    for (int i = 0; i < cell.length(); i++) {
      if (QUOTED.indexOf(cell.charAt(i)) >= 0 || cell.charAt(i) < ' ' || cell.endsWith(" ")) {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }
}

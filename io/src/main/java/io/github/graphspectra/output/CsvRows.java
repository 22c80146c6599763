package io.github.graphspectra.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.output.internal.RowWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes CSV that reads back unchanged, and in which no spreadsheet finds a formula. */
final class CsvRows implements RowWriter {
  /** What would end a cell, start a comment or pass for another delimiter. */
  private static final String QUOTED = ",;|\"\t\r\n#%/`{";

  private final Writer out;
  private String separator = "";

  CsvRows(List<String> names, Writer out) throws IOException {
    this.out = out;
    for (String name : names) {
      text(name);
    }
    endRow();
  }

  @Override
  public RowWriter text(String text) throws IOException {
    String cell = LabelText.guard(text);
    return cell(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
  }

  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (QUOTED.indexOf(cell.charAt(i)) >= 0 || cell.charAt(i) < ' ') {
        return true;
      }
    }
    return cell.endsWith(" ");
  }

  @Override
  public RowWriter number(double value) throws IOException {
    // The shortest digits, as from Java 19 on, and several times as fast as those of Java 17.
    return cell(Double.isFinite(value) ? NumberOutput.toString(value, true) : "");
  }

  @Override
  public RowWriter count(int value) throws IOException {
    return cell(Integer.toString(value));
  }

  private RowWriter cell(String cell) throws IOException {
    out.append(separator).append(cell);
    separator = ",";
    return this;
  }

  @Override
  public void endRow() throws IOException {
    out.write('\n');
    separator = "";
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}

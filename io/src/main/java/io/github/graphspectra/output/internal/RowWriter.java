package io.github.graphspectra.output.internal;

import java.io.IOException;

/** Takes a table cell by cell, row after row. */
public interface RowWriter {
  RowWriter text(String text) throws IOException;

  /** A number that is not finite is undefined. */
  RowWriter number(double value) throws IOException;

  /** Writes a whole number, with no decimal point. */
  RowWriter count(int value) throws IOException;

  void endRow() throws IOException;

  /** Ends the table, and leaves the writer beneath open. */
  void finish() throws IOException;
}

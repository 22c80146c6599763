package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The first rows of a text, split at one delimiter.
 *
 * @param comments the comments above the first row
 * @param complete whether these are all the rows of the text
 */
record FirstRows(byte delimiter, List<Row> rows, List<Row> comments, boolean complete) {
  private static final int MOST_ROWS = 100;
  private static final int FEWEST_LINES = 8;
  private static final int FIRST_BYTES = 1 << 15;
  private static final int MOST_BYTES = 64 << 20;

  /** The start of a text, which can be split many times and then read again with the rest. */
  static final class Start {
    private final InputStream rest;
    private final Source source;
    private final Decoding decoding;
    private byte[] bytes = new byte[FIRST_BYTES];
    private int length;

    Start(InputStream text, Source source, Decoding decoding) throws IOException {
      this.source = source;
      this.decoding = decoding;
      rest = text;
      length = text.readNBytes(bytes, 0, bytes.length);
      while (length == bytes.length && length < MOST_BYTES && !hasEnoughLines()) {
        bytes = Arrays.copyOf(bytes, 2 * length);
        length += text.readNBytes(bytes, length, length);
      }
    }

    private boolean hasEnoughLines() {
      int lines = 0;
      for (int at = 1; at < length && lines < FEWEST_LINES; at++) {
        boolean starts = RowScanner.isBreak(bytes[at - 1]) && !RowScanner.isBreak(bytes[at]);
        lines += starts && bytes[at] != '#' && bytes[at] != '%' ? 1 : 0;
      }
      return lines == FEWEST_LINES;
    }

    boolean contains(byte character) {
      int at = 0;
      while (at < length && bytes[at] != character) {
        at++;
      }
      return at < length;
    }

    InputStream whole() {
      return new SequenceInputStream(new ByteArrayInputStream(bytes, 0, length), rest);
    }

    FirstRows split(byte delimiter) throws IOException {
      boolean whole = length < bytes.length;
      int end = length;
      while (!whole && end > 0 && !RowScanner.isBreak(bytes[end - 1])) {
        end--;
      }
      if (end == 0 && !whole) {
        Limits.LINE.check(length + 1L, source);
      }
      var scanner = new RowScanner(new ByteArrayInputStream(bytes, 0, end), delimiter, source);
      List<Row> rows = new ArrayList<>();
      List<Row> comments = new ArrayList<>();
      try {
        while (rows.size() < MOST_ROWS && scanner.next()) {
          if (scanner.isBlank(decoding)) {
            continue;
          }
          if (!scanner.isComment()) {
            rows.add(row(scanner));
          } else if (rows.isEmpty() && comments.size() < MOST_ROWS) {
            comments.add(row(scanner));
          }
        }
      } catch (InputException openQuote) {
        // The quote may close after the sample. If not, reading the whole text reports it.
        whole = false;
      }
      return new FirstRows(delimiter, rows, comments, whole && rows.size() < MOST_ROWS);
    }

    private Row row(RowScanner scanner) {
      List<String> cells = new ArrayList<>(scanner.size());
      for (int cell = 0; cell < scanner.size(); cell++) {
        cells.add(LabelText.strip(scanner.text(cell, decoding)));
      }
      return new Row(scanner.line(), cells, scanner.isQuoted(0));
    }
  }
}

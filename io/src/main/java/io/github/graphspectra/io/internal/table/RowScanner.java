package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Splits bytes into rows, and each row into cells that are ranges of one buffer. The buffer is
 * scanned only up to its last line ending, so the inner loops need no other test for its end.
 */
final class RowScanner {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final byte BLANKS = ' ';

  private static final int NEEDS_MORE = -1;
  private static final int NOT_QUOTED = -2;
  private static final byte DOS_END_OF_FILE = 0x1a;

  private final InputStream in;
  private final Source source;
  private final byte delimiter;
  private final boolean[] endsCell = new boolean[256];
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private int filled;
  private boolean exhausted;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int size;
  private int extent;
  private int line;
  private int nextLine = 1;
  private int quotedBreaks;
  private boolean comment;

  RowScanner(InputStream in, byte delimiter, Source source) {
    this.in = in;
    this.delimiter = delimiter;
    this.source = source;
    endsCell['\n'] = true;
    endsCell['\r'] = true;
    endsCell['\t'] = delimiter == BLANKS;
    endsCell[delimiter] = true;
  }

  /** Moves to the next row that is not empty. The cells of a comment are those after its mark. */
  boolean next() throws IOException {
    while (position < limit || refill()) {
      if (!split()) {
        if (!refill()) {
          throw source.error(nextLine, "a quote opens here and never closes. Close or remove it");
        }
      } else if (extent > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean split() {
    size = 0;
    extent = 0;
    quotedBreaks = 0;
    int at = skipCommentMark(skipPadding(position));
    while (true) {
      at = cell(skipPadding(at));
      if (at == NEEDS_MORE) {
        return false;
      }
      if (isBreak(buffer[at])) {
        break;
      }
      at++;
    }
    Limits.LINE.check(at - position, source);
    position = at + (buffer[at] == '\r' && at + 1 < limit && buffer[at + 1] == '\n' ? 2 : 1);

    line = nextLine;
    nextLine += 1 + quotedBreaks;
    return true;
  }

  /** Excel's error values, such as #N/A and #DIV/0!, are cells and not comments. */
  private int skipCommentMark(int from) {
    byte first = buffer[from];
    comment =
        first == '%'
            || first == '#'
            || ((first == '/' || first == '`') && buffer[from + 1] == first);
    if (!comment) {
      return from;
    }
    int end = plainEnd(from);
    if (end - from < 10 && Numbers.isMissing(Numbers.ascii(buffer, from, end))) {
      comment = false;
      return from;
    }
    int at = from;
    while (buffer[at] == first) {
      at++;
    }
    return at;
  }

  /** Adds the cell that starts here, and returns the position of its delimiter or line ending. */
  private int cell(int from) {
    byte first = buffer[from];
    if (first == '"') {
      int end = quotedCell(from);
      if (end != NOT_QUOTED) {
        return end;
      }
    } else if (first == '#' && size > 0 && delimiter == BLANKS && buffer[from + 1] == ' ') {
      return lineEnd(from);
    }
    boolean attributes = first == '{' && (buffer[from + 1] == '\'' || buffer[from + 1] == '"');
    int end = attributes ? lineEnd(from) : first == '(' ? tupleEnd(from) : plainEnd(from);
    int last = end;
    while (last > from && isPadding(buffer[last - 1])) {
      last--;
    }
    if (last > from || delimiter != BLANKS) {
      add(from, last);
    }
    return end;
  }

  private int quotedCell(int from) {
    int breaks = 0;
    for (int at = from + 1; at < limit; at++) {
      if (buffer[at] == '"' && buffer[++at] != '"') {
        int end = delimiter == BLANKS ? at : skipPadding(at);
        if (!endsCell[buffer[end] & 0xff]) {
          return NOT_QUOTED;
        }
        add(from + 1, at - 1);
        quotedBreaks += breaks;
        return end;
      }
      if (isBreak(buffer[at])) {
        if (comment) {
          return NOT_QUOTED;
        }
        breaks += buffer[at] == '\n' && buffer[at - 1] == '\r' ? 0 : 1;
      }
    }
    return NEEDS_MORE;
  }

  private int plainEnd(int from) {
    byte[] bytes = buffer;
    int at = from;
    while (!endsCell[bytes[at] & 0xff]) {
      at++;
    }
    return at;
  }

  /** NetworkX labels the nodes of a grid (0, 1), without quotes. */
  private int tupleEnd(int from) {
    int depth = 0;
    int at = from;
    for (; !isBreak(buffer[at]) && (depth > 0 || !endsCell[buffer[at] & 0xff]); at++) {
      depth +=
          buffer[at] == '(' || buffer[at] == '{'
              ? 1
              : buffer[at] == ')' || buffer[at] == '}' ? -1 : 0;
    }
    return depth == 0 ? at : plainEnd(from);
  }

  private int lineEnd(int from) {
    int at = from;
    while (!isBreak(buffer[at])) {
      at++;
    }
    return at;
  }

  private int skipPadding(int from) {
    int at = from;
    while (isPadding(buffer[at])) {
      at++;
    }
    return at;
  }

  private boolean isPadding(byte b) {
    return b <= ' ' && (b == ' ' || (b == '\t' && delimiter != '\t') || b == DOS_END_OF_FILE);
  }

  static boolean isBreak(byte b) {
    return b == '\n' || b == '\r';
  }

  private void add(int from, int to) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    starts[size] = from;
    ends[size++] = to;
    if (to > from) {
      extent = size;
    }
  }

  /** Reads on until at least one more line is whole, and returns false if there is none. */
  private boolean refill() throws IOException {
    Workers.stopIfInterrupted();
    System.arraycopy(buffer, position, buffer, 0, filled - position);
    filled -= position;
    limit -= position;
    position = 0;
    int before = limit;
    while (limit == before && !exhausted) {
      if (filled > buffer.length / 2) {
        Limits.LINE.check(filled, source);
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      }
      filled += in.readNBytes(buffer, filled, buffer.length - filled);
      exhausted = filled < buffer.length;
      if (exhausted) {
        buffer[filled++] = '\n';
      }
      // A carriage return at the very end may be half of a line ending.
      limit = buffer[filled - 1] == '\r' ? filled - 1 : filled;
      while (limit > before && !isBreak(buffer[limit - 1])) {
        limit--;
      }
    }
    return limit > before;
  }

  byte[] bytes() {
    return buffer;
  }

  int start(int cell) {
    return cell < size ? starts[cell] : 0;
  }

  int end(int cell) {
    return cell < size ? ends[cell] : 0;
  }

  /** Returns the number of cells, with the empty ones at the end. */
  int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int extent() {
    return extent;
  }

  int line() {
    return line;
  }

  boolean isComment() {
    return comment;
  }

  /** Returns whether the row holds only spaces that are quoted or not ASCII. */
  boolean isBlank(Decoding decoding) {
    for (int cell = 0; cell < extent; cell++) {
      if (starts[cell] < ends[cell]
          && (buffer[starts[cell]] > ' ' || !LabelText.strip(text(cell, decoding)).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  boolean isQuoted(int cell) {
    return start(cell) > 0 && buffer[start(cell) - 1] == '"';
  }

  String text(int cell, Decoding decoding) {
    String text = decoding.text(buffer, start(cell), end(cell), limit);
    return isQuoted(cell) ? text.replace("\"\"", "\"") : text;
  }
}

package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kind of a file, told from its first bytes, since names mislead. */
public enum Format {
  /** Rows of cells. */
  TABLE,
  /** Matrix Market. */
  MATRIX_MARKET,
  /** GraphML. */
  GRAPHML,
  /** GML. */
  GML,
  /** A MATLAB file. */
  MAT,
  /** A NumPy array. */
  NPY,
  /** An Excel workbook. */
  XLSX;

  private static final int PEEKED_BYTES = 4096;
  private static final String GML_START =
      "(?m)^\\s*+(\\w++ ++(\"[^\"]*+\"|[-\\d.]++) ++){0,8}graph\\s*\\[";

  /** Returns the format of a stream that supports {@code mark}, and leaves it unread. */
  public static Format of(InputStream bytes, Source source) throws IOException {
    String start = peek(bytes, PEEKED_BYTES);
    if (start.startsWith("\u0093NUMPY")) {
      return NPY;
    }
    if (start.startsWith("\0\1IM", 124) || start.startsWith("MATLAB 7.3 MAT")) {
      return MAT;
    }
    if (start.startsWith("\1\0MI", 124)) {
      return MAT;
    }
    UnreadFormats.refuse(start, source);
    return start.startsWith("PK\3\4")
        ? XLSX
        : ofText(withoutEncodingMarks(start).stripLeading(), source);
  }

  private static Format ofText(String text, Source source) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.startsWith("%") && lower.replace("%", "").strip().startsWith("matrixmarket")) {
      return MATRIX_MARKET;
    }
    if (lower.startsWith("<?xml") || lower.startsWith("<!") || lower.startsWith("<graphml")) {
      return GRAPHML;
    }
    if (lower.contains("[") && Pattern.compile(GML_START).matcher(lower).find()) {
      return GML;
    }
    if (lower.startsWith("*vertices") || lower.startsWith("{") || lower.startsWith("<html")) {
      throw source.error("Pajek, JSON and HTML are not read. Export the data as CSV or GraphML");
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".mtx") || name.endsWith(".mtx.gz")) {
      return MATRIX_MARKET;
    }
    return TABLE;
  }

  /** Keeps the ASCII, so that one test serves for every Unicode encoding. */
  private static String withoutEncodingMarks(String start) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < start.length(); i++) {
      if (start.charAt(i) > 0 && start.charAt(i) < 128) {
        ascii.append(start.charAt(i));
      }
    }
    return ascii.toString();
  }

  static boolean isGzip(InputStream bytes) throws IOException {
    return peek(bytes, 2).equals("\u001f\u008b");
  }

  /** Returns the next bytes, one character for each, and leaves them unread. */
  static String peek(InputStream bytes, int count) throws IOException {
    bytes.mark(count);
    byte[] start = bytes.readNBytes(count);
    bytes.reset();
    return new String(start, ISO_8859_1);
  }
}

package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits GML into brackets, words and quoted strings. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  private final InputStream in;
  private final Source source;
  private final Decoding decoding;
  private final ByteArrayOutputStream token = new ByteArrayOutputStream();
  private int current;
  private int line = 1;
  private boolean quoted;

  GmlTokens(InputStream bytes, Source source, TextOptions options) throws IOException {
    this.source = source;
    decoding = new Decoding(source, options);
    in = decoding.asciiCompatible(bytes);
    current = in.read();
  }

  /** Returns the next token. The end of the file is an error, as the graph has yet to close. */
  String next() throws IOException {
    if (isAtEnd()) {
      throw new EOFException();
    }
    token.reset();
    quoted = current == '"';
    if (quoted) {
      for (advance(); current != '"'; ) {
        keep();
      }
      advance();
    } else if (current == '[' || current == ']') {
      keep();
    } else {
      while (current > ' ' && current != '[' && current != ']' && current != '"') {
        keep();
      }
    }
    String text = decoding.text(token.toByteArray(), 0, token.size());
    return quoted ? ENTITY.matcher(text).replaceAll(entity -> unescape(entity.group(1))) : text;
  }

  private static String unescape(String entity) {
    String text = NAMED.get(entity);
    if (text == null) {
      boolean hexadecimal = entity.startsWith("#x");
      text =
          Character.toString(
              Integer.parseInt(entity.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
    }
    return Matcher.quoteReplacement(text);
  }

  /** Skips blanks and comments, and returns whether nothing follows them. */
  boolean isAtEnd() throws IOException {
    boolean comment = false;
    while (current >= 0 && (comment || current <= ' ' || current == '#')) {
      comment = (comment || current == '#') && current != '\n' && current != '\r';
      advance();
    }
    return current < 0;
  }

  /** Returns whether the token that was just read is this bracket. */
  boolean is(String text, String bracket) {
    return !quoted && text.equals(bracket);
  }

  int line() {
    return line;
  }

  private void keep() throws IOException {
    if (current < 0) {
      throw new EOFException();
    }
    token.write(current);
    Limits.LINE.check(token.size(), source);
    advance();
  }

  private void advance() throws IOException {
    int previous = current;
    current = in.read();
    line += previous == '\n' || (previous == '\r' && current != '\n') ? 1 : 0;
  }
}

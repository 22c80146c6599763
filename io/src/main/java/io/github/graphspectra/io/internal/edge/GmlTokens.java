package io.github.graphspectra.io.internal.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Splits GML into brackets, words and quoted strings. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|[A-Za-z]\\w{1,8});");

  private final InputStream in;
  private final Source source;
  private final Decoding decoding;
  private final ByteArrayOutputStream token = new ByteArrayOutputStream();
  private int current;
  private int line = 1;
  private boolean quoted;

  GmlTokens(InputStream bytes, Source source) throws IOException {
    this.source = source;
    decoding = new Decoding(source, new TextOptions(source.encoding().orElse(UTF_8), '\0'));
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
    return quoted ? ENTITY.matcher(text).replaceAll(entity -> unescape(entity.group())) : text;
  }

  /** GML takes its entities from HTML, which has no name for the apostrophe. */
  private static String unescape(String entity) {
    return Matcher.quoteReplacement(
        entity.equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity));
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

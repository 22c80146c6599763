package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/**
 * What is known of a text file beforehand.
 *
 * @param encoding the encoding of a file that has no byte-order mark and is not UTF-8, or UTF-8 to
 *     guess it
 * @param decimalMark a point, a comma, or 0 to infer it
 * @param expected labels that the text is likely to hold, which help to guess its encoding
 */
public record TextOptions(Charset encoding, char decimalMark, List<String> expected) {
  /** Expects no labels. */
  public TextOptions(Charset encoding, char decimalMark) {
    this(encoding, decimalMark, List.of());
  }

  /** Returns what the user has said of a table, which counts as using it. */
  public static TextOptions of(Source source) {
    return new TextOptions(source.encoding().orElse(UTF_8), source.use(Hint.DECIMAL).orElse('\0'));
  }

  /** Returns these options for a text that is likely to hold these labels. */
  public TextOptions expecting(List<String> labels) {
    return new TextOptions(encoding, decimalMark, labels);
  }
}

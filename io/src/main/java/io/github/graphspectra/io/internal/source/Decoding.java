package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns bytes into text. Unicode encodings show themselves; anything else is in the code page that
 * the user named, or else in Windows-1252.
 */
public final class Decoding {
  private static final int PEEKED_BYTES = 512;

  private final Source source;
  private final Charset codePage;

  /** Prepares to decode one file. */
  public Decoding(Source source, TextOptions options) {
    this.source = source;
    codePage = options.encoding();
  }

  /**
   * Returns a stream in which ASCII stands for itself, with no byte-order mark. Most files are that
   * already, and pass through at no cost.
   */
  public InputStream asciiCompatible(InputStream bytes) throws IOException {
    String start = Format.peek(bytes, PEEKED_BYTES);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      bytes.skipNBytes(3);
      return bytes;
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return new Transcoded(bytes, Charset.forName("UTF-32"));
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      bytes.skipNBytes(2);
      return new Transcoded(bytes, start.charAt(0) == 0xff ? UTF_16LE : UTF_16BE);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length() / 5) {
      return new Transcoded(bytes, zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }
    if (zeros[0] + zeros[1] > 0) {
      throw source.error(
          "this is not text, nor MAT v5, .npy or .xlsx. Export the data in one of those forms");
    }
    return bytes;
  }

  /** Returns XML as characters, in the encoding that it declares. Faulty bytes are an error. */
  public Reader xml(InputStream bytes) throws IOException {
    InputStream text = new BufferedInputStream(asciiCompatible(bytes));
    Matcher declared =
        Pattern.compile("^<\\?xml[^>]*encoding=.(\\p{Alpha}[\\w-]*)")
            .matcher(Format.peek(text, PEEKED_BYTES));
    String name = declared.find() ? declared.group(1).toUpperCase(Locale.ROOT) : "UTF-8";
    boolean unicode = name.startsWith("UTF") || !Charset.isSupported(name);
    return new InputStreamReader(text, (unicode ? UTF_8 : Charset.forName(name)).newDecoder());
  }

  /** Returns the text of some bytes of an {@link #asciiCompatible} stream. */
  public String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    byte[] encoded = text.getBytes(UTF_8);
    if (Arrays.equals(encoded, 0, encoded.length, bytes, from, to)) {
      return text;
    }
    return codePage.equals(UTF_8)
        ? guess(bytes, from, to)
        : new String(bytes, from, to - from, codePage);
  }

  private String guess(byte[] bytes, int from, int to) {
    source.warn(
        "the text is not UTF-8 and was read as Windows-1252. If names look wrong, give the code"
            + " page with --encoding");
    char[] text = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < text.length; i++) {
      // Five bytes have no character, and labels that differ in them must stay different.
      text[i] = text[i] == '\ufffd' ? (char) (bytes[from + i] & 0xff) : text[i];
    }
    return new String(text);
  }

  /** Text of a wide encoding, as UTF-8. */
  private static final class Transcoded extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 13];
    private InputStream chunk = InputStream.nullInputStream();

    Transcoded(InputStream bytes, Charset encoding) {
      reader = new InputStreamReader(bytes, encoding);
    }

    @Override
    public int read() throws IOException {
      return fill() ? chunk.read() : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return fill() ? chunk.read(target, offset, length) : -1;
    }

    private boolean fill() throws IOException {
      if (chunk.available() > 0) {
        return true;
      }
      int count = reader.read(characters, 0, characters.length - 1);
      if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
        count += Math.max(0, reader.read(characters, count, 1));
      }
      if (count > 0) {
        chunk = new ByteArrayInputStream(new String(characters, 0, count).getBytes(UTF_8));
      }
      return count > 0;
    }
  }
}

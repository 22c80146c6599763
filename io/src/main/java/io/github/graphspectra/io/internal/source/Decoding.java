package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text. Unicode encodings show themselves; anything else is in the code page that
 * the user named, or else in the one that is guessed from the first bytes beyond ASCII.
 */
public final class Decoding {
  private static final int PEEKED_BYTES = 512;
  private static final int SAMPLED_BYTES = 1 << 16;

  private final Source source;
  private final TextOptions options;

  /** The encoding of what is not UTF-8, once some text has shown it. */
  private @Nullable Charset codePage;

  private boolean mostlyUtf8;

  /** Prepares to decode one file. */
  public Decoding(Source source, TextOptions options) {
    this.source = source;
    this.options = options;
  }

  /**
   * Returns a stream in which ASCII stands for itself, with no byte-order mark. Most files are that
   * already, and pass through at no cost.
   */
  public InputStream asciiCompatible(InputStream bytes) throws IOException {
    InputStream text = withoutWideUnicode(bytes, source);
    if (text instanceof Transcoded) {
      mostlyUtf8 = true;
      return text;
    }
    bytes.mark(SAMPLED_BYTES);
    byte[] sample = bytes.readNBytes(SAMPLED_BYTES);
    bytes.reset();
    int end = sample.length;
    while (sample.length == SAMPLED_BYTES && end > 0 && sample[end - 1] < 0) {
      end--;
    }
    if (new String(sample, 0, end, US_ASCII).indexOf('\ufffd') < 0) {
      return bytes;
    }
    Charset legacy = settle(Arrays.copyOf(sample, end));
    if (mostlyUtf8 || !isMultiByte(legacy)) {
      return bytes;
    }
    // The second byte of a character may look like a delimiter.
    warnOfGuess(legacy);
    mostlyUtf8 = true;

    return new Transcoded(
        isNamed()
            ? new InputStreamReader(bytes, legacy)
            : new InputStreamReader(bytes, legacy.newDecoder()));
  }

  private static InputStream withoutWideUnicode(InputStream bytes, Source source)
      throws IOException {
    String start = Format.peek(bytes, PEEKED_BYTES);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      bytes.skipNBytes(3);
      return bytes;
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return new Transcoded(new InputStreamReader(bytes, Charset.forName("UTF-32")));
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      bytes.skipNBytes(2);
      return new Transcoded(
          new InputStreamReader(bytes, start.charAt(0) == 0xff ? UTF_16LE : UTF_16BE));
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    Charset wide = zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    if (Math.abs(zeros[0] - zeros[1]) > start.length() / 5
        && isText(new String(start.getBytes(ISO_8859_1), wide))) {
      return new Transcoded(new InputStreamReader(bytes, wide));
    }
    if (!isText(start)) {
      throw source.error(
          "this is not text, nor MAT v5, .npy or .xlsx. Export the data in one of those forms");
    }
    return bytes;
  }

  /** Text has no zero, and hardly any other control character but its blanks. */
  private static boolean isText(String start) {
    long controls = start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return start.indexOf('\0') < 0 && controls <= 2 + start.length() / 50;
  }

  /** Returns XML as characters, in the encoding that it declares. Faulty bytes are an error. */
  public static Reader xml(InputStream bytes, Source source) throws IOException {
    InputStream narrow = withoutWideUnicode(bytes, source);
    InputStream text = new BufferedInputStream(narrow);
    Matcher declared =
        Pattern.compile("^<\\?xml[^>]*encoding=.(\\p{Alpha}[\\w-]*)")
            .matcher(Format.peek(text, PEEKED_BYTES));
    if (!declared.find()) {
      return new InputStreamReader(
          text,
          (narrow instanceof Transcoded ? UTF_8 : source.encoding().orElse(UTF_8)).newDecoder());
    }
    String name = declared.group(1).toUpperCase(Locale.ROOT);
    boolean unicode = name.startsWith("UTF") || !Charset.isSupported(name);
    return new InputStreamReader(text, (unicode ? UTF_8 : Charset.forName(name)).newDecoder());
  }

  /** Returns the text of some bytes that stand alone. */
  public String text(byte[] bytes, int from, int to) {
    return text(bytes, from, to, to);
  }

  /**
   * Returns the text of some bytes of an {@link #asciiCompatible} stream.
   *
   * @param known the end of the bytes that follow them, which help to guess a code page
   */
  public String text(byte[] bytes, int from, int to, int known) {
    String text = new String(bytes, from, to - from, UTF_8);
    boolean isValid = text.indexOf('\ufffd') < 0;
    if (isValid && (mostlyUtf8 || text.length() == to - from)) {
      return text;
    }
    Charset legacy = codePage == null ? settle(Arrays.copyOfRange(bytes, from, known)) : codePage;
    if (!isMultiByte(legacy) || mostlyUtf8) {
      byte[] encoded = text.getBytes(UTF_8);
      if (Arrays.equals(encoded, 0, encoded.length, bytes, from, to)) {
        return text;
      }
    }
    warnOfGuess(legacy);
    if (legacy.equals(CodePages.WESTERN)) {
      return mixed(ByteBuffer.wrap(bytes, from, to - from));
    }
    String decoded = new String(bytes, from, to - from, legacy);
    // Labels that differ in bytes with no character must stay different.
    return decoded.indexOf('\ufffd') < 0 ? decoded : new String(bytes, from, to - from, ISO_8859_1);
  }

  private Charset settle(byte[] sample) {
    String asUtf8 = new String(sample, UTF_8);
    long faulty = asUtf8.chars().filter(c -> c == '\ufffd').count();
    mostlyUtf8 = 2 * faulty <= asUtf8.chars().filter(c -> c > 127).count();
    if (isNamed()) {
      mostlyUtf8 = faulty == 0;
      codePage = CodePages.meant(options.encoding());
    } else {
      codePage = mostlyUtf8 ? CodePages.WESTERN : CodePages.guess(sample, options.expected());
    }
    return codePage;
  }

  private boolean isNamed() {
    return !options.encoding().equals(UTF_8);
  }

  private static boolean isMultiByte(Charset codePage) {
    return !codePage.canEncode() || codePage.newEncoder().maxBytesPerChar() > 1;
  }

  private void warnOfGuess(Charset legacy) {
    if (!isNamed()) {
      String name = legacy.name().replaceFirst("^(x-)?windows", "Windows");
      source.doubt(
          (mostlyUtf8 ? "some bytes are not UTF-8 and were" : "the text is not UTF-8 and was")
              + " read as "
              + name,
          Remedy.of("give the code page if names look wrong", Setting.ENCODING));
    }
  }

  /** Reads what is UTF-8 as that, so that one stray byte spoils no other accent. */
  private static String mixed(ByteBuffer bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(bytes, text, true).isError()) {
      byte stray = bytes.get();
      char western = new String(new byte[] {stray}, CodePages.WESTERN).charAt(0);
      // Five bytes have no character, and labels that differ in them must stay different.
      text.put(western == '\ufffd' ? (char) (stray & 0xff) : western);
    }
    return text.flip().toString();
  }
}

package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.Core;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.io.spi.InputFile;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the encoding of a dBase table: in its .cpg file, or else in a byte of its header. */
final class DbaseText {
  private static final int LONGEST_NAME = 64;

  /** The usual language drivers. 0x57 means "the machine's own", and so says nothing. */
  private static final Map<Integer, String> CODE_PAGES =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x03, "1252"),
          Map.entry(0x13, "932"),
          Map.entry(0x26, "866"),
          Map.entry(0x4d, "936"),
          Map.entry(0x4e, "949"),
          Map.entry(0x4f, "950"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0xc8, "1250"),
          Map.entry(0xc9, "1251"),
          Map.entry(0xca, "1254"),
          Map.entry(0xcb, "1253"));

  private DbaseText() {}

  /** The user's word comes first. With none from anyone, text is decoded as a table's is. */
  static Function<byte[], String> decoder(InputFile file, int languageDriver) {
    return file.encoding()
        .or(
            () ->
                Siblings.withExtension(file, "cpg").flatMap(page -> charset(page.start().strip())))
        .or(() -> charset(CODE_PAGES.getOrDefault(languageDriver, "")))
        .<Function<byte[], String>>map(charset -> bytes -> new String(bytes, charset))
        .orElseGet(() -> Core.decoder(file));
  }

  private static Optional<Charset> charset(String stated) {
    String name =
        stated
            .replaceFirst("(?i)^(ANSI|OEM) *", "")
            .replaceFirst("^8859-?", "ISO-8859-")
            .replace("65001", "UTF-8");
    return Stream.of("windows-" + name, "cp" + name, name)
        .filter(
            candidate ->
                name.length() < LONGEST_NAME
                    && name.matches("\\p{Alnum}[\\w-]*")
                    && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }
}

package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the encoding of a dBase table: in its .cpg file, or else in a byte of its header. */
final class DbaseText {
  private static final int LONGEST_NAME = 64;

  /**
   * Each code page, and the language drivers that stand for it, in hexadecimal. The driver 57 means
   * "the machine's own", and so says nothing.
   */
  private static final String LANGUAGE_DRIVERS =
      """
      437 01 09 0b 0d 0f 11 15 18 19 1b
      737 6a 86
      850 02 0a 0e 10 12 14 16 1a 1d 25 37
      852 1f 22 23 40 64 87
      857 6b 88
      860 24
      861 67
      863 1c 6c
      865 08 17 66
      866 26 65
      874 50 7c
      932 13 7b
      936 4d 7a
      949 4e 79
      950 4f 78
      1250 c8
      1251 c9
      1252 03 58 59
      1253 cb
      1254 ca
      1255 7d
      1256 7e
      1257 cc
      MacRoman 04
      MacCyrillic 96
      MacCentralEurope 97
      MacGreek 98
      Kamenicky 68
      Mazovia 69
      """;

  private DbaseText() {}

  /** The user's word comes first. With none from anyone, text is decoded as a table's is. */
  static Function<byte[], String> decoder(InputFile file, int languageDriver) {
    List<String> stated =
        Stream.concat(
                Siblings.withExtension(file, "cpg")
                    .map(page -> page.start().replaceFirst("^\\P{ASCII}+", "").strip())
                    .stream(),
                codePage(languageDriver).stream())
            .filter(name -> !name.isEmpty())
            .toList();
    Optional<Charset> charset =
        file.encoding()
            .or(() -> stated.stream().flatMap(name -> charset(name).stream()).findFirst());
    if (charset.isEmpty() && !stated.isEmpty()) {
      file.warn(
          "its code page, %s, is not read, so any accents were guessed"
              .formatted(Wording.quote(stated.get(0))));
    }
    return charset
        .<Function<byte[], String>>map(known -> bytes -> new String(bytes, known))
        .orElseGet(() -> IoParsers.decoder(file));
  }

  private static Optional<String> codePage(int languageDriver) {
    return LANGUAGE_DRIVERS
        .lines()
        .filter(line -> line.contains(" %02x".formatted(languageDriver)))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .findFirst();
  }

  private static Optional<Charset> charset(String stated) {
    String name =
        stated
            .replaceFirst("(?i)^(ANSI|OEM) *", "")
            .replaceFirst("(?i)^(ISO.?)?8859.??(?=\\d+$)|^2859(?=\\d$)", "ISO-8859-")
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

package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final String CANDIDATES =
      "windows-1252 windows-1251 x-windows-949 GB18030 windows-31j Big5 EUC-JP KOI8-R IBM866 windows-1250"
          + " ISO-8859-2 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 x-windows-874 x-MacRoman IBM850";

  /** What Windows means by these names, as Python and R do. */
  private static final Map<String, String> WINDOWS_FORMS =
      Map.of(
          "EUC-KR",
          "x-windows-949",
          "x-IBM949",
          "x-windows-949",
          "x-IBM950",
          "x-windows-950",
          "GB2312",
          "GBK");

  private static final Pattern WORD = Pattern.compile("[@-\\xff]+");
  private static final int MOST_LABELS = 200;
  private static final int SEARCHED_LABELS = 100_000;
  private static final int ENOUGH_BYTES = 4096;

  private CodePages() {}

  /** Returns the code page that a user means by naming this one. */
  static Charset meant(Charset named) {
    return supported(WINDOWS_FORMS.get(named.name())).orElse(named);
  }

  /** Returns the code page in which the text has most of these labels, or else the likeliest. */
  static Charset guess(byte[] text, List<String> expected) {
    List<String> labels =
        expected.stream()
            .limit(SEARCHED_LABELS)
            .filter(label -> label.chars().anyMatch(c -> c > 127))
            .limit(MOST_LABELS)
            .toList();
    Charset best = detect(foreignWords(text));
    long most = found(labels, text, best);
    for (String name : labels.isEmpty() ? List.<String>of() : List.of(CANDIDATES.split(" "))) {
      Charset candidate = supported(name).orElse(best);
      long found = found(labels, text, candidate);
      if (found > most) {
        best = candidate;
        most = found;
      }
    }
    return best;
  }

  private static long found(List<String> labels, byte[] text, Charset codePage) {
    return labels.stream().filter(new String(text, codePage)::contains).count();
  }

  /**
   * Returns the words with bytes beyond ASCII, a byte to a character, since numbers tell nothing.
   */
  private static String foreignWords(byte[] text) {
    return WORD.matcher(new String(text, ISO_8859_1))
        .results()
        .map(word -> word.group())
        .filter(word -> word.chars().anyMatch(c -> c > 127))
        .collect(Collectors.joining(" "));
  }

  /** The detector is made for prose, so for a few names its answer must also spell words. */
  private static Charset detect(String words) {
    long high = words.chars().filter(c -> c > 127).count();
    long all = words.chars().filter(c -> c != ' ').count();
    // Latin scripts have a few accents among plain letters.
    if (high < 4 || 2 * high < all || !words.matches("(?s).*([\\x81-\\x9f]|[\\x80-\\xff]{4}).*")) {
      return WESTERN;
    }
    byte[] bytes = words.getBytes(ISO_8859_1);
    String repeated = (words + " ").repeat(1 + ENOUGH_BYTES / words.length());
    return Stream.of(
            ask(bytes), "windows-1251", ask(repeated.getBytes(ISO_8859_1)), "x-windows-949")
        .flatMap(name -> supported(name).stream())
        .map(CodePages::meant)
        .filter(codePage -> spellsWords(new String(bytes, codePage)))
        .findFirst()
        .orElse(WESTERN);
  }

  private static String ask(byte[] text) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(text);
    detector.dataEnd();
    String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "unknown");
    return switch (name) {
      case "SHIFT_JIS" -> "windows-31j";
      case "ISO-8859-7" -> "windows-1253";
      // Capitals in Windows-1251 are small letters in KOI8-R, which is far rarer.
      case "KOI8-R" ->
          new String(text, ISO_8859_1).chars().anyMatch(c -> c >= 0xe0) ? name : "unknown";
      case "MACCYRILLIC", "EUC-TW" -> "unknown";
      default -> name;
    };
  }

  /** A wrong code page gives gaps, symbols, and capitals within words. */
  private static boolean spellsWords(String text) {
    int foreign = 0;
    int odd = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > 127) {
        foreign++;
        boolean isOddCapital =
            at > 0 && Character.isUpperCase(c) && Character.isLowerCase(text.charAt(at - 1));
        odd +=
            isOddCapital || !(Character.isLetter(c) || "№«»–—°・、。（）\u3000".indexOf(c) >= 0) ? 1 : 0;
      }
    }
    return text.indexOf('\ufffd') < 0 && 10 * odd <= foreign;
  }

  private static Optional<Charset> supported(@Nullable String name) {
    return Optional.ofNullable(name).filter(Charset::isSupported).map(Charset::forName);
  }
}

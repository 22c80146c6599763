package io.github.graphspectra.io.internal.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The months' names and abbreviations in some languages. Where two differ, the first counts. */
final class MonthNames {
  private static final Map<String, Integer> NUMBERS = numbers();

  private MonthNames() {}

  /** Returns the month's number from 1 to 12, or 0 if the word names none. */
  static int number(String word) {
    return NUMBERS.getOrDefault(key(word), 0);
  }

  private static Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mär", 3, "mrz", 3));
    for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "pl", "ru")) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
          numbers.putIfAbsent(
              key(month.getDisplayName(style, Locale.forLanguageTag(language))), month.getValue());
        }
      }
    }
    return numbers;
  }

  private static String key(String word) {
    return word.toLowerCase(Locale.ROOT).replace(".", "");
  }
}

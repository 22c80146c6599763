package io.github.graphspectra.io.table;

import java.util.List;
import java.util.StringJoiner;

/** Puts counts and users' text into messages, short and safe to print. */
public final class Wording {
  private static final int MOST_CHARACTERS = 60;
  private static final int MOST_ITEMS = 6;

  private Wording() {}

  /** Returns "1 node" or "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the text in quotes. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** Returns the start of the text, without the control characters that a terminal would obey. */
  public static String shorten(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MOST_CHARACTERS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return text.length() > MOST_CHARACTERS ? shown + "..." : shown.toString();
  }

  /** Returns the first few items, and the number of the rest. */
  public static String list(List<String> items) {
    StringJoiner shown = new StringJoiner(", ");
    for (String item : items.subList(0, Math.min(items.size(), MOST_ITEMS))) {
      shown.add(shorten(item));
    }
    int rest = items.size() - MOST_ITEMS;
    return rest > 0 ? shown + " and " + rest + " more" : shown.toString();
  }
}

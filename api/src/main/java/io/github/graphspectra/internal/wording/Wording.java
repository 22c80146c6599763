package io.github.graphspectra.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Puts numbers and users' text into messages: short, safe to print, and alike in any locale. */
public final class Wording {
  private static final int MOST_CHARACTERS = 60;
  private static final int MOST_ITEMS = 6;

  private Wording() {}

  /** Returns "1 node" or "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a number to three significant digits. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** Returns a number to so many significant digits, with an exponent if it is extreme. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e6)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** Returns a frequency to three decimals, or to four digits where the weights' unit is odd. */
  public static String frequency(double value) {
    double size = Math.abs(value);
    return size >= 0.1 && size < 100 ? String.format(Locale.ROOT, "%.3f", value) : number(value, 4);
  }

  /** Returns "5%" for 0.05. */
  public static String percent(double share) {
    return number(100 * share, 4) + "%";
  }

  /** Returns "= 0.012" or "< 0.001", to follow a p or a q. */
  public static String chance(double value) {
    return value < 0.001 ? "< 0.001" : "= " + number(value, 2);
  }

  /** Says how x and y go together where their cross-spectrum has the sign of this value. */
  public static String relation(double value, String x, String y) {
    return (value < 0 ? "%2$s falls where %1$s rises" : "%s and %s rise and fall together")
        .formatted(x, y);
  }

  /** Returns "wavelengths of 40 to 80 km". The unit may be empty, and the longest infinite. */
  public static String wavelengths(double shortest, double longest, String unit) {
    String from = number(shortest, 2);
    String range =
        Double.isInfinite(longest)
            ? "wavelengths above " + from
            : from.equals(number(longest, 2))
                ? "a wavelength of " + from
                : "wavelengths of " + from + " to " + number(longest, 2);
    return (range + " " + unit).strip();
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

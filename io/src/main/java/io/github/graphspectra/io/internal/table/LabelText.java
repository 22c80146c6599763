package io.github.graphspectra.io.internal.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** The one spelling of a label, and the apostrophe that keeps a label as text in a spreadsheet. */
public final class LabelText {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  /** 7.0 from pandas, 7.000e+00 from NumPy and 1e+05 from R. 2E3 and 007 are names. */
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,18})([.,]0{0,2}|\\.\\d{1,30})?([eE]\\+\\d\\d?)?");

  private LabelText() {}

  /** Returns the label that a cell stands for. */
  public static String read(String cell) {
    return isGuarded(cell) ? cell.substring(1) : canonical(cell);
  }

  /** Returns a cell that no spreadsheet runs as a formula and that {@link #read} turns back. */
  public static String guard(String label) {
    return needsGuard(label) ? "'" + label : label;
  }

  /** A name such as 's-Hertogenbosch keeps its apostrophe. */
  private static boolean isGuarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1));
  }

  private static boolean needsGuard(String label) {
    int start = 0;
    while (start < label.length() && label.charAt(start) == '\'') {
      start++;
    }
    String bare = label.substring(start);
    boolean formula = !bare.isEmpty() && FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0;
    return (formula && !isInteger(bare)) || !canonical(bare).equals(bare);
  }

  /** Strips the text, composes its accents and writes a whole number without decimals. */
  public static String canonical(String text) {
    String label = strip(text);
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) > 127) {
        String narrow = Numbers.narrow(label);
        return isInteger(narrow)
            ? narrow
            : Normalizer.normalize(label.replace('\u00a0', ' '), Normalizer.Form.NFC);
      }
    }
    if (label.isEmpty() || label.charAt(0) > '9' || isInteger(label)) {
      return label;
    }
    if (!DECIMAL.matcher(label).matches()) {
      return label;
    }
    BigDecimal number = new BigDecimal(label.replace(',', '.')).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : label;
  }

  /** Returns whether the label is an integer of up to 18 digits, written as Java writes it. */
  public static boolean isInteger(String label) {
    int first = label.startsWith("-") ? 1 : 0;
    int digits = label.length() - first;
    boolean valid = digits > 0 && digits <= 18 && (label.charAt(first) != '0' || label.equals("0"));
    for (int i = first; i < label.length() && valid; i++) {
      valid = label.charAt(i) >= '0' && label.charAt(i) <= '9';
    }
    return valid;
  }

  /** Strips spaces of every kind, also those that do not break or show. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }
}

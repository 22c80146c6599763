package io.github.graphspectra.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a summary shows them, the same in every locale. */
public final class Words {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Words() {}

  /** Returns, for example, "1 node" or "22 nodes". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a number to three significant digits. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e6)
        ? BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%.2e", value);
  }

  /** Returns a frequency to three decimals, or to three digits where the weights' unit is odd. */
  public static String frequency(double value) {
    double size = Math.abs(value);
    return size >= 0.1 && size < 1e4 ? String.format(Locale.ROOT, "%.3f", value) : rounded(value);
  }
}

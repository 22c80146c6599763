package io.github.graphspectra.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of numbers and of missing values. Every result is correctly rounded. */
public final class Numbers {
  /**
   * Up to here, the digits and the power of ten are exact doubles, so their quotient rounds well.
   */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Set<String> MISSING =
      Set.of(
          ("|na|n/a|n.a.|nan|-nan|+nan|<na>|null|none|nil|missing|\\n|.|..|-|--|?|\u2013|\u2014"
                  + "|#n/a|#na|#nv|#div/0!|#value!|#num!|#ref!|#null!|#name?")
              .split("\\|"));

  private Numbers() {}

  /** Returns whether the text is a usual spelling of a missing value. */
  public static boolean isMissing(String text) {
    return MISSING.contains(LabelText.strip(text).toLowerCase(Locale.ROOT));
  }

  /** Returns whether the text is a usual spelling of infinity, with or without a sign. */
  public static boolean isInfinity(String text) {
    String bare = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    return bare.equalsIgnoreCase("inf")
        || bare.equalsIgnoreCase("infinity")
        || bare.equals("\u221e");
  }

  /** Returns whether the text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text));
  }

  /** Returns whether the text is a number, but not a whole one. */
  public static boolean isFraction(String text) {
    return Math.abs(parse(text)) % 1 > 0;
  }

  /** Returns the number with a decimal point, or failing that with a decimal comma, or NaN. */
  public static double parse(String text) {
    double value = parse(text, '.');
    return Double.isNaN(value) && text.indexOf(',') >= 0 ? parse(text, ',') : value;
  }

  /** Also reads grouped digits, a typographic minus, Fortran's exponent, and true and false. */
  static double parse(String text, char mark) {
    String bare = narrow(LabelText.strip(text)).replace('\u2212', '-');
    if (bare.equalsIgnoreCase("true") || bare.equalsIgnoreCase("false")) {
      return bare.equalsIgnoreCase("true") ? 1 : 0;
    }
    double value = plain(bare.getBytes(ISO_8859_1), mark);
    if (Double.isNaN(value) && !bare.isEmpty() && bare.charAt(0) <= '9') {
      return plain(Rare.ungrouped(bare, mark).getBytes(ISO_8859_1), mark);
    }
    return value;
  }

  /** East Asian text may have digits, signs and points of full width. */
  static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '\uff01' && characters[i] <= '\uff5e') {
        characters[i] = (char) (characters[i] - '\uff01' + '!');
      }
    }
    return new String(characters);
  }

  private static double plain(byte[] bytes, char mark) {
    return plain(bytes, 0, bytes.length, mark);
  }

  /** Reads a sign, digits, a decimal mark and an exponent, and returns NaN for anything else. */
  static double plain(byte[] bytes, int from, int to, char mark) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int markAt = -1;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
      } else if (bytes[at] == mark && markAt < 0 && mark != 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int digits = at - first - (markAt < 0 ? 0 : 1);
    if (digits == 0) {
      return Double.NaN;
    }
    if (at < to || digits > EXACT_DIGITS) {
      return at == to || isExponent(bytes, at, to) ? general(bytes, from, to, markAt) : Double.NaN;
    }
    double value = mantissa / POWERS_OF_TEN[markAt < 0 ? 0 : to - markAt - 1];
    return negative ? -value : value;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int first = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? 2 : 1;
    boolean valid = (bytes[from] == 'e' || bytes[from] == 'E') && from + first < to;
    for (int at = from + first; at < to && valid; at++) {
      valid = bytes[at] >= '0' && bytes[at] <= '9';
    }
    return valid;
  }

  private static double general(byte[] bytes, int from, int to, int markAt) {
    if (markAt < 0 || bytes[markAt] == '.') {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
    byte[] pointed = Arrays.copyOfRange(bytes, from, to);
    pointed[markAt - from] = '.';
    return JavaDoubleParser.parseDouble(pointed);
  }

  /** Returns the value of up to 18 digits with no leading zero, or -1 for anything else. */
  static long natural(byte[] bytes, int from, int to) {
    if (from == to || to - from > 18 || (bytes[from] == '0' && to - from > 1)) {
      return -1;
    }
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, ISO_8859_1);
  }

  /** Spellings that most files never need, so their patterns are compiled on first use. */
  private static final class Rare {
    private static final Pattern GROUPED =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([., '\u2019\u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,6}(?:[.,]\\d*)?");
    private static final Pattern FORTRAN = Pattern.compile("(?<=\\d)[dD](?=[-+]\\d)");

    static String ungrouped(String text, char mark) {
      var grouped = GROUPED.matcher(text);
      return grouped.matches() && grouped.group(1).charAt(0) != mark
          ? text.replace(grouped.group(1), "")
          : FORTRAN.matcher(text).replaceFirst("e");
    }
  }
}

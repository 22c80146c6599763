package io.github.graphspectra.testing;

import java.util.Locale;

/** The size of the simulations: quick for the tests, or with -Dcalibration=full for the manual. */
public final class Effort {
  public static final boolean FULL = "full".equals(System.getProperty("calibration"));

  private Effort() {}

  /** Prints a row of one of the manual's tables. */
  public static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

package io.github.graphspectra.calibration;

import java.util.Locale;

/** The size of the simulations: quick for the tests, or with -Dcalibration=full for the manual. */
final class Effort {
  static final boolean FULL = "full".equals(System.getProperty("calibration"));

  private Effort() {}

  static Network.Site site(Network network) {
    return network.site(network == Network.CONNECTOME ? 200 : FULL ? 900 : 400);
  }

  /** Prints a row of one of the manual's tables. */
  static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

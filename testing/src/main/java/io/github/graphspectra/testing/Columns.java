package io.github.graphspectra.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;

/** Compares columns of a spectrum. */
public final class Columns {
  private Columns() {}

  /** Asserts equality to a share of the largest expected value, with NaN in the same places. */
  public static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertEquals(expected.length, actual.length, "rows");
    double largest =
        Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    for (int row = 0; row < expected.length; row++) {
      assertEquals(expected[row], actual[row], tolerance * largest, "row " + row);
    }
  }
}

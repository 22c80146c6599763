package io.github.graphspectra.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** What a test needs from the machine, such as a browser. */
public final class Prerequisites {
  private Prerequisites() {}

  /** Skips the test unless this is met, or fails it if {@code prerequisites.required} is true. */
  public static void require(boolean met, String lack) {
    assertTrue(met || !Boolean.getBoolean("prerequisites.required"), lack);
    assumeTrue(met, lack);
  }
}

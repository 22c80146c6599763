package io.github.graphspectra.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressDisplayTest {
  private final StringWriter screen = new StringWriter();

  @Test
  @Timeout(60)
  void aBarShowsEachStageAndIsErased() throws InterruptedException {
    ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(screen), Duration.ZERO, () -> true);
    display.progressed("Moments", 30, 120);
    awaitText("25%");
    display.progressed("Eigenvectors", 0, 1);
    awaitText("Eigenvectors");
    display.close();
    assertThat(screen.toString()).contains("Moments").doesNotContain("\n").endsWith("      \r");
  }

  @Test
  @Timeout(60)
  void aStageThatEnclosesOthersKeepsTheBarUntilItEnds() throws InterruptedException {
    ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(screen), Duration.ZERO, () -> true);

    display.progressed("Comparing", 0, 100);
    display.progressed("Filtering", 5, 5);
    display.progressed("Comparing", 25, 100);
    display.progressed("Filtering", 1, 5);
    awaitText("25%");
    display.progressed("Comparing", 100, 100);
    display.progressed("Writing", 1, 2);
    awaitText("Writing");
    display.close();

    assertThat(screen.toString()).doesNotContain("Filtering");
  }

  @Test
  void shortWorkShowsNothing() {
    ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(screen), Duration.ofHours(1), () -> true);
    display.progressed("Moments", 30, 120);
    display.close();
    assertThat(screen.toString()).isEmpty();
  }

  private void awaitText(String text) throws InterruptedException {
    while (!screen.toString().contains(text)) {
      Thread.sleep(10);
    }
  }
}

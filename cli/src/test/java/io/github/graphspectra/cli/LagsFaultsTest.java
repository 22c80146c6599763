package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Series whose times are easily misread. */
class LagsFaultsTest {
  private static final Path FOLDER = Path.of("src/test/resources/lags");
  private final Shell shell = new Shell(FOLDER);

  private static String command(String name) {
    return "lags --bands 2 --graph %1$s/edges.csv.gz --x %1$s/%2$s_x.csv.gz --y %1$s/%2$s_y.csv.gz"
        .formatted(FOLDER, name);
  }

  @ParameterizedTest
  @CsvSource({
    "tz, y rises as x rises., 2 of its 200 steps left out",
    "start, y rises as x rises., 5 of its 200 steps left out",
    "revcompact, y rises 2 days after x rises., 32 steps of 1 day",
    "revint, y rises 2 steps after x rises., in the order of their numbers",
    "dailytz, y rises 2 days after x rises., 32 steps of 1 day"
  })
  void stepsAreSortedAndPairedByTime(String name, String finding, String account) {
    assertThat(shell.succeed(command(name)).err())
        .contains("all scales, " + finding, account)
        .doesNotContain("before", "Doubt");
  }

  @Test
  void aGapInEitherSeriesIsRefused() {
    assertThat(shell.refusal(command("ygap")))
        .contains("ygap_y.csv", "gap between \"2024-01-03\" and \"2024-01-07\"");
    assertThat(shell.refusal(command("gapcompact"))).contains("gapcompact_x.csv", "gap between");
  }

  @Test
  void aDelayBeyondTheSegmentDrawsADoubtWhoseRemedyFindsIt() {
    assertThat(shell.succeed(command("lag20")).err())
        .contains("Doubt", "y follows x by about 20 days", "--segment 80")
        .doesNotContain("x rises");
    assertThat(shell.succeed(command("lag20") + " --segment 80").err())
        .contains("y rises 20 days after x rises.")
        .doesNotContain("Doubt", "--segment");
  }

  @Test
  void analyzeNamesColumnsThatItPairsAcrossTime() {
    for (String name : new String[] {"tz", "start"}) {
      assertThat(shell.succeed(command(name).replaceFirst("lags", "analyze")).err())
          .contains("at other times", "paired by position");
    }
  }
}

package io.github.graphspectra.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private final TimingTable table =
      new TimingTable("Title", "N", "Backend", "Seconds").charting(List.of("Seconds"), "Backend");

  @BeforeEach
  void fill() {
    table.add(10_000, "<b>", 0.123456);
    table.add(10_000, "slow", 4 * 0.123456);
    table.add(34, "failed", Double.NaN);
  }

  @Test
  void markdownAlignsColumnsAndShowsADashForNoValue() {
    assertThat(table)
        .hasToString(
            """
            Title

            | N      | Backend | Seconds |
            |--------|---------|---------|
            | 10,000 | <b>     | 0.123   |
            | 10,000 | slow    | 0.494   |
            | 34     | failed  | -       |
            """);
  }

  @Test
  void jsonKeepsEveryDigit(@TempDir Path folder) throws IOException {
    TimingJson.write("A machine", List.of(table), folder.resolve("results.json"));
    assertThat(Files.readString(folder.resolve("results.json")))
        .containsIgnoringWhitespaces("{\"N\":10000,\"Backend\":\"<b>\",\"Seconds\":0.123456}")
        .containsIgnoringWhitespaces("\"Seconds\":null");
  }

  @Test
  void thePageScalesBarsToTheLongestAndKeepsNamesAsText() {
    assertThat(TimingPage.of("A machine", List.of(table)))
        .containsSubsequence("&lt;b&gt;", "width: 25.0%", "slow", "width: 100.0%")
        .containsOnlyOnce("<figure>")
        .doesNotContain("<b>");
  }
}

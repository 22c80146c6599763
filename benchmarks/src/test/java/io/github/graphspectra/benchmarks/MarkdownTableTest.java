package io.github.graphspectra.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTableTest {
  @Test
  void alignsColumnsAndShowsADashForNoValue() {
    MarkdownTable table = new MarkdownTable("Title", "N", "Seconds");
    table.add(10_000, 0.123456);
    table.add(34, Double.NaN);
    assertThat(table)
        .hasToString(
            """
            Title

            | N      | Seconds |
            |--------|---------|
            | 10,000 | 0.123   |
            | 34     | -       |
            """);
  }
}

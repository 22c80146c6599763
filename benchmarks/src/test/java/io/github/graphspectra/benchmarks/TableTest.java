package io.github.graphspectra.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void alignsColumnsAndShowsADashForNoValue() {
    Table table = new Table("Title", "N", "Seconds");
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

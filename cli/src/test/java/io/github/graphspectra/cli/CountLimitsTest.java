package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.testing.ChildJvm;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountLimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "analyze --graph edges.csv --x temperature.csv --method windowed, --windows, 100000",
    "simulate --graph edges.csv --out-dir drawn, --realizations, 100000",
    "knn --coordinates stations.csv, --k, 1000"
  })
  void aCountOverItsLimitIsRefused(String command, String option, int limit) {
    assertThat(Weather.in(folder).refusal(command + " " + option + " " + (limit + 1)))
        .contains(option, "at most " + limit);
  }

  @ParameterizedTest
  @CsvSource({
    "simulate --graph edges.csv --out-dir drawn --realizations 1000, fewer realizations (--realizations)",
    "knn --coordinates line.csv --k 1000, fewer neighbours (--k)"
  })
  void aCountThatOutgrowsTheHeapIsRefused(String line, String remedy) throws Exception {
    Shell shell = new Shell(folder);
    shell.write("edges.csv", path("source,target"));
    shell.write("line.csv", path("node,x"));
    try (ChildJvm command =
        new ChildJvm(List.of("-Xmx64m"), Map.of(), Main.class, shell.arguments(line))) {
      command.assertEndsWith(2);
      assertThat(command.errors()).contains(remedy, "JAVA_OPTS=-Xmx");
    }
  }

  @Test
  void runningOutOfMemoryAdvisesNoOptionThatTheCommandMayLack() {
    assertThat(Failure.of(new OutOfMemoryError()).notice().toString())
        .doesNotContain("solver", "--");
  }

  private static String path(String header) {
    return IntStream.range(0, 5000)
        .mapToObj(node -> node + "," + (node + 1))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}

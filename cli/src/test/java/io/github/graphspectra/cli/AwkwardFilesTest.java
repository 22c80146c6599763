package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each awkward file gives the clean pair's spectrum, or a refusal that names its fault. */
class AwkwardFilesTest {
  private static final Map<String, List<String>> FAULTS =
      Map.of(
          "bad-conflict.csv", List.of("lines? 2", "--directed"),
          "bad-truncated.mtx", List.of("6 entries", "\\b3\\b"),
          "bad-huge-header.mtx", List.of("limit"),
          "x-bad-missing.csv", List.of("node '?2", "line 3", "column", "--missing"),
          "x-bad-absent-node.csv", List.of("node '?4"),
          "x-bad-repeated-node.csv", List.of("node '?2", "lines? 3"));

  private final Shell shell = new Shell(ReferenceData.path("inputs"));

  @TestFactory
  List<DynamicTest> everyFile() throws IOException {
    try (Stream<Path> files = Files.list(shell.folder())) {
      List<String> names =
          files.map(file -> file.getFileName().toString()).filter(n -> !n.endsWith(".md")).toList();
      assertThat(names).containsAll(FAULTS.keySet()).hasSizeGreaterThan(FAULTS.size());
      return names.stream().map(name -> DynamicTest.dynamicTest(name, () -> check(name))).toList();
    }
  }

  private void check(String name) {
    String command = name.startsWith("x") ? analyze("clean.csv", name) : analyze(name, "x.csv");
    if (FAULTS.containsKey(name)) {
      String message = shell.refusal(command);
      assertThat(message).contains(name);
      FAULTS.get(name).forEach(fault -> assertThat(message).containsPattern(fault));
      return;
    }
    Csv clean = shell.succeed(analyze("clean.csv", "x.csv")).table();
    Csv table = shell.succeed(command).table();
    assertClose(table.numbers("frequency"), clean.numbers("frequency"), 1e-9);
    assertClose(table.numbers("psd_x"), clean.numbers("psd_x"), 1e-9);
  }

  private static String analyze(String graph, String x) {
    return "analyze --method periodogram --graph " + graph + " --x " + x;
  }
}

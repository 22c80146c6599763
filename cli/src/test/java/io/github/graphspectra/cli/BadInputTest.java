package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input ends with status 2 and one message that names the place and the remedy. */
class BadInputTest {
  private static final String ANALYZE = "analyze --graph g.csv --x x.csv ";
  private static final String SIGNAL = "node,a,b\n1,1,2\n2,0,5\n3,4,1\n";

  private Shell shell;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    shell = new Shell(folder);
    shell.write("g.csv", "source,target\n1,2\n2,3\n");
    shell.write("x.csv", SIGNAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node,a,b;1,1,2;2,inf,5;3,4,1   | line 3
          node,a,b;1,1,2;2,1e999,5;3,4,1 | line 3
          node,a,b;1,1,2;2,wet,5;3,4,1   | wet
          node,a,b;1,1,2;2,NaN,5;3,4,1   | --missing
          node,a,b;1,1,2;2,0,5           | node 3
          node,a;1,1;2,0;3,4             | 1 realization
          """)
  void aFaultySignal(String lines, String place) {
    shell.write("y.csv", lines.replace(';', '\n'));
    assertThat(shell.refusal(ANALYZE + "--y y.csv")).contains("y.csv", place);
  }

  @Test
  void aGraphWithNoEdges() {
    shell.write("g.csv", "source,target\n");
    assertThat(shell.refusal(ANALYZE)).contains("g.csv", "no edges");
  }

  @Test
  void aDenseJobTooLargeForMemory() {
    int nodes = 200_000;
    shell.write("g.csv", lines("source,target", nodes - 1));
    shell.write("x.csv", lines("node,a", nodes));
    assertThat(shell.refusal(ANALYZE + "--solver exact")).containsIgnoringCase("chebyshev");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --y absent.csv                          | absent.csv
          --backend lapack                        | ejml
          --backend lapack --solver chebyshev     | ejml
          --bandz 3                               | Did you mean --band
          --method welch                          | one of wgft, periodogram, windowed
          --bands 0                               | --bands
          --bands 2.5                             | --bands
          --band-width NaN                        | finite
          --band-step -1                          | positive
          --threads 0                             | --threads
          --seed soon                             | --seed
          --confidence 95                         | 0.95
          --encoding klingon                      | --encoding
          --robust                                | --method periodogram
          --windows 5                             | --method windowed
          --method periodogram --bands 5          | --method wgft
          --method periodogram --solver chebyshev | --method wgft
          --method periodogram --cutoff 1         | --robust
          --solver exact --probes 20              | --probes
          --charge 0.1                            | --operator magnetic
          --coordinates x.csv --method periodogram | --report
          --method windowed --window-file x.csv --windows 2 | --window-file
          --method windowed --communities x.csv --window-design random | --communities
          --out result.txt                        | .csv or .json
          --out result.csv --format json          | contradicts
          --out absent/result.csv                 | no folder
          --report page.csv                       | .html
          """)
  void aFaultyOption(String options, String remedy) {
    assertThat(shell.refusal(ANALYZE + options)).contains(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyse                                                     | Did you mean analyze?
          analyze --x x.csv                                           | --graph
          help me                                                     | analyze
          demo --out-dir x.csv                                        | it is a file
          knn --coordinates x.csv --k 3                               | --k
          knn --coordinates x.csv --k 1 --scale 1,1,5                 | 3 factors
          simulate --graph g.csv --out-dir out --correlation 2        | --correlation
          simulate --graph g.csv --out-dir out --filter-x cold        | mexican-hat
          predict --graph g.csv --train-y x.csv --y x.csv --x x.csv   | --train-x
          predict --graph g.csv --train-y x.csv --y x.csv --noise -1  | --noise
          """)
  void aFaultyCommand(String command, String remedy) {
    assertThat(shell.refusal(command)).contains(remedy);
  }

  @Test
  void outputsAreCheckedBeforeAnythingIsRead() {
    assertThat(shell.refusal(ANALYZE + "--y absent.csv --out result.txt")).contains("result.txt");
  }

  @Test
  void noOutputOverwritesAnInput() {
    assertThat(shell.refusal(ANALYZE + "--out ./x.csv")).contains("overwrite", "--x");
    assertThat(shell.refusal("analyze --graph g.csv --x x.csv#a --out x.csv"))
        .contains("overwrite");
    assertThat(shell.refusal("simulate --graph x.csv --out-dir .")).contains("overwrite");
    assertThat(shell.read("x.csv")).isEqualTo(SIGNAL);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void norDoesItThroughALink() throws IOException {
    Files.createSymbolicLink(shell.folder().resolve("link.csv"), Path.of("x.csv"));
    assertThat(shell.refusal(ANALYZE + "--out link.csv")).contains("overwrite");
  }

  @Test
  void aRefusalLeavesAnEarlierResultAsItWas() {
    shell.write("result.csv", "earlier");
    shell.refusal(ANALYZE + "--y absent.csv --out result.csv");
    assertThat(shell.read("result.csv")).isEqualTo("earlier");
  }

  @Test
  void aLabelCannotSteerTheScreen() {
    shell.write("g.csv", "source,target\n1,2\n2,3\n3,a\u001b[2J\n");
    assertThat(shell.refusal(ANALYZE)).doesNotContain("\u001b");
  }

  private static String lines(String header, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(node -> node + "," + (node + 1))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}

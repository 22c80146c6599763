package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @Slow
  @ParameterizedTest
  @ValueSource(
      strings = {"demo", "analyze", "stationarity", "predict", "simulate", "knn", "backends"})
  void theExamplesInEachCommandsHelpRun(String command) {
    Shell shell = Weather.in(folder);
    String help = shell.succeed(command + " --help").out();
    assertThat(shell.succeed("help " + command).out()).isEqualTo(help);
    List<String> examples =
        help.replaceAll("\\\\\\R", "")
            .lines()
            .filter(l -> l.startsWith("  graphspectra "))
            .toList();
    assertThat(examples).isNotEmpty();
    examples.forEach(example -> shell.succeed(example.replaceFirst("graphspectra", "")));
  }

  @Test
  void noArgumentsIsAMisuseThatListsTheCommands() {
    Shell.Result result = new Shell(folder).run("");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("analyze", "demo");
  }

  @Test
  void versionAndCompletion() {
    Shell shell = new Shell(folder);
    assertThat(shell.succeed("--version").out()).startsWith("GraphSpectra ");
    assertThat(shell.succeed("completion").out())
        .contains("--band-rule", "drop-nodes", "mexican-hat")
        .doesNotContain("DROP_NODES");
  }

  @Test
  void debugAddsTheStackTrace() {
    Shell.Result result =
        new Shell(folder).run("analyze --graph absent.csv --x absent.csv --debug");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("\tat io.github.graphspectra");
  }

  @Test
  void aClosedPipeIsNotASuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(closed, err, "backends")).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("Standard output");
  }

  @Test
  void onlyOurOwnFaultsHaveStatusOne() {
    assertThat(Failure.of(new IllegalStateException("bug")).status()).isEqualTo(1);
    assertThat(Failure.of(new BackendException("no convergence")).status()).isEqualTo(1);
    Failure memory = Failure.of(new IllegalStateException(new OutOfMemoryError()));
    assertThat(memory.status()).isEqualTo(2);
    assertThat(memory.notice().toString()).contains("JAVA_OPTS=-Xmx");
  }
}

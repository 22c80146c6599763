package io.github.graphspectra.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.testing.ChildJvm;
import io.github.graphspectra.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class InterruptTest {
  private static final int NODES = 3600;

  @TempDir Path folder;

  @Test
  void aSignalDuringADecompositionEndsTheCommand() throws Exception {
    assertEndsOnASignal("2", 100);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"1, 100", "2, 400"})
  void itDoesSoOnOneThreadAndLaterOn(String threads, int delay) throws Exception {
    assertEndsOnASignal(threads, delay);
  }

  /** Not SIGINT, which the children of a build in the background ignore. */
  private void assertEndsOnASignal(String threads, int delay) throws Exception {
    Shell shell = new Shell(folder);
    shell.write("edges.csv", table("source,target", i -> i + "," + (7 * i + 1) % NODES));
    shell.write("x.csv", table("node,value", i -> i + "," + Math.sin(i)));
    String[] arguments =
        shell.arguments(
            "analyze --graph edges.csv --x x.csv --method periodogram --backend openblas -o out.csv");
    Map<String, String> environment = Map.of("OPENBLAS_NUM_THREADS", threads);
    try (ChildJvm command = new ChildJvm(List.of(), environment, Watched.class, arguments)) {
      assertThat(command.readLine()).isEqualTo("decomposing");
      Thread.sleep(delay);
      command.signal("TERM");
      command.assertEndsWith(130);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("edges.csv", "x.csv");
  }

  private static String table(String header, IntFunction<String> row) {
    return IntStream.range(0, NODES).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
  }

  static final class Watched {
    public static void main(String[] args) throws InterruptedException {
      Thread command = new Thread(() -> Main.main(args));
      command.start();
      ChildJvm.awaitCall(command, "LAPACKE_dsyevd");
      System.out.println("decomposing");
    }
  }
}

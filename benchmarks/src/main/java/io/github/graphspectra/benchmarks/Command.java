package io.github.graphspectra.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A whole command, timed from its start to its exit. */
final class Command {
  private final ProcessBuilder process;

  /** What a run printed, and how long it took. */
  record Timing(double seconds, String output, String errors) {}

  Command(Object... words) {
    process = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    // The launcher set these for the benchmarks' own JVM.
    process.environment().remove("GRAPHSPECTRA_MAIN");
    process.environment().remove("GLIBC_TUNABLES");
    process.environment().remove("OPENBLAS_THREAD_TIMEOUT");
  }

  /** Has the launcher start another class than the command line. */
  Command withMain(Class<?> main) {
    process.environment().put("GRAPHSPECTRA_MAIN", main.getName());
    return this;
  }

  Command withJavaOptions(String options) {
    process.environment().merge("JAVA_OPTS", options, (own, added) -> own + " " + added);
    return this;
  }

  /** Runs the command several times, and returns the run of median length. */
  Timing median(int rounds) throws IOException, InterruptedException {
    System.err.print(String.join(" ", process.command()) + ": ");
    List<Timing> runs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      runs.add(run());
    }
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    Timing median = runs.get(rounds / 2);
    System.err.println(TimingTable.text(median.seconds()) + " s");
    return median;
  }

  Timing run() throws IOException, InterruptedException {
    Path output = Files.createTempFile("graphspectra", ".out");
    Path errors = Files.createTempFile("graphspectra", ".err");
    try {
      process.redirectOutput(output.toFile()).redirectError(errors.toFile());
      long start = System.nanoTime();
      int status = process.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (status != 0) {
        throw new IOException(process.command() + " failed: " + Files.readString(errors));
      }
      return new Timing(seconds, Files.readString(output), Files.readString(errors));
    } finally {
      Files.delete(output);
      Files.delete(errors);
    }
  }
}

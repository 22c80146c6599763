package io.github.graphspectra.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A test's own program in a JVM of its own, for what concerns a whole process. */
public final class ChildJvm implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final Path errors = Files.createTempFile("child-jvm", ".log");

  /** Starts the main method of a class on the tests' class path. */
  public ChildJvm(
      List<String> options, Map<String, String> environment, Class<?> main, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Returns the next line of standard output. */
  public String readLine() throws IOException {
    return process.inputReader(UTF_8).readLine();
  }

  /** Sends a signal, such as "TERM". */
  public void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  /** Waits for the end, and asserts its status. */
  public void assertEndsWith(int status) throws IOException, InterruptedException {
    assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The process hangs");
    assertEquals(status, process.exitValue(), errors());
  }

  /** Returns what has been written to standard error. */
  public String errors() throws IOException {
    return Files.readString(errors);
  }

  /** For the program itself: returns once a thread is seen inside a method of this name. */
  public static void awaitCall(Thread thread, String method) throws InterruptedException {
    while (Arrays.stream(thread.getStackTrace()).noneMatch(f -> f.getMethodName().equals(method))) {
      Thread.sleep(10);
    }
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.delete(errors);
  }
}

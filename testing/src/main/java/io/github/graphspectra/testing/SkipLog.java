package io.github.graphspectra.testing;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Appends each skipped test, with its reason, to the file that {@code skip.log} names. Surefire's
 * own reports miss a test that is skipped while its arguments are made.
 */
public final class SkipLog implements TestExecutionListener {
  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    log(test, reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      String reason = result.getThrowable().map(Throwable::getMessage).orElse("no reason given");
      log(test, reason.replace("Assumption failed: ", ""));
    }
  }

  private static void log(TestIdentifier test, String reason) {
    String file = System.getProperty("skip.log");
    if (file != null) {
      String name = test.getSource().map(SkipLog::name).orElse(test.getDisplayName());
      String line = name.replace("io.github.graphspectra.", "") + ": " + reason + "\n";
      try {
        Files.writeString(Path.of(file), line, CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static String name(TestSource source) {
    if (source instanceof MethodSource method) {
      return method.getClassName() + "." + method.getMethodName();
    }
    return source instanceof ClassSource type ? type.getClassName() : source.toString();
  }
}

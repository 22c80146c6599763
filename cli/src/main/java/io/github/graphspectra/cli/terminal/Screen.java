package io.github.graphspectra.cli.terminal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Tells whether anyone is watching. */
final class Screen {
  private Screen() {}

  /**
   * Asks the shell, since Java's console is gone as soon as the results are redirected, which is
   * when a user most wants to see progress.
   */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  static boolean showsStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 2");
      return test.redirectError(Redirect.INHERIT).start().waitFor() == 0;
    } catch (IOException noShell) {
      return System.console() != null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}

package io.github.graphspectra.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit status. */
record Failure(Notice notice, int status) {
  private static final long MEBIBYTE = 1 << 20;

  /** What a shell reports for a command that Ctrl-C stopped. */
  static final int INTERRUPTED = 130;

  private Failure(String message, int status) {
    this(Notice.of(message), status);
  }

  static int report(Throwable cause, Terminal terminal, boolean debug) {
    Failure failure = of(cause);
    if (cause instanceof ParameterException misuse) {
      terminal.adviseFor(misuse.getCommandLine().getCommandSpec());
    }
    if (cause instanceof ParameterException || cause instanceof UsageException) {
      terminal.usageError(failure.notice + (terminal.speaksJson() ? "" : pointerToHelp(cause)));
    } else {
      terminal.error(failure.notice);
    }
    if (debug) {
      terminal.trace(cause);
    }
    return failure.status;
  }

  static Failure of(Throwable cause) {
    if (ranOutOfMemory(cause)) {
      return new Failure(Notice.of(outOfMemory(), Remedies.ON_SPARK), ExitCode.USAGE);
    }
    if (cause instanceof ParameterException misuse) {
      return new Failure(misuse(misuse), ExitCode.USAGE);
    }
    if (cause instanceof InputException input) {
      return new Failure(input.notice(), ExitCode.USAGE);
    }
    if (cause instanceof UsageException) {
      return new Failure(String.valueOf(cause.getMessage()), ExitCode.USAGE);
    }
    if (cause instanceof CancellationException) {
      return new Failure("Interrupted", INTERRUPTED);
    }
    if (cause instanceof BackendException) {
      return new Failure(String.valueOf(cause.getMessage()), ExitCode.SOFTWARE);
    }
    return new Failure(
        "A fault in GraphSpectra: " + cause + ". Run again with --debug to see where",
        ExitCode.SOFTWARE);
  }

  /** A worker thread's error arrives wrapped in another. */
  private static boolean ranOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && ranOutOfMemory(cause));
  }

  private static String outOfMemory() {
    long limit = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    return ("Out of memory: Java may use %s MB. Allow more, as in JAVA_OPTS=-Xmx%sm, or make the"
            + " job smaller")
        .formatted(limit, 2 * limit);
  }

  private static String misuse(ParameterException misuse) {
    return misuse instanceof UnmatchedArgumentException unknown
        ? unknown(unknown)
        : misuse.getMessage() + ".";
  }

  private static String pointerToHelp(Throwable cause) {
    return cause instanceof ParameterException misuse
        ? " See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'"
        : "";
  }

  private static String unknown(UnmatchedArgumentException unknown) {
    String word = unknown.getUnmatched().get(0);
    boolean wantsCommand = unknown.getCommandLine().getParent() == null;
    String kind = unknown.isUnknownOption() ? "option" : wantsCommand ? "command" : "argument";
    List<String> guesses = unknown.getSuggestions();
    // Of commands, the first guess is the nearest; options merely begin alike.
    String guess = String.join(" or ", guesses.stream().limit(wantsCommand ? 1 : 4).toList());
    return "Unknown %s '%s'.%s"
        .formatted(kind, word, guess.isEmpty() ? "" : " Did you mean " + guess + "?");
  }
}

package io.github.graphspectra.cli.option;

import static picocli.CommandLine.ScopeType.INHERIT;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.DenseBudget;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of every command, which may stand before or after its name. */
public final class CommonOptions {
  private static final String JSON_MESSAGES = "--json-messages";

  private final Terminal terminal;
  private final List<String> arguments;
  private Given given;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      scope = INHERIT,
      order = Order.COMMON,
      description = "openblas, ojalgo, ejml, commonsmath or your own. Default: the first to load.")
  private @Nullable String backend;

  @Option(
      names = "--seed",
      paramLabel = "N",
      scope = INHERIT,
      order = Order.COMMON,
      description = "Fixes everything that is random. Default: 0.")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Count.class,
      scope = INHERIT,
      order = Order.COMMON,
      description = "The most threads for sparse work. Default: one for each processor.")
  private @Nullable Integer threads;

  @Option(
      names = {"-q", "--quiet"},
      scope = INHERIT,
      order = Order.COMMON,
      description = "Show no summary and no progress, only warnings and errors.")
  private boolean quiet;

  @Option(
      names = JSON_MESSAGES,
      arity = "0",
      scope = INHERIT,
      order = Order.COMMON,
      description = "Write each message and the progress as a line of JSON, for programs.")
  boolean jsonMessages;

  @Option(
      names = "--debug",
      scope = INHERIT,
      order = Order.COMMON,
      description = "Show the stack trace of an error.")
  private boolean debug;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = INHERIT,
      order = Order.COMMON,
      description = "Show the version.")
  private boolean version;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = INHERIT,
      order = Order.COMMON,
      description = "Show this help.")
  boolean help;

  /** Creates the options of one run, which was started with these arguments. */
  public CommonOptions(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    this.arguments = List.copyOf(arguments);
    given = new Given(List.of(), terminal.advice());
  }

  /** Chooses the form of messages before parsing, so that a usage error has that form too. */
  public void chooseMessages() {
    if (arguments.contains(JSON_MESSAGES)) {
      terminal.speakJson();
    }
  }

  /** Puts the options into effect, and refuses an unknown backend before any work is done. */
  public void begin(ParseResult command) {
    terminal.adviseFor(command.commandSpec());
    given = new Given(command.matchedOptions(), terminal.advice());
    if (quiet) {
      terminal.beQuiet();
    }
    if (backend != null) {
      LinearAlgebra.named(backend);
    }
  }

  /**
   * Returns the operator on the chosen backend and threads, with its progress shown. No advice
   * names a method that it cannot take.
   */
  public ShiftOperator configure(ShiftOperator operator) {
    if (!operator.isHermitian()) {
      given.ruleOut("--solver chebyshev", "--method wgft");
    }
    if (operator.size() > DenseBudget.LARGEST_SIZE) {
      given.ruleOut("--solver exact", "--method periodogram");
    }

    ShiftOperator configured = operator.withProgress(terminal.progress());
    if (threads != null) {
      configured = configured.withThreads(threads);
    }
    return backend == null ? configured : configured.withBackend(backend);
  }

  /** Returns where results and messages go. */
  public Terminal terminal() {
    return terminal;
  }

  /** Returns the options that the command was given. */
  public Given given() {
    return given;
  }

  /** Returns the checks for the files that the command is to write. */
  public Outputs outputs() {
    return new Outputs(given.files());
  }

  /** Returns the backend that the user named. */
  public Optional<String> backend() {
    return Optional.ofNullable(backend);
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns whether errors come with their stack trace. */
  public boolean debug() {
    return debug;
  }

  /** Returns whether the user asked for the version. */
  public boolean wantsVersion() {
    return version;
  }

  /** Returns this run's command, quoted so that a POSIX shell runs it again. */
  public String commandLine() {
    return arguments.stream()
        .map(word -> word.matches("[\\w./,:=+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "graphspectra ", ""));
  }
}

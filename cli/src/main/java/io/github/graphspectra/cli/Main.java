package io.github.graphspectra.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.GraphSpectra;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.reproduce.ReproduceCommand;
import io.github.graphspectra.cli.terminal.Terminal;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the arguments, runs one command and gives its exit status. */
@Command(
    name = "graphspectra",
    description =
        "Which signals on a graph move together, at what scale, and whether that is real.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  graphspectra demo",
      "  graphspectra compare --coordinates places.csv --maps rates.csv",
      "  graphspectra analyze --graph edges.csv --x temperature.csv --y humidity.csv",
      "  graphspectra analyze --help",
      "%nExit status: 0 done, 2 bad input or usage, 1 a fault in GraphSpectra, 130 interrupted."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "demo",
          "survey",
          "compare",
          "explain",
          "surrogates",
          "analyze",
          "lags",
          "stationarity",
          "predict",
          "simulate",
          "knn",
          "reproduce",
          "backends",
          "completion",
          "help");

  @Mixin private final CommonOptions common;

  Main(CommonOptions common) {
    this.common = common;
  }

  /** Runs the command line and exits with its status. */
  public static void main(String[] args) {
    // Looking up converters that no option uses would slow every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.util.logging.SimpleFormatter.format", "Warning: %5$s%n");
    Termination.treatAsInterrupt();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs the command line on these streams, and returns its exit status. */
  public static int run(Writer out, Writer err, String... args) {
    try (Terminal terminal = new Terminal(out, err)) {
      Main main = new Main(new CommonOptions(terminal, List.of(args)));
      try {
        CommandLine parser = main.parser(args);
        main.common.chooseMessages();
        parser.setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
        return main.execute(parser.parseArgs(args));
      } catch (RuntimeException | Error failure) {
        return Failure.report(failure, terminal, main.common.debug());
      }
    }
  }

  CommandLine parser(String[] args) {
    CommandLine parser = new CommandLine(this);
    // Reading a command's annotations takes time, so a run reads only its own.
    boolean alone = args.length > 0 && COMMANDS.contains(args[0]) && !needsAll(args[0]);
    for (String name : alone ? List.of(args[0]) : COMMANDS) {
      parser.addSubcommand(name, command(name));
    }
    HelpLayout.apply(parser);
    Values.register(parser);
    return parser.setExpandAtFiles(false);
  }

  private static boolean needsAll(String command) {
    return command.equals("help") || command.equals("completion");
  }

  private Runnable command(String name) {
    return switch (name) {
      case "demo" -> new DemoCommand(common);
      case "survey" -> new SurveyCommand(common);
      case "compare" -> new CompareCommand(common);
      case "explain" -> new ExplainCommand(common);
      case "surrogates" -> new SurrogatesCommand(common);
      case "analyze" -> new AnalyzeCommand(common);
      case "lags" -> new LagsCommand(common);
      case "stationarity" -> new StationarityCommand(common);
      case "predict" -> new PredictCommand(common);
      case "simulate" -> new SimulateCommand(common);
      case "knn" -> new KnnCommand(common);
      case "reproduce" -> new ReproduceCommand(common);
      case "backends" -> new BackendsCommand(common);
      case "completion" -> new CompletionCommand(common);
      default -> new HelpCommand(common);
    };
  }

  private int execute(ParseResult parsed) {
    if (common.wantsVersion()) {
      common.terminal().print("GraphSpectra " + GraphSpectra.version() + "\n");
    } else if (!CommandLine.printHelpIfRequested(parsed)) {
      if (!parsed.hasSubcommand()) {
        CommandLine parser = parsed.commandSpec().commandLine();
        parser.usage(parser.getErr());
        return ExitCode.USAGE;
      }
      refuseUnknownAmongFiles(parsed.subcommand());
      common.begin(parsed.subcommand());
      ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
    }
    return ExitCode.OK;
  }

  /** An option that takes several files also takes a misspelt option after them. */
  private static void refuseUnknownAmongFiles(ParseResult parsed) {
    for (OptionSpec option : parsed.matchedOptions()) {
      List<String> words = option.isMultiValue() ? option.originalStringValues() : List.of();
      for (String word : words.stream().skip(1).toList()) {
        if (word.matches("--?\\p{Alpha}[\\w-]*(=.*)?")
            && !Files.exists(Path.of(word.split("=", 2)[0]))) {
          throw new UnmatchedArgumentException(parsed.commandSpec().commandLine(), List.of(word));
        }
      }
    }
  }

  /** Unlike {@code System.out}, this writes UTF-8 in any locale and reports a failed write. */
  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }
}

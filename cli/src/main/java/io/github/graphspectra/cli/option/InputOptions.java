package io.github.graphspectra.cli.option;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.io.RealizationOrder;
import io.github.graphspectra.signal.TimeStep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The graph, its operator, and how files are read. */
public final class InputOptions {
  private enum Operator {
    LAPLACIAN,
    NORMALIZED,
    ADJACENCY,
    MAGNETIC
  }

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      order = Order.FIRST,
      description =
          "An edge list (source,target[,weight]), an adjacency matrix, a graph file, or a surface for each hemisphere.")
  private List<Path> graph = new ArrayList<>();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      order = Order.GRAPH,
      description =
          "Whose eigenvalues are the frequencies: laplacian (default), normalized, adjacency, or"
              + " magnetic, which suits any directed graph.")
  private Operator operator = Operator.LAPLACIAN;

  @Option(
      names = "--directed",
      order = Order.GRAPH,
      description = "An edge runs only from its source to its target.")
  private boolean directed;

  @Option(
      names = "--charge",
      paramLabel = "Q",
      order = Order.GRAPH,
      description = "The turn of phase along a one-way edge, for magnetic. Default: 0.25.")
  private @Nullable Double charge;

  @Mixin private final GraphOptions graphOptions = new GraphOptions();
  @Mixin private final ReadingOptions reading = new ReadingOptions();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private @Nullable InputReader reader;

  /** Reads the signals as series in time, whose steps may be said to be so far apart. */
  public void readSeries(@Nullable TimeStep interval) {
    reader =
        interval == null ? reader().order(RealizationOrder.SERIES) : reader().interval(interval);
  }

  /** Returns the reader of the command's files, which refuses an option that none of them uses. */
  public InputReader reader() {
    if (reader == null) {
      List<Path> files = Given.inputs(command.commandLine().getParseResult().matchedOptions());
      reader =
          graphOptions
              .addTo(reading.reader())
              .directed(directed)
              .order(RealizationOrder.TIME)
              .across(files);
    }
    return reader;
  }

  /** Reads the graph with those of the signal files that were given, and says what it read. */
  public Inputs read(Terminal terminal, MissingPolicy missing, @Nullable Path... signals) {
    return read(
        terminal,
        missing,
        new ViewOptions(),
        Arrays.stream(signals).filter(Objects::nonNull).map(List::of).toList());
  }

  Inputs read(
      Terminal terminal, MissingPolicy missing, ViewOptions view, List<List<Path>> signals) {
    if (charge != null && operator != Operator.MAGNETIC) {
      throw new UsageException("--charge applies only with --operator magnetic");
    }

    if (graphOptions.symmetrizes()) {
      terminal.advice().ruleOut("--directed");
    }
    terminal.working("Reading");
    Inputs inputs =
        view.addTo(reader().missing(missing)).readJoined(graph, view.coordinates(), signals);
    inputs.summary().forEach(terminal::note);
    terminal.warn(inputs.warnings());
    if (operator == Operator.MAGNETIC && !inputs.graph().isDirected()) {
      terminal.warn(
          Notice.of(
              "On an undirected graph the magnetic Laplacian is the plain one.",
              Remedies.DIRECTED,
              Remedy.without("keep the two directions apart", Setting.SYMMETRIZE)));
    }
    return inputs;
  }

  /** Returns the chosen operator of a graph. */
  public ShiftOperator operatorOf(Graph graph) {
    return switch (operator) {
      case LAPLACIAN -> graph.laplacian();
      case NORMALIZED -> graph.normalizedLaplacian();
      case ADJACENCY -> graph.adjacency();
      case MAGNETIC -> charge == null ? graph.magneticLaplacian() : graph.magneticLaplacian(charge);
    };
  }

  /** Returns the chosen operator's name. */
  public String operatorName() {
    return Values.word(operator);
  }
}

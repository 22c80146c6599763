package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.GraphLayout;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MissingPolicy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The graph, its operator, and how files are read. */
public final class InputOptions {
  private enum Operator {
    LAPLACIAN,
    NORMALIZED,
    ADJACENCY,
    MAGNETIC
  }

  @SuppressWarnings("NullAway.Init") // Required, so set by picocli.
  @Option(
      names = "--graph",
      paramLabel = "FILE",
      required = true,
      order = Order.FIRST,
      description = "An edge list (source,target[,weight]), an adjacency matrix or a graph file.")
  private Path file;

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
      names = "--symmetrize",
      order = Order.GRAPH,
      description = "Average the two directions of each edge.")
  private boolean symmetrize;

  @Option(
      names = "--charge",
      paramLabel = "Q",
      order = Order.GRAPH,
      description = "The turn of phase along a one-way edge, for magnetic. Default: 0.25.")
  private @Nullable Double charge;

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      order = Order.GRAPH,
      description = "The column or attribute with the weights: a name, a number or none.")
  private @Nullable String weightColumn;

  @Option(
      names = "--sum-repeated",
      order = Order.GRAPH,
      description = "Add up the weights of an edge that is listed several times.")
  private boolean sumRepeated;

  @Option(
      names = "--graph-layout",
      paramLabel = "LAYOUT",
      order = Order.GRAPH,
      description = "What the graph's table holds: auto (default), edges or matrix.")
  private GraphLayout graphLayout = GraphLayout.AUTO;

  @Mixin private final ReadingOptions reading = new ReadingOptions();

  /** Returns a reader with these settings. */
  public InputReader reader() {
    InputReader reader = reading.reader().graphLayout(graphLayout).sumRepeated(sumRepeated);
    reader = reader.directed(directed).symmetrize(symmetrize);
    return weightColumn == null ? reader : reader.weightColumn(weightColumn);
  }

  /** Reads the graph with those of the signal files that were given, and says what it read. */
  public Inputs read(Terminal terminal, MissingPolicy missing, @Nullable Path... signals) {
    if (charge != null && operator != Operator.MAGNETIC) {
      throw new InputException("--charge applies only with --operator magnetic");
    }
    terminal.working("Reading");
    Path[] given = Arrays.stream(signals).filter(Objects::nonNull).toArray(Path[]::new);
    Inputs inputs = reader().missing(missing).read(file, given);
    inputs.summary().forEach(terminal::note);
    inputs.warnings().forEach(terminal::warn);
    if (operator == Operator.MAGNETIC && !inputs.graph().isDirected()) {
      terminal.warn(
          "On an undirected graph the magnetic Laplacian is the plain one; --directed keeps the"
              + " directions of the edges.");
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

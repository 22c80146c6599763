package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.signal.Signals;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a graph together with its signals. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Inputs inputs = InputReader.create().missing(MissingPolicy.DROP_NODES).read(edges, x, y);
 * }</pre>
 *
 * <p>The form of each file is told from its content. Where that is ambiguous, or the file is
 * faulty, an {@link InputException} names the place and the mend. A path that ends in {@code #NAME}
 * names a variable of a MAT file, a sheet of a workbook, or one column of a signal table. Time and
 * memory are in proportion to the files, and reading stops if its thread is interrupted.
 */
public final class InputReader {
  private final ReaderSettings settings;

  private InputReader(ReaderSettings settings) {
    this.settings = settings;
  }

  /** Returns a reader of undirected graphs that refuses missing values. */
  public static InputReader create() {
    return new InputReader(new ReaderSettings());
  }

  private InputReader with(Consumer<ReaderSettings> change) {
    ReaderSettings changed = settings.copy();
    change.accept(changed);
    return new InputReader(changed);
  }

  /** Sets whether an edge runs only from its source to its target. */
  public InputReader directed(boolean directed) {
    return with(changed -> changed.directed = directed);
  }

  /** Sets whether two unequal directions of an edge are averaged, and not refused or kept. */
  public InputReader symmetrize(boolean symmetrize) {
    return with(changed -> changed.symmetrize = symmetrize);
  }

  /** Sets whether the weights of an edge that is listed several times are added up. */
  public InputReader sumRepeated(boolean sum) {
    return with(changed -> changed.sumRepeated = sum);
  }

  /** Names the column or attribute with the weights. A column's number or "none" will also do. */
  public InputReader weightColumn(String name) {
    return with(changed -> changed.weightColumn = name.strip());
  }

  /** Sets how a table that holds a graph is laid out. */
  public InputReader graphLayout(GraphLayout layout) {
    return with(changed -> changed.graphLayout = layout);
  }

  /** Sets how signal files are laid out. */
  public InputReader layout(SignalLayout layout) {
    return with(changed -> changed.layout = layout);
  }

  /** Sets what is done about missing values in signal files. */
  public InputReader missing(MissingPolicy policy) {
    return with(changed -> changed.missing = policy);
  }

  /** Sets the code page of text that is not Unicode. The default is Windows-1252. */
  public InputReader encoding(Charset codePage) {
    return with(changed -> changed.encoding = codePage);
  }

  /** Sets the decimal mark of tables whose numbers do not show it. */
  public InputReader decimalMark(DecimalMark mark) {
    return with(changed -> changed.decimalMark = mark);
  }

  /**
   * Reads a graph and any number of signal files, whose realizations pair one to one. A node that
   * has values and no edges joins the graph as an isolated node.
   */
  public Inputs read(Path graph, Path... signals) {
    FileLoader files = new FileLoader(settings);
    try {
      Assembly assembly = new Assembly(files.edges(graph), settings);
      for (Path file : signals) {
        assembly.add(files.values(file, assembly.nodes(), settings.layout));
      }
      return assembly.finish(files.warnings());
    } catch (OutOfMemoryError e) {
      throw files.source(graph).tooLarge(e);
    }
  }

  /**
   * Reads signals for a graph that is settled already. No node is added or dropped, so a missing
   * value is refused whatever the policy.
   */
  public Signals readSignals(Path file, Graph graph) {
    return values(file, graph.labels(), settings.layout)
        .refuseGaps("Fill it in, or read both files together with an InputReader that drops it")
        .refuseStrangers()
        .toSignals();
  }

  /** Reads windows or coordinates: a full row for each node of a graph. Other rows are left out. */
  public NodeTable readTable(Path file, Graph graph) {
    return values(file, graph.labels(), SignalLayout.AUTO).refuseGaps("Fill it in").toTable();
  }

  /** Reads coordinates that have no graph yet. The rows keep the order of the file. */
  public NodeTable readTable(Path file) {
    return values(file, Labels.of(List.of()), settings.layout).refuseGaps("Fill it in").toTable();
  }

  /** Reads signals with NaN for each missing value and for each node that the file lacks. */
  public NodeTable readWithGaps(Path file, Graph graph) {
    return values(file, graph.labels(), settings.layout).toTable();
  }

  /**
   * Reads the complete x that goes with a y {@linkplain #readWithGaps with gaps}, for a prediction.
   */
  public Signals readPairedWith(Path file, NodeTable y) {
    return values(file, y.labels(), settings.layout)
        .refuseGaps("Only --y may have gaps; fill it in or leave out --x")
        .toSignalsPairedWith(y);
  }

  /**
   * Reads a node and the name of its community from each row. The table has a column for each
   * community, with 1 for its members and 0 for the rest: a bank of local windows.
   */
  public NodeTable readCommunities(Path file, Graph graph) {
    return new NodeFile(settings, graph.labels(), (files, nodes) -> files.communities(file, nodes))
        .refuseGaps("Fill it in")
        .toTable();
  }

  private NodeFile values(Path file, Labels known, SignalLayout layout) {
    return new NodeFile(settings, known, (files, nodes) -> files.values(file, nodes, layout));
  }
}

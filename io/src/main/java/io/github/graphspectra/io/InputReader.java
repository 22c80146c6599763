package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.internal.value.Request;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.signal.TimeStep;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph together with its signals. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Inputs inputs = InputReader.create().missing(MissingPolicy.DROP_NODES).read(edges, x, y);
 * }</pre>
 *
 * <p>The form of each file is told from its content. Where that is ambiguous, or the file is
 * faulty, an {@code InputException} names the place and the remedy. A path may end in a selector:
 * {@code #NAME} for a variable or a sheet, and {@code #a,b}, {@code #1929:2009} or {@code #3} for
 * columns. A selector, layout or column that the files of a call cannot use is refused. Time and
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

  ReaderSettings settings() {
    return settings;
  }

  private <T> InputReader with(Hint<T> hint, @Nullable T value) {
    return new InputReader(settings.with(hint, value));
  }

  private InputReader flag(Hint<Boolean> hint, boolean isSet) {
    return with(hint, isSet ? true : null);
  }

  /** Sets whether an edge runs only from its source to its target. */
  public InputReader directed(boolean directed) {
    return flag(Hint.DIRECTED, directed);
  }

  /** Sets whether two unequal directions of an edge are averaged, and not refused or kept. */
  public InputReader symmetrize(boolean symmetrize) {
    return flag(Hint.SYMMETRIZE, symmetrize);
  }

  /** Sets whether the weights of an edge that is listed several times are added up. */
  public InputReader sumRepeated(boolean sum) {
    return flag(Hint.SUM_REPEATED, sum);
  }

  /** Sets whether the graph's numbers are distances d, which become exp(−d²/mean(d)²). */
  public InputReader distances(boolean distances) {
    return flag(Hint.DISTANCES, distances);
  }

  /** Names the column or attribute with the weights. A column's number or "none" will also do. */
  public InputReader weightColumn(String name) {
    boolean none = name.strip().equalsIgnoreCase("none");
    return flag(Hint.UNWEIGHTED, none)
        .with(Hint.WEIGHT_COLUMN, none || name.isBlank() ? null : name.strip());
  }

  /** Names the columns with the two ends of each edge. Numbers count from 1. */
  public InputReader edgeColumns(String from, String to) {
    return with(Hint.EDGE_COLUMNS, new String[] {from.strip(), to.strip()});
  }

  /** Names the column of labels, in each table of values that has it. A number counts from 1. */
  public InputReader labelColumn(String name) {
    return with(Hint.LABEL_COLUMN, name.strip());
  }

  /** Sets what becomes of values for nodes that the graph lacks. By default they are kept. */
  public InputReader extraNodes(ExtraNodes policy) {
    return with(ReaderSettings.EXTRA_NODES, policy);
  }

  /** Takes every column of numbers as an axis of coordinates, if there are just so many. */
  public InputReader axisCount(int count) {
    return with(Hint.AXES, count);
  }

  /** Sets whether the coordinates beside a graph or maps are longitude and latitude in degrees. */
  public InputReader geographic(boolean geographic) {
    return flag(ReaderSettings.GEOGRAPHIC, geographic);
  }

  /** Sets how a table that holds a graph is laid out. */
  public InputReader graphLayout(GraphLayout layout) {
    return with(ReaderSettings.GRAPH_LAYOUT, layout == GraphLayout.AUTO ? null : layout);
  }

  /** Sets how signal files are laid out. */
  public InputReader layout(SignalLayout layout) {
    return with(ReaderSettings.LAYOUT, layout == SignalLayout.AUTO ? null : layout);
  }

  /** Sets what is done about missing values in signal files. */
  public InputReader missing(MissingPolicy policy) {
    return with(ReaderSettings.MISSING, policy);
  }

  /** Sets what the times in the realizations' names do to their order. By default, nothing. */
  public InputReader order(RealizationOrder order) {
    return with(ReaderSettings.ORDER, order);
  }

  /**
   * Reads signals as {@linkplain RealizationOrder#SERIES series} whose steps are so far apart.
   * Dates that contradict it are refused.
   */
  public InputReader interval(TimeStep step) {
    return order(RealizationOrder.SERIES).with(ReaderSettings.INTERVAL, step);
  }

  /** Sets the code page of text that is not Unicode. By default it is guessed, with a warning. */
  public InputReader encoding(Charset codePage) {
    return with(Hint.ENCODING, codePage);
  }

  /** Sets the decimal mark of tables whose numbers do not show it. */
  public InputReader decimalMark(DecimalMark mark) {
    return with(
        Hint.DECIMAL,
        mark == DecimalMark.AUTO ? null : Character.valueOf(mark == DecimalMark.POINT ? '.' : ','));
  }

  /** Returns a reader that calls the coordinates' unit by this name, whatever their file says. */
  public InputReader unit(String name) {
    return with(ReaderSettings.UNIT, name);
  }

  /**
   * Returns a reader for just these files, which several calls may read. An option need then suit
   * only one of them, and the call that reads the last refuses any option that none has used.
   */
  public InputReader across(Collection<Path> files) {
    return new InputReader(settings.across(files));
  }

  /**
   * Reads a graph and any number of signal files, whose realizations pair one to one. A node that
   * has values and no edges joins the graph as an isolated node, unless {@link #extraNodes} drops
   * it.
   */
  public Inputs read(Path graph, Path... signals) {
    return readJoined(List.of(graph), List.of(), Stream.of(signals).map(List::of).toList());
  }

  /** Reads a graph, its signals, and the coordinates of the nodes that remain. */
  public Inputs readWithCoordinates(Path graph, Path coordinates, Path... signals) {
    return readJoined(
        List.of(graph), List.of(coordinates), Stream.of(signals).map(List::of).toList());
  }

  /**
   * Reads a graph, coordinates and signals, each of which may be a left and a right file.
   *
   * @param coordinates may be empty
   */
  public Inputs readJoined(List<Path> graph, List<Path> coordinates, List<List<Path>> signals) {
    if (graph.isEmpty() || signals.stream().anyMatch(List::isEmpty)) {
      throw new InputException("The graph and each signal need a file; name one");
    }
    List<Mention> mentions = new ArrayList<>();
    for (int set = 0; set < signals.size(); set++) {
      mentions.addAll(
          Mention.of(FileLoader.expanded(signals.get(set), Setting.MAPS), Purpose.SIGNALS, set));
    }
    mentions.addAll(
        Mention.of(
            FileLoader.expanded(coordinates, Setting.COORDINATES),
            Purpose.POSITIONS,
            Mention.PLACES));
    return settings.read(
        Stream.of(List.of(graph), signals, List.of(coordinates))
            .flatMap(List::stream)
            .flatMap(List::stream)
            .toList(),
        hint ->
            ReaderSettings.OF_GRAPH.contains(hint)
                || (!signals.isEmpty() && ReaderSettings.OF_VALUES.contains(hint)),
        hints ->
            new Assembly(
                    MatchedFiles.of(hints, FileLoader.expanded(graph, Setting.GRAPH), mentions),
                    signals.size())
                .finish());
  }

  /**
   * Reads signals for a graph that is settled already. No node is added or dropped, so a missing
   * value is refused whatever the policy.
   */
  public Signals readSignals(Path file, Graph graph) {
    return values(
        file,
        graph.labels(),
        Purpose.SIGNALS,
        values ->
            values
                .refuseGaps(
                    Remedy.of(
                        "fill it in, or read both files together with an InputReader that drops it"))
                .refuseStrangers()
                .toSignals());
  }

  /** Reads windows or coordinates: a full row for each node of a graph. Other rows are left out. */
  public NodeTable readTable(Path file, Graph graph) {
    return values(
        file,
        graph.labels(),
        Purpose.POSITIONS,
        values -> values.refuseGaps(Remedies.FILL_IN).toTable());
  }

  /** Reads coordinates that have no graph yet. The rows keep the order of the file. */
  public NodeTable readTable(Path file) {
    return values(
        file,
        Labels.of(List.of()),
        Purpose.POSITIONS,
        values -> values.refuseGaps(Remedies.FILL_IN).toTable());
  }

  /** Reads signals with NaN for each missing value and for each node that the file lacks. */
  public NodeTable readWithGaps(Path file, Graph graph) {
    return values(file, graph.labels(), Purpose.SIGNALS, NodeFile::toTable);
  }

  /**
   * Reads the complete x that goes with a y {@linkplain #readWithGaps with gaps}, for a prediction.
   */
  public Signals readPairedWith(Path file, NodeTable y) {
    NodeTable x = readTablePairedWith(file, y);
    return Signals.of(x.toMatrix()).withWarnings(x.warnings());
  }

  /** Reads such an x as a table, which also says how it was read. */
  public NodeTable readTablePairedWith(Path file, NodeTable y) {
    return values(
        file,
        y.labels(),
        Purpose.SIGNALS,
        values ->
            values
                .refuseGaps(
                    Remedies.FILL_IN,
                    Remedy.of("train and predict without x, as only y may have gaps"))
                .toTablePairedWith(y));
  }

  /**
   * Reads a node and the name of its community from each row. The table has a column for each
   * community, with 1 for its members and 0 for the rest: a bank of local windows.
   */
  public NodeTable readCommunities(Path file, Graph graph) {
    return settings.read(
        List.of(file),
        hint -> false,
        hints ->
            new NodeFile(hints, file, graph.labels(), ValueLoader::communities)
                .refuseGaps(Remedies.FILL_IN)
                .toTable());
  }

  /** The layout is that of the signals, and no concern of the other tables beside them. */
  private <T> T values(Path file, Labels known, Purpose purpose, Function<NodeFile, T> finish) {
    boolean isMain = purpose == Purpose.SIGNALS || known.isEmpty();
    BiFunction<Source, NodeIndex, Readings> reading =
        (source, nodes) ->
            ValueLoader.read(List.of(new Request(source, purpose)), nodes, isMain).get(0);
    return settings.read(
        List.of(file),
        hint -> isMain && ReaderSettings.OF_VALUES.contains(hint),
        hints -> finish.apply(new NodeFile(hints, file, known, reading)));
  }
}

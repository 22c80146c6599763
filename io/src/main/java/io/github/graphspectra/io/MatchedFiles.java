package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.JoinedMaps;
import io.github.graphspectra.io.internal.value.MapTables;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph's file, files of values and coordinates, read once each and matched to one set of nodes.
 */
final class MatchedFiles {
  private final FileLoader loader;
  private final Optional<Edges> edges;
  private final FileMatcher matcher;
  private final List<String> notes = new ArrayList<>();
  private final SortedMap<Mention, Readings> found = new TreeMap<>(Mention.ORDER);
  private Lazy<SortedMap<Mention, Readings>> joined = new Lazy<>(this::join);

  /** Starts with the nodes of a graph, or else with these. */
  MatchedFiles(FileLoader loader, Optional<Edges> edges, NodeSet others) {
    this.loader = loader;
    this.edges = edges;
    boolean drops =
        loader
            .hints()
            .peek(ReaderSettings.EXTRA_NODES)
            .map(ExtraNodes.DROP::equals)
            .orElse(edges.isEmpty());
    matcher = new FileMatcher(loader, edges.map(Edges::resolve).orElse(others), drops);
  }

  /** Reads files for the nodes of a graph, or else of the coordinates, which are then first. */
  static MatchedFiles of(Hints hints, List<Path> graph, List<Mention> mentions) {
    return graph.isEmpty() ? ofCoordinates(hints, mentions) : ofGraph(hints, graph, mentions);
  }

  private static MatchedFiles ofCoordinates(Hints hints, List<Mention> mentions) {
    MatchedFiles files = withoutGraph(hints, mentions);
    try {
      files.read(mentions);
    } catch (InputException e) {
      return files.bySharedIds(hints, mentions).orElseThrow(() -> e);
    }
    return files.bySharedIds(hints, mentions).orElse(files);
  }

  private static MatchedFiles withoutGraph(Hints hints, List<Mention> mentions) {
    FileLoader loader = new FileLoader(hints);
    List<Mention> places = mentions.stream().filter(one -> one.set() == Mention.PLACES).toList();
    if (places.size() < 2) {
      return new MatchedFiles(loader, Optional.empty(), NodeSet.unlabelled(0));
    }
    JoinedGraph surfaces = JoinedGraph.of(loader.sources(places), List.of());
    return onPlaces(loader, surfaces.data().positions().orElseThrow(), surfaces.source());
  }

  /** Starts with the nodes of some positions, and with no graph. */
  static MatchedFiles onPlaces(FileLoader loader, Positions positions, Source source) {
    MatchedFiles files = new MatchedFiles(loader, Optional.empty(), positions.nodes());
    files.add(
        Mention.of(List.of(source.path()), Purpose.POSITIONS, Mention.PLACES),
        List.of(MapTables.ofGraph(positions, source)));
    return files;
  }

  /** Reads the files again, if they share a column of ids that was passed over. */
  private Optional<MatchedFiles> bySharedIds(Hints hints, List<Mention> mentions) {
    Optional<String> column = nodes().sharedIds().column();
    if (column.isEmpty()) {
      return Optional.empty();
    }
    if (!mentions.stream().allMatch(mention -> loader.source(mention.path()).isStored())) {
      throw source(mentions.get(0).path())
          .error(
              "its rows are in another order than those of the values, by their column "
                  + Wording.quote(column.get()),
              Remedy.of("match the rows by that column", Setting.LABEL_COLUMN, column.get()));
    }
    Hints byIds = hints.with(Hint.LABEL_COLUMN, column.get());
    try {
      return Optional.of(withoutGraph(byIds, mentions).read(mentions))
          .filter(files -> files.fit() > 0.5);
    } catch (InputException e) {
      // Further down its cells recur, so they are no ids.
      return Optional.empty();
    }
  }

  /**
   * Reads a graph with its files. If it names its nodes in several ways, the first file decides.
   */
  private static MatchedFiles ofGraph(Hints hints, List<Path> graph, List<Mention> mentions) {
    MatchedFiles first = start(hints, graph, mentions, 0);
    boolean canRetry =
        Stream.concat(graph.stream(), mentions.stream().map(Mention::path))
            .allMatch(path -> first.loader.source(path).isStored());
    int namings = canRetry && !mentions.isEmpty() ? first.edges.orElseThrow().namings() : 1;
    MatchedFiles best = null;
    InputException failure = null;
    for (int naming = 0; naming < namings && (best == null || best.fit() < 1); naming++) {
      try {
        MatchedFiles attempt =
            (naming == 0 ? first : start(hints, graph, mentions, naming)).read(mentions);
        best = naming == 0 || attempt.fit() > (best == null ? 0.5 : best.fit()) ? attempt : best;
      } catch (InputException e) {
        failure = naming == 0 ? e : failure;
      }
    }
    if (best == null) {
      throw Objects.requireNonNull(failure);
    }
    return best;
  }

  private static MatchedFiles start(
      Hints hints, List<Path> graph, List<Mention> mentions, int naming) {
    FileLoader loader = new FileLoader(hints);
    Edges edges =
        GraphLoader.read(
            graph.stream().map(loader::source).toList(),
            loader.sources(mentions.stream().filter(one -> one.set() != Mention.PLACES).toList()),
            naming);
    return new MatchedFiles(loader, Optional.of(edges), NodeSet.unlabelled(0));
  }

  /** Returns the share of the graph's nodes that the first file of values has by their labels. */
  private double fit() {
    int count = nodes().known().size();
    return found.entrySet().stream()
        .filter(entry -> entry.getKey().set() != Mention.PLACES)
        .map(Map.Entry::getValue)
        .findFirst()
        .filter(Readings::isLabelled)
        .map(first -> IntStream.range(0, count).filter(first::has).count() / (double) count)
        .orElse(0.0);
  }

  private MatchedFiles read(List<Mention> mentions) {
    boolean isPlaced = !found.isEmpty();
    for (List<Mention> ofFile :
        Mention.byFile(
            mentions.stream().filter(one -> !isPlaced || one.set() != Mention.PLACES).toList())) {
      add(ofFile, matcher.read(ofFile));
    }
    return this;
  }

  /** Takes what some mentions got. */
  void add(List<Mention> mentions, List<Readings> readings) {
    joined = new Lazy<>(this::join);
    for (int i = 0; i < mentions.size(); i++) {
      found.put(mentions.get(i), readings.get(i));
      if (mentions.get(i).set() != Mention.PLACES) {
        loader.hints().use(ReaderSettings.EXTRA_NODES);
      }
    }
  }

  /** Returns what each mention got, before any are joined. */
  SortedMap<Mention, Readings> found() {
    return found;
  }

  /** Joins the files of each set that hold different nodes, under the first of their mentions. */
  private SortedMap<Mention, Readings> join() {
    SortedMap<Mention, Readings> together = new TreeMap<>(Mention.ORDER);
    for (int set : found.keySet().stream().mapToInt(Mention::set).distinct().toArray()) {
      List<Mention> mentions = found.keySet().stream().filter(one -> one.set() == set).toList();
      JoinedMaps.of(ofSet(found, set), nodes(), FileLoader::hemisphere)
          .forEach((first, readings) -> together.put(mentions.get(first), readings));
    }
    return together;
  }

  /** Returns the same once files are joined. */
  SortedMap<Mention, Readings> joined() {
    return joined.get();
  }

  static List<Readings> ofSet(SortedMap<Mention, Readings> readings, int set) {
    return readings.entrySet().stream()
        .filter(entry -> entry.getKey().set() == set)
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns further lines for the summary, to which a caller may add. */
  List<String> notes() {
    return notes;
  }

  FileLoader loader() {
    return loader;
  }

  FileMatcher matcher() {
    return matcher;
  }

  Source source(Path file) {
    return loader.source(file);
  }

  Hints hints() {
    return loader.hints();
  }

  Notices warnings() {
    return loader.warnings();
  }

  Optional<Edges> edges() {
    return edges;
  }

  NodeIndex nodes() {
    return matcher.nodes();
  }

  /** Returns the values of all sets, in their order. */
  List<Readings> values() {
    return List.copyOf(joined().values()).subList(values(Mention.PLACES).size(), joined().size());
  }

  List<Readings> values(int set) {
    return ofSet(joined(), set);
  }

  /** Returns the one table that a set must make, unless the set is empty. */
  Optional<Readings> single(int set) {
    List<Readings> tables = values(set);
    if (tables.size() > 1) {
      throw tables
          .get(1)
          .source()
          .error(
              "it cannot be joined to %s, which takes other nodes and the same columns"
                  .formatted(tables.get(0).source().name()),
              Remedy.of("give one file, or one for each hemisphere"));
    }
    return tables.stream().findFirst();
  }

  /** Returns the file that gives the nodes. */
  Source owner() {
    return edges.map(Edges::source).orElseGet(() -> places().orElseThrow().source());
  }

  /** Returns the positions that the graph's file states, if any. */
  Optional<Readings> ownPlaces() {
    return edges.flatMap(Edges::positions).map(positions -> MapTables.ofGraph(positions, owner()));
  }

  /** Returns the coordinates, if a file of them was mentioned. */
  Optional<Readings> places() {
    return single(Mention.PLACES);
  }
}

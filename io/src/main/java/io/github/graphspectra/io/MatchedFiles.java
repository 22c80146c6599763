package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.internal.value.Request;
import io.github.graphspectra.io.spi.NodeSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph's file, files of values and coordinates, read once each and matched to one set of nodes.
 */
final class MatchedFiles {
  /** One mention of a file. */
  record Mention(Path path, Purpose purpose) {}

  private final FileLoader loader;
  private final Optional<Edges> edges;
  private final NodeIndex nodes;
  private final List<Readings> values = new ArrayList<>();
  private Optional<Readings> places = Optional.empty();
  private boolean numberingIsOpen = true;

  private MatchedFiles(FileLoader loader, Optional<Edges> edges) {
    this.loader = loader;
    this.edges = edges;
    boolean drops =
        loader
            .hints()
            .peek(ReaderSettings.EXTRA_NODES)
            .map(ExtraNodes.DROP::equals)
            .orElse(edges.isEmpty());
    nodes = new NodeIndex(edges.map(Edges::resolve).orElse(NodeSet.unlabelled(0)), drops);
  }

  /**
   * Reads files whose nodes are those of the coordinates, which are the first that is mentioned.
   */
  static MatchedFiles of(Hints hints, List<Mention> mentions) {
    MatchedFiles files = new MatchedFiles(new FileLoader(hints), Optional.empty());
    try {
      files.read(mentions);
    } catch (InputException e) {
      return files.bySharedIds(hints, mentions).orElseThrow(() -> e);
    }
    return files.bySharedIds(hints, mentions).orElse(files);
  }

  /** Reads the files again, if they share a column of ids that was passed over. */
  private Optional<MatchedFiles> bySharedIds(Hints hints, List<Mention> mentions) {
    Optional<String> column = nodes.sharedIds().column();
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
    FileLoader byIds = new FileLoader(hints.with(Hint.LABEL_COLUMN, column.get()));
    try {
      return Optional.of(new MatchedFiles(byIds, Optional.empty()).read(mentions))
          .filter(files -> files.fit() > 0.5);
    } catch (InputException e) {
      // Further down its cells recur, so they are no ids.
      return Optional.empty();
    }
  }

  /**
   * Reads a graph with its files. If it names its nodes in several ways, the first file decides.
   */
  static MatchedFiles of(Hints hints, Path graph, List<Mention> mentions) {
    MatchedFiles first = start(hints, graph, 0);
    boolean canRetry =
        Stream.concat(Stream.of(graph), mentions.stream().map(Mention::path))
            .allMatch(path -> first.loader.source(path).isStored());
    int namings = canRetry && !mentions.isEmpty() ? first.edges.orElseThrow().namings() : 1;
    MatchedFiles best = null;
    InputException failure = null;
    for (int naming = 0; naming < namings && (best == null || best.fit() < 1); naming++) {
      try {
        MatchedFiles attempt = (naming == 0 ? first : start(hints, graph, naming)).read(mentions);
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

  private static MatchedFiles start(Hints hints, Path graph, int naming) {
    FileLoader loader = new FileLoader(hints);
    return new MatchedFiles(loader, Optional.of(GraphLoader.read(loader.source(graph), naming)));
  }

  /** Returns the share of the graph's nodes that the first file of values has by their labels. */
  private double fit() {
    int count = nodes.known().size();
    return values.isEmpty() || !values.get(0).isLabelled()
        ? 0
        : IntStream.range(0, count).filter(values.get(0)::has).count() / (double) count;
  }

  private MatchedFiles read(List<Mention> mentions) {
    List<Request> requests =
        mentions.stream()
            .map(mention -> new Request(loader.source(mention.path()), mention.purpose()))
            .toList();
    Map<Request, Readings> found = new HashMap<>();
    for (List<Request> ofFile : byFile(requests)) {
      boolean hasValues =
          ofFile.stream().anyMatch(request -> request.purpose() != Purpose.POSITIONS);
      List<Readings> readings = renumbered(ValueLoader.read(ofFile, nodes, hasValues));
      IntStream.range(0, ofFile.size()).forEach(i -> found.put(ofFile.get(i), readings.get(i)));
    }
    for (Request request : requests) {
      Readings readings = Objects.requireNonNull(found.get(request));
      if (request.purpose() == Purpose.POSITIONS) {
        places = Optional.of(readings);
      } else {
        loader.hints().use(ReaderSettings.EXTRA_NODES);
        values.add(readings);
      }
    }
    return this;
  }

  private static Collection<List<Request>> byFile(List<Request> requests) {
    return requests.stream()
        .collect(
            Collectors.groupingBy(
                request -> request.source().path().toAbsolutePath().normalize(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** A matrix has no labels of its own, so the first file that has some may count from 0. */
  private List<Readings> renumbered(List<Readings> readings) {
    Readings first = readings.get(0);
    if (!numberingIsOpen || !first.isLabelled() || nodes.set().labels().isPresent()) {
      return readings;
    }
    numberingIsOpen = false;
    int last = nodes.known().size() - 1;
    if (!first.has(last) && nodes.strangers().equals(List.of("0"))) {
      nodes.countFromZero();
      return readings.stream().map(Readings::withLastNodeFirst).toList();
    }
    if (!first.has(last) && nodes.strangers().isEmpty() && nodes.set().idFields().isEmpty()) {
      first
          .source()
          .warn(
              "its nodes were taken to count from 1, although it has neither node 0 nor node "
                  + (last + 1)
                  + " to show that");
    }
    return readings;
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
    return nodes;
  }

  /** Returns what each mention of values got, in their order. */
  List<Readings> values() {
    return values;
  }

  /** Returns the coordinates, if a file of them was mentioned. */
  Optional<Readings> places() {
    return places;
  }
}

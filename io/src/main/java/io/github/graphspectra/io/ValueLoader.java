package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.array.ArrayMaps;
import io.github.graphspectra.io.internal.array.MatFile;
import io.github.graphspectra.io.internal.array.MatrixMarket;
import io.github.graphspectra.io.internal.array.NpyHeader;
import io.github.graphspectra.io.internal.source.FieldFiles;
import io.github.graphspectra.io.internal.source.Format;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.Workbook;
import io.github.graphspectra.io.internal.value.CommunityReader;
import io.github.graphspectra.io.internal.value.LabelSearch;
import io.github.graphspectra.io.internal.value.MapTables;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.internal.value.Request;
import io.github.graphspectra.io.internal.value.Unlabelled;
import io.github.graphspectra.io.internal.value.ValueTables;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a file of values once, for all its mentions, with the reader of its format. */
final class ValueLoader {
  private final List<Request> requests;
  private final NodeIndex nodes;
  private final Source source;
  private final boolean followsLayout;
  private final Map<Request, Readings> found = new HashMap<>();

  private ValueLoader(List<Request> requests, NodeIndex nodes, boolean followsLayout) {
    this.requests = requests;
    this.nodes = nodes;
    source = requests.get(0).source();
    this.followsLayout = followsLayout;
  }

  /**
   * Returns what each mention gets. Where there are no nodes yet, they become those of the file.
   */
  static List<Readings> read(List<Request> requests, NodeIndex nodes, boolean followsLayout) {
    ValueLoader loader = new ValueLoader(requests, nodes, followsLayout);
    nodes.useLabels(loader.source);
    loader.read();
    nodes.useLabels(loader.source);
    requests.forEach(request -> request.source().refuseUnusedSelector());
    if (nodes.known().isEmpty()) {
      nodes.adoptStrangers();
    }
    return requests.stream().map(loader.found::get).map(Objects::requireNonNull).toList();
  }

  private void read() {
    Optional<FileFormat> plugged = FileLoader.plugged(source);
    if (plugged.isPresent()) {
      source.guard(() -> readPlugged(plugged.get()));
    }
    List<Request> rest = requests.stream().filter(request -> !found.containsKey(request)).toList();
    if (!rest.isEmpty()) {
      found.putAll(source.read(bytes -> readBuiltIn(bytes, rest, plugged.isPresent())));
    }
  }

  private Map<Request, Readings> readPlugged(FileFormat format) throws IOException {
    Map<String, List<MapTable>> tables = new HashMap<>();
    Map<MapTable, List<Request>> byTable = new LinkedHashMap<>();
    // A selector may decide how the maps are named, and a mention of them all then follows it.
    for (Request request :
        requests.stream().sorted(Comparator.comparing(ValueLoader::turn)).toList()) {
      Source mention = request.source();
      String selector = mention.selector();
      Optional<Positions> positions =
          request.purpose() == Purpose.POSITIONS
              ? format.positions(mention, nodes.set())
              : Optional.empty();
      if (positions.isPresent()) {
        found.put(request, MapTables.of(positions.get(), nodes, mention));
        continue;
      }
      Optional<MapTable> table =
          request.purpose() == Purpose.CATEGORIES
              ? format.categories(mention, nodes.set())
              : format.maps(mention, nodes.set());
      if (table.isPresent()) {
        String part =
            selector.endsWith(mention.selector())
                ? selector.substring(0, selector.length() - mention.selector().length())
                : selector;
        List<MapTable> ofPart = tables.computeIfAbsent(part, first -> new ArrayList<>());
        ofPart.add(table.get());
        MapTable shared =
            ofPart.stream()
                .filter(
                    other ->
                        mention.selector().isEmpty() || other.form().equals(table.get().form()))
                .findFirst()
                .orElseThrow();
        byTable.computeIfAbsent(shared, first -> new ArrayList<>()).add(request);
      }
    }
    for (var part : byTable.entrySet()) {
      found.putAll(read(part.getKey(), "", part.getValue()));
    }
    return found;
  }

  /** Positions come first, since they may give the nodes. */
  private static int turn(Request request) {
    return request.purpose() == Purpose.POSITIONS
        ? 0
        : request.source().selector().isEmpty() ? 2 : 1;
  }

  private Map<Request, Readings> readBuiltIn(
      InputStream bytes, List<Request> mentions, boolean known) throws IOException {
    if (mentions.get(0).purpose() == Purpose.POSITIONS
        && source.selector().isEmpty()
        && FieldFiles.isVisium(bytes)) {
      throw FileLoader.needsModule(source, "a list of Visium's spots");
    }
    return switch (FileLoader.format(bytes, source, known, "values")) {
      case TABLE ->
          read(
              text(bytes),
              mentions,
              search -> source.isStored() ? source.read(again -> search.in(text(again))) : -1);
      case NPY ->
          read(
              mentions.stream().anyMatch(Request::isDeferred)
                  ? ArrayMaps.of(NpyHeader.read(bytes, source), source)
                  : ArrayMaps.of(FileLoader.npy(bytes, source)),
              "",
              mentions);
      case MATRIX_MARKET ->
          read(ArrayMaps.of(MatrixMarket.open(bytes, source), source), "", mentions);
      case MAT -> read(MatFile.read(bytes, source), mentions);
      case XLSX -> read(new Workbook(bytes, source), mentions);
      case GRAPHML, GML ->
          throw source.error(
              "expected a table of values, not a graph. Check the path, or save it as CSV");
    };
  }

  private Table text(InputStream bytes) throws IOException {
    return Table.open(bytes, source, TextOptions.of(source).expecting(nodes.known()));
  }

  private Map<Request, Readings> read(MatFile file, List<Request> mentions) throws IOException {
    Map<Request, Readings> readings = new HashMap<>();
    for (var part :
        byPart(mentions, mention -> file.values(mention, nodes.known().size())).entrySet()) {
      readings.putAll(
          read(ArrayMaps.of(file.array(part.getKey())), part.getKey(), part.getValue()));
    }
    return readings;
  }

  private Map<Request, Readings> read(Workbook book, List<Request> mentions) throws IOException {
    Map<Request, Readings> readings = new HashMap<>();
    for (var part :
        byPart(mentions, mention -> mention.guard(() -> book.sheet(mention))).entrySet()) {
      Source first = part.getValue().get(0).source();
      readings.putAll(
          read(
              book.table(part.getKey(), first),
              part.getValue(),
              search -> first.guard(() -> search.in(book.table(part.getKey(), first)))));
      if (nodes.known().isEmpty()) {
        nodes.adoptStrangers();
      }
    }
    return readings;
  }

  private static Map<String, List<Request>> byPart(
      List<Request> mentions, Function<Source, String> part) {
    return mentions.stream()
        .collect(
            Collectors.groupingBy(
                request -> part.apply(request.source()), LinkedHashMap::new, Collectors.toList()));
  }

  private Map<Request, Readings> read(
      Table table, List<Request> mentions, LabelSearch.Rereading rereading) throws IOException {
    mentions.forEach(request -> request.source().doubtAs(table.source()));
    ValueTables tables = new ValueTables(table, nodes, mentions, rereading);
    return switch (layout(SignalLayout.values())) {
      case AUTO -> tables.read();
      case ROWS -> tables.readRows();
      case COLUMNS -> tables.readColumns();
      case LONG -> tables.readLong();
      case UNLABELLED_ROWS -> tables.readUnlabelled(Unlabelled.ROWS);
      case UNLABELLED_COLUMNS -> tables.readUnlabelled(Unlabelled.COLUMNS);
    };
  }

  private Map<Request, Readings> read(MapTable table, String quantity, List<Request> mentions)
      throws IOException {
    SignalLayout layout =
        table.transposed().isPresent()
            ? layout(
                SignalLayout.ROWS,
                SignalLayout.COLUMNS,
                SignalLayout.UNLABELLED_ROWS,
                SignalLayout.UNLABELLED_COLUMNS)
            : layout(SignalLayout.UNLABELLED_ROWS);
    Unlabelled orientation =
        switch (layout) {
          case ROWS, UNLABELLED_ROWS -> Unlabelled.ROWS;
          case COLUMNS, UNLABELLED_COLUMNS -> Unlabelled.COLUMNS;
          case AUTO, LONG -> Unlabelled.EITHER;
        };
    return MapTables.read(table, quantity, orientation, nodes, mentions);
  }

  /** Returns the layout that the user gave, if it is one that this file can have. */
  private SignalLayout layout(SignalLayout... possible) {
    boolean applies =
        followsLayout
            && source.peek(ReaderSettings.LAYOUT).filter(List.of(possible)::contains).isPresent();
    return applies ? source.use(ReaderSettings.LAYOUT).orElseThrow() : SignalLayout.AUTO;
  }

  /** Reads a table of the nodes' communities. */
  static Readings communities(Source source, NodeIndex nodes) {
    Readings readings =
        source.read(bytes -> CommunityReader.read(table(bytes, source, nodes.known()), nodes));
    source.refuseUnusedSelector();
    return readings;
  }

  /** Opens a table of words, which are likely to be among those expected. */
  static Table table(InputStream bytes, Source source, List<String> expected) throws IOException {
    Format format = FileLoader.format(bytes, source, true, "table of names");
    if (format == Format.XLSX) {
      Workbook book = new Workbook(bytes, source);
      return book.table(book.sheet(source), source);
    }
    if (format != Format.TABLE) {
      throw source.error("expected a table of names. Check the path, or save it as CSV");
    }
    return Table.open(bytes, source, TextOptions.of(source).expecting(expected));
  }
}

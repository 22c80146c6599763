package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Footers;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table with one edge in each row. */
public final class EdgeListReader {
  /** One entry of a Python dictionary: its key, and its value if that is a plain number. */
  private static final String ATTRIBUTE =
      "[{,]\\s*['\"]([^'\"]{1,200})['\"]\\s*:\\s*(?:(?:np|numpy)\\.\\w+\\()?['\"]?([^,}'\")]*)";

  private final Table table;
  private final Source source;
  private final EdgeColumns columns;
  private final Head head;
  private final Edges edges;
  private int bareTotal;

  private EdgeListReader(Table table, int naming) {
    this.table = table;
    source = table.source();
    columns = EdgeColumns.of(table.head(), naming, source);
    head = columns.head();
    boolean isPlain = columns.from() == 0 && columns.to() == 1 && columns.namings() == 1;
    String ends =
        head.hasHeader()
            ? Wording.list(List.of(head.name(columns.from()), head.name(columns.to())))
            : (columns.from() + 1) + ", " + (columns.to() + 1);
    edges = new Edges(source, isPlain ? "edge list" : "edge list, ends from columns " + ends);
    edges.namedInWays(columns.namings());
  }

  /**
   * Reads all the rows, with the ends from the likeliest columns or, beyond naming 0, from others.
   */
  public static Edges read(Table table, int naming) throws IOException {
    return new EdgeListReader(table, naming).read();
  }

  private Edges read() throws IOException {
    if (head.rowCount() == 0 && head.isComplete()) {
      return edges;
    }
    table.start(head);
    int weight = columns.weight();
    if (weight >= 0 && head.rowCount() > 0 && head.cell(0, weight).startsWith("{")) {
      WeightAttribute weights = new WeightAttribute(source);
      Pattern entry = Pattern.compile(ATTRIBUTE);
      readEdges(() -> weights.of(dictionary(entry)));
      weights.finish(edges);
    } else {
      readEdges(weight < 0 ? () -> 1 : () -> table.numberOrInfinity(weight));
      edges.weighedBy(
          "column", weight < 0 ? "" : head.name(weight), weight < 0 ? "" : table.describe(weight));
    }
    if (!head.hasHeader() && weight < 0) {
      edges.doubtTopRow();
    }
    return edges;
  }

  private void readEdges(DoubleSupplier weight) throws IOException {
    Direction usual = statedDirection();
    while (table.next()) {
      if (bareTotal > 0) {
        throw source.error(bareTotal, "the edge has no labels. Fill them in or remove the line");
      }
      if (table.natural(columns.from()) >= 0 || !(isTotal() || repeatsHeader())) {
        int from = edges.code(table, columns.from());
        int to = edges.code(table, columns.to());
        boolean namesNode = from == to && columns.weight() < 0 && isPlaceholder();
        edges.add(
            from,
            to,
            namesNode ? 0 : weight.getAsDouble(),
            columns.type() < 0 ? usual : typedDirection(),
            table.line());
      }
    }
  }

  /** A loop of weight 0 only names its node, also where the weights do not count. */
  private boolean isPlaceholder() {
    int weight = Role.WEIGHT.find(head.header());
    return weight >= 0 && Numbers.parse(table.text(weight)) == 0;
  }

  /** KONECT starts with "% asym", and SNAP with "# Directed graph". */
  private Direction statedDirection() {
    boolean directed = source.use(Hint.DIRECTED).isPresent();
    String comment = String.join(" ", table.firstComment());
    if (!directed && (comment.startsWith("asym ") || comment.startsWith("Directed graph"))) {
      source.warn(
          "its first line says that it is directed, but it was read as undirected",
          Remedies.DIRECTED);
    }
    boolean undirected = comment.startsWith("sym ") || comment.startsWith("Undirected graph");
    return undirected && directed ? Direction.BOTH_WAYS : Direction.UNSTATED;
  }

  /** A row of totals lacks an end, or is a cell short. With no word for it, it must come last. */
  private boolean isTotal() {
    boolean lacksFrom = table.isBlank(columns.from());
    boolean lacksTo = table.isBlank(columns.to());
    if (!lacksFrom && !lacksTo && table.extent() > columns.weight()) {
      return false;
    }
    Optional<String> word =
        IntStream.of(0, columns.from(), columns.to())
            .mapToObj(table::text)
            .filter(Footers::isTotal)
            .findFirst();
    if (word.isEmpty() && lacksFrom && lacksTo && columns.weight() >= 0 && edges.count() > 0) {
      bareTotal = table.line();
      word = Optional.of(table.text(columns.weight()));
    }
    word.ifPresent(label -> Footers.skip(table, label));
    return word.isPresent();
  }

  /** Files that were joined end to end keep their headers. */
  private boolean repeatsHeader() {
    return head.hasHeader()
        && table.text(columns.from()).equals(head.name(columns.from()))
        && table.text(columns.to()).equals(head.name(columns.to()))
        && (columns.weight() < 0
            ? EdgeColumns.areNamed(head)
            : table.text(columns.weight()).equals(head.name(columns.weight())));
  }

  private Direction typedDirection() {
    return switch (table.text(columns.type()).toLowerCase(Locale.ROOT)) {
      case "directed" -> Direction.ONE_WAY;
      case "undirected", "mutual" -> Direction.BOTH_WAYS;
      default -> Direction.UNSTATED;
    };
  }

  private Map<String, String> dictionary(Pattern entries) {
    String dictionary = table.text(columns.weight());
    if (!dictionary.startsWith("{") || !dictionary.endsWith("}")) {
      throw table.error("expected attributes such as {'weight': 1.5}. Export the graph again");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Matcher entry = entries.matcher(dictionary); entry.find(); ) {
      attributes.putIfAbsent(entry.group(1), entry.group(2));
    }
    return attributes;
  }
}

package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with one edge in each row. */
public final class EdgeListReader {
  /** One entry of a Python dictionary: its key, and its value if that is a plain number. */
  private static final String ATTRIBUTE =
      "[{,]\\s*['\"]([^'\"]{1,200})['\"]\\s*:\\s*(?:(?:np|numpy)\\.\\w+\\()?['\"]?([^,}'\")]*)";

  private final Table table;
  private final EdgeRules rules;
  private final EdgeColumns columns;
  private final Edges edges;
  private @Nullable Pattern attribute;
  private boolean weighted;

  private EdgeListReader(Table table, EdgeRules rules) {
    this.table = table;
    this.rules = rules;
    columns = EdgeColumns.of(table.head(), rules, table.source());
    edges = new Edges(table.source(), "edge list");
  }

  /** Reads all the rows. */
  public static Edges read(Table table, EdgeRules rules) throws IOException {
    return new EdgeListReader(table, rules).read();
  }

  private Edges read() throws IOException {
    Head head = columns.head();
    if (head.rowCount() == 0 && head.isComplete()) {
      return edges;
    }
    table.start(head);
    if (columns.weight() >= 0 && head.rowCount() > 0) {
      attribute =
          head.cell(0, columns.weight()).startsWith("{") ? Pattern.compile(ATTRIBUTE) : null;
    }
    Direction usual = statedDirection();
    while (table.next()) {
      readEdge(usual);
    }
    if (attribute != null && !weighted && !rules.weightColumn().isEmpty()) {
      throw table.source().error("no edge has the attribute that --weight-column names");
    }
    edges.weighedBy(weighted ? "weights from " + table.describe(columns.weight()) : "unweighted");
    if (!head.hasHeader() && !weighted) {
      edges.doubtTopRow();
    }
    return edges;
  }

  /** KONECT starts with "% asym", and SNAP with "# Directed graph". */
  private Direction statedDirection() {
    String comment = String.join(" ", table.firstComment());
    if (!rules.directed()
        && (comment.startsWith("asym ") || comment.startsWith("Directed graph"))) {
      table
          .source()
          .warn("its first line says that it is directed, but it was read without --directed");
    }
    boolean undirected = comment.startsWith("sym ") || comment.startsWith("Undirected graph");
    return undirected && rules.directed() ? Direction.BOTH_WAYS : Direction.UNSTATED;
  }

  private void readEdge(Direction usual) {
    if (table.natural(columns.from()) < 0 && repeatsHeader()) {
      return;
    }
    int from = edges.code(table, columns.from());
    int to = edges.code(table, columns.to());
    edges.add(from, to, weight(), columns.type() < 0 ? usual : typedDirection(), table.line());
  }

  /** Files that were joined end to end keep their headers. */
  private boolean repeatsHeader() {
    Head head = columns.head();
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

  private double weight() {
    if (columns.weight() < 0) {
      return 1;
    }
    if (attribute == null) {
      weighted = true;
      return table.number(columns.weight());
    }
    String dictionary = table.text(columns.weight());
    if (!dictionary.startsWith("{") || !dictionary.endsWith("}")) {
      throw table.error("expected attributes such as {'weight': 1.5}. Export the graph again");
    }
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Matcher entry = attribute.matcher(dictionary); entry.find(); ) {
      keys.add(entry.group(1));
      values.add(entry.group(2));
    }
    int weight = rules.weightAmong(keys, table.source());
    weighted |= weight >= 0;
    return weight < 0 ? 1 : Numbers.parse(values.get(weight));
  }
}

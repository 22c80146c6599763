package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where an edge list keeps what. An absent column is -1.
 *
 * @param type the column in which Gephi says "Directed" or "Undirected"
 * @param namings how many pairs of columns may hold the ends
 */
record EdgeColumns(Head head, int from, int to, int weight, int type, int namings) {
  /** Finds the columns from the options and their names or, failing that, by their places. */
  static EdgeColumns of(Head guess, int naming, Source source) {
    boolean named =
        Arrays.stream(source.peek(Hint.EDGE_COLUMNS).orElse(new String[0]))
            .anyMatch(name -> !name.matches("\\d+"));
    Head head = guess.withTopRowAsHeader(named || startsWithHeader(guess));
    Selection columns = new Selection(source, "column", head.headings());
    List<List<Integer>> pairs = EndColumns.of(head);
    Optional<List<Integer>> chosen =
        EndColumns.chosen(columns, source).map(ends -> List.of(ends[0], ends[1]));
    List<Integer> ends = chosen.orElseGet(() -> pairs.get(naming));
    if (head.width() <= ends.get(1)) {
      throw source.error(
          head.topLine(), "an edge needs two nodes. Give the columns source,target[,weight]");
    }
    if (chosen.isEmpty() && pairs.size() > 1) {
      source.warn(
          "the ends of the edges were taken from %s, and not from %s"
              .formatted(
                  names(head, ends),
                  pairs.stream()
                      .filter(pair -> !pair.equals(ends))
                      .map(pair -> names(head, pair))
                      .collect(Collectors.joining(" or "))),
          Remedy.of("name others", Setting.EDGE_COLUMNS));
    }
    Set<Integer> labels = new HashSet<>(ends);
    if (head.hasHeader()) {
      pairs.stream()
          .filter(
              pair ->
                  chosen.isEmpty()
                      || Role.namesCode(head.name(pair.get(0)))
                      || Role.SOURCE.fits(head.name(pair.get(0))))
          .forEach(labels::addAll);
    }
    int type = head.header().stream().map(Role::key).toList().indexOf("type");
    int weight = findWeight(head, columns, labels, source);
    if (ends.contains(weight)) {
      throw source.error(
          "column " + (weight + 1) + " holds an end of each edge",
          Remedy.of("name another for the weights", Setting.WEIGHT_COLUMN),
          Remedies.NAME_ENDS);
    }
    return new EdgeColumns(
        head, ends.get(0), ends.get(1), weight, type, chosen.isEmpty() ? pairs.size() : 1);
  }

  private static String names(Head head, List<Integer> columns) {
    return columns.stream()
        .map(column -> Wording.shorten(head.name(column)))
        .collect(Collectors.joining(","));
  }

  /** Returns whether the top row names both ends of an edge. */
  static boolean areNamed(Head head) {
    return Role.SOURCE.find(head.header()) >= 0 && Role.TARGET.find(head.header()) >= 0;
  }

  /** A row that could be an edge is taken for one, so that a fault in it is not passed over. */
  private static boolean startsWithHeader(Head head) {
    List<String> top = head.topRow();
    Head named = head.withTopRowAsHeader(true);
    if (isPandasHeader(top, named)) {
      return true;
    }
    if (!head.topRowIsHeader() || top.size() < 2 || top.get(0).isEmpty()) {
      return head.topRowIsHeader();
    }
    if (IntStream.range(2, top.size()).anyMatch(column -> namesNumbers(named, column))) {
      return !Numbers.isNumber(top.get(0)) && !Numbers.isNumber(top.get(1));
    }
    // "source" may be a node and head a column too, but a "node2" with other edges is a node.
    boolean recurs = recurs(named, top.get(0), top.get(1)) || recurs(named, top.get(1), top.get(0));
    if (areNamed(head)) {
      return !recurs || !top.get(0).endsWith("1");
    }
    return !recurs && namesNumbers(named, 0) && namesNumbers(named, 1);
  }

  private static boolean namesNumbers(Head named, int column) {
    String name = named.name(column);
    return !Numbers.isNumber(name)
        && !Numbers.isMissing(name)
        && !named.isText(column)
        && !named.column(column).stream().allMatch(Numbers::isMissing);
  }

  private static boolean recurs(Head named, String label, String partner) {
    return IntStream.range(0, named.rowCount())
        .mapToObj(row -> List.of(named.cell(row, 0), named.cell(row, 1)))
        .anyMatch(ends -> ends.contains(label) && !ends.contains(partner));
  }

  /**
   * A data frame without names is headed "0,1,2". That is no edge where the other nodes are words,
   * or where every other weight is written with decimals.
   */
  private static boolean isPandasHeader(List<String> top, Head named) {
    boolean weighted = top.equals(List.of("0", "1", "2"));
    if (!named.isCommaSeparated()
        || named.rowCount() == 0
        || !(weighted || top.equals(List.of("0", "1")))) {
      return false;
    }
    boolean decimals =
        weighted
            && IntStream.range(0, named.rowCount())
                .allMatch(row -> named.cell(row, 2).contains("."));
    boolean hasNodeZero = named.column(0).contains("0") || named.column(1).contains("0");
    return !hasNodeZero && (decimals || named.isText(0));
  }

  private static int findWeight(Head head, Selection columns, Set<Integer> labels, Source source) {
    if (source.use(Hint.UNWEIGHTED).isPresent()) {
      return -1;
    }
    if (head.width() == 3 && head.rowCount() > 0 && head.cell(0, 2).startsWith("{")) {
      return 2;
    }
    List<Integer> others =
        IntStream.range(0, head.width())
            .filter(column -> !labels.contains(column))
            .boxed()
            .toList();
    return source
        .use(Hint.WEIGHT_COLUMN)
        .map(name -> columns.require(name, Setting.WEIGHT_COLUMN))
        .orElseGet(
            () ->
                head.hasHeader()
                    ? namedWeight(head, others, source)
                    : unnamedWeight(head, others, Collections.max(labels) + 1, source));
  }

  /** With no header, the weight follows the ends. */
  private static int unnamedWeight(Head head, List<Integer> others, int next, Source source) {
    int weight = others.contains(next) && !head.isText(next) ? next : -1;
    if (others.size() > (weight < 0 ? 0 : 1)) {
      source.warn(
          (weight < 0
                  ? "every edge weighs 1"
                  : "column " + (weight + 1) + " was read as the weight")
              + ", and the other columns were ignored",
          Remedy.of("name other weights", Setting.WEIGHT_COLUMN));
    }
    return weight;
  }

  private static int namedWeight(Head head, List<Integer> others, Source source) {
    List<Integer> numeric = others.stream().filter(column -> holdsNumbers(head, column)).toList();
    List<Integer> distances =
        numeric.stream()
            .filter(
                column ->
                    source.peek(Hint.DISTANCES).isPresent()
                        && Distances.areNamed(head.name(column)))
            .toList();
    int named = Role.findWeight(head.header());
    int weight =
        distances.size() == 1
            ? distances.get(0)
            : others.contains(named) ? named : onlyMeasure(head, numeric, source);
    List<String> left =
        numeric.stream().filter(column -> column != weight).map(head::name).toList();
    if (!left.isEmpty()) {
      source.warn(
          "left out: " + Wording.list(left),
          Remedy.of("name such a column to take the weights from it", Setting.WEIGHT_COLUMN));
    }
    return weight;
  }

  /** What numbers the edges themselves is of no interest. */
  private static boolean holdsNumbers(Head head, int column) {
    String name = head.name(column);
    boolean numbersEdges =
        (column == 0 && head.hasIndexColumn()) || Role.NODE.fits(name) || Role.INDEX.fits(name);
    return !numbersEdges
        && !head.isText(column)
        && head.column(column).stream().anyMatch(Numbers::isNumber);
  }

  private static int onlyMeasure(Head head, List<Integer> numeric, Source source) {
    List<Integer> measures =
        numeric.stream()
            .filter(
                column ->
                    !Role.TIME.fits(head.name(column))
                        && !(Role.namesCode(head.name(column)) && head.isInteger(column)))
            .toList();
    if (measures.isEmpty()) {
      return -1;
    }
    String names = Wording.list(measures.stream().map(head::name).toList());

    if (measures.size() > 1) {
      throw source.error(
          "any of the columns " + names + " may be the weight",
          Remedies.NAME_WEIGHTS,
          Remedies.NO_WEIGHTS);
    }
    if (source.peek(Hint.DISTANCES).isEmpty() && !Distances.areNamed(names)) {
      source.warn(
          "column " + names + " was read as the weight: more means a closer tie",
          Remedies.NAME_WEIGHTS,
          Remedies.NO_WEIGHTS);
    }
    return measures.get(0);
  }
}

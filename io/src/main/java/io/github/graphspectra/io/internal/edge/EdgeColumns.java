package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where an edge list keeps what. An absent column is -1.
 *
 * @param type the column in which Gephi says "Directed" or "Undirected"
 */
record EdgeColumns(Head head, int from, int to, int weight, int type) {
  /** Finds the columns by their names or, failing that, by their places. */
  static EdgeColumns of(Head guess, EdgeRules rules, Source source) {
    Head head = guess.withTopRowAsHeader(startsWithHeader(guess));
    int from = Role.SOURCE.find(head.header());
    int to = Role.TARGET.find(head.header());
    if (from < 0 || to < 0) {
      from = startsWithRowNumbers(head) ? 1 : 0;
      to = from + 1;
    }
    if (head.width() <= to) {
      throw source.error(
          head.topLine(), "an edge needs two nodes. Give the columns source,target[,weight]");
    }
    int type = head.header().stream().map(Role::key).toList().indexOf("type");
    return new EdgeColumns(head, from, to, findWeight(head, from, to, rules, source), type);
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

  private static boolean startsWithRowNumbers(Head head) {
    boolean namedId = Role.key(head.name(0)).equals("id") && Head.isCounter(head.column(0));
    return head.width() > 2 && (head.hasIndexColumn() || (namedId && head.width() > 3));
  }

  private static int findWeight(Head head, int from, int to, EdgeRules rules, Source source) {
    if (rules.isUnweighted()) {
      return -1;
    }
    if (head.width() == 3 && head.rowCount() > 0 && head.cell(0, 2).startsWith("{")) {
      return 2;
    }
    if (!rules.weightColumn().isEmpty()) {
      return chosenWeight(head, rules, source);
    }
    if (!head.hasHeader()) {
      return unnamedWeight(head, source);
    }
    int named = Role.findWeight(head.header());
    return named >= 0 && named != from && named != to ? named : onlyNumbers(head, from, to, source);
  }

  private static int chosenWeight(Head head, EdgeRules rules, Source source) {
    for (int column = 0; column < head.width(); column++) {
      if (head.name(column).equalsIgnoreCase(rules.weightColumn())
          || rules.weightColumn().equals(Integer.toString(column + 1))) {
        return column;
      }
    }
    throw source.error(
        "there is no column "
            + Wording.quote(rules.weightColumn())
            + ". Give --weight-column a name from the header, a number up to "
            + head.width()
            + ", or none");
  }

  private static int unnamedWeight(Head head, Source source) {
    int weight = head.width() > 2 && !head.isText(2) ? 2 : -1;
    if (head.width() > (weight < 0 ? 2 : 3)) {
      source.warn(
          (weight < 0 ? "every edge weighs 1" : "column 3 was read as the weight")
              + ", and the other columns were ignored. Choose otherwise with --weight-column");
    }
    return weight;
  }

  private static int onlyNumbers(Head head, int from, int to, Source source) {
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < head.width(); column++) {
      String name = head.name(column);
      boolean describes =
          (column == 0 && head.hasIndexColumn())
              || Role.NODE.fits(name)
              || Role.TIME.fits(name)
              || Role.INDEX.fits(name);
      boolean hasNumbers = head.column(column).stream().anyMatch(Numbers::isNumber);
      if (column != from && column != to && !describes && hasNumbers && !head.isText(column)) {
        numeric.add(column);
      }
    }
    if (numeric.isEmpty()) {
      return -1;
    }
    String names = Wording.list(numeric.stream().map(head::name).toList());
    String mend = ". Choose with --weight-column NAME, or --weight-column none";
    if (numeric.size() > 1) {
      throw source.error("any of the columns " + names + " may be the weight" + mend);
    }
    source.warn("column " + names + " was read as the weight: more means a closer tie" + mend);
    return numeric.get(0);
  }
}

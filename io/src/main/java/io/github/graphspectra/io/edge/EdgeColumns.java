package io.github.graphspectra.io.edge;

import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Role;
import io.github.graphspectra.io.table.Source;
import io.github.graphspectra.io.table.Wording;
import java.util.ArrayList;
import java.util.List;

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
    if (Head.isCounter(top) && top.get(0).equals("0") && named.rowCount() > 0) {
      return named.isText(0) || isPandasHeader(top, named);
    }
    if (!head.hasHeader() || head.rowCount() > named.rowCount()) {
      return false;
    }
    if (top.size() < 2 || top.get(0).isEmpty()) {
      return true;
    }
    if (top.size() > 2 && Numbers.isNumber(top.get(2)) && !head.hasIndexColumn()) {
      return false;
    }
    return areNamed(head) || (!Numbers.isNumber(top.get(0)) && !Numbers.isNumber(top.get(1)));
  }

  /** Where every weight is written with decimals, "0,1,2" is the header of a bare data frame. */
  private static boolean isPandasHeader(List<String> top, Head named) {
    boolean decimals = top.equals(List.of("0", "1", "2"));
    for (int row = 0; row < named.rowCount() && decimals; row++) {
      decimals = named.cell(row, 2).contains(".");
    }
    return decimals
        && named.isCommaSeparated()
        && !named.column(0).contains("0")
        && !named.column(1).contains("0");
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
    int named = Role.WEIGHT.find(head.header());
    named = named < 0 ? Role.VALUE.find(head.header()) : named;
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

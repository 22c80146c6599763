package io.github.graphspectra.io.value;

import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out how a table of values is laid out, from its head and the labels of the graph. */
final class LayoutGuess {
  /** The labels that we look for stand in the first few columns. */
  private static final int LEADING_COLUMNS = 6;

  private final Head head;
  private final NodeIndex nodes;
  private final int nodeColumn;

  LayoutGuess(Head guess, NodeIndex nodes) {
    this.nodes = nodes;
    head = guess.withTopRowAsHeader(startsWithHeader(guess));
    nodeColumn = findNodeColumn();
  }

  /** Returns the head for the layouts in which rows have labels. */
  Head head() {
    return head;
  }

  int nodeColumn() {
    return nodeColumn;
  }

  /** Years head columns too, and a node's first value may be faulty. */
  private boolean startsWithHeader(Head guess) {
    List<String> top = guess.topRow();
    Head named = guess.withTopRowAsHeader(true);
    String corner = LabelText.read(top.get(0));
    if (nodes.isKnown(corner) && named.width() == top.size()) {
      return guess.hasHeader()
          && guess.rowCount() == named.rowCount()
          && named.column(0).contains(corner)
          && top.stream().skip(1).noneMatch(Numbers::isNumber)
          && !Numbers.isNumber(corner);
    }
    if (guess.hasHeader()) {
      return guess.rowCount() == named.rowCount();
    }
    return !Numbers.isNumber(corner)
        && !Numbers.isMissing(corner)
        && !nodes.known().isEmpty()
        && top.size() > 1
        && ascends(top.subList(1, top.size()))
        && (top.size() > 2 || !top.get(1).contains("."));
  }

  private static boolean ascends(List<String> cells) {
    long previous = Long.MIN_VALUE;
    for (String cell : cells) {
      if (!LabelText.isInteger(cell) || Long.parseLong(cell) <= previous) {
        return false;
      }
      previous = Long.parseLong(cell);
    }
    return true;
  }

  /** Of the columns named as nodes, or else of the first two, the one that fits the graph best. */
  private int findNodeColumn() {
    int best = -1;
    for (int column = 0; column < Math.min(LEADING_COLUMNS, head.width()); column++) {
      if (Role.NODE.fits(head.name(column)) && (best < 0 || matches(column) > matches(best))) {
        best = column;
      }
    }
    if (best >= 0
        && (matches(best) > 0
            || best == 0
            || !(head.isText(0) || head.hasIndexColumn())
            || matches(0) == 0)) {
      return best;
    }
    boolean firstIsNoNode = head.hasIndexColumn() || Role.TIME.fits(head.name(0)) || head.isText(0);
    if (head.width() > 2
        && firstIsNoNode
        && (matches(1) > matches(0)
            || (nodes.known().isEmpty() && head.hasIndexColumn() && head.isText(1)))) {
      return 1;
    }
    return 0;
  }

  private int matches(int column) {
    return nodes.matches(head.column(column));
  }

  private int distinct(int column) {
    return new HashSet<>(head.column(column)).size();
  }

  /** Returns the columns other than the labels and a row index. */
  List<Integer> otherColumns() {
    List<Integer> others = new ArrayList<>();
    for (int column = 0; column < head.width(); column++) {
      if (column != nodeColumn && !(column == 0 && head.hasIndexColumn())) {
        others.add(column);
      }
    }
    return others;
  }

  /** Returns the column that names the realizations of the long form, or -1 for another form. */
  int timeColumn() {
    List<Integer> others = otherColumns();
    if (others.size() < 2 || others.size() > LEADING_COLUMNS || !hasLabelledRows()) {
      return -1;
    }
    boolean nodesRecur = 3 * distinct(nodeColumn) <= 2 * head.rowCount();
    for (int column : others) {
      if (Role.TIME.fits(head.name(column))
          && (nodesRecur || distinct(column) == 1 || others.size() == 2 && head.isText(column))) {
        return column;
      }
    }
    int first = others.get(0);
    boolean oneTimeSoFar = !head.isComplete() && head.isText(first) && distinct(first) == 1;
    return others.size() == 2 && (oneTimeSoFar || (nodesRecur && isGrid(first))) ? first : -1;
  }

  private boolean isGrid(int time) {
    Set<List<String>> pairs = new HashSet<>();
    for (int row = 0; row < head.rowCount(); row++) {
      pairs.add(List.of(head.cell(row, nodeColumn), head.cell(row, time)));
    }
    boolean timesRecur = distinct(time) < head.rowCount() || distinct(nodeColumn) == 1;
    return pairs.size() == head.rowCount() && timesRecur;
  }

  /** Returns whether the top row lists the nodes. */
  boolean hasLabelledColumns() {
    Head named = head.withTopRowAsHeader(true);
    List<String> top = named.header().stream().map(LabelText::read).toList();
    int matched = nodes.matches(top);
    int count = nodes.known().size();
    if (matched == 0
        || named.rowCount() == 0
        || Role.NODE.fits(head.name(nodeColumn)) && matches(nodeColumn) > 0) {
      return false;
    }
    if (!head.hasHeader() && top.stream().allMatch(Numbers::isNumber)) {
      return matched == count
          && top.size() == count
          && (!head.isComplete() || head.rowCount() != count || !named.isInteger(0));
    }
    if (Role.TIME.fits(named.name(0))) {
      return !Role.NODE.fits(head.name(nodeColumn)) && matched > 1;
    }
    int candidates = top.size() - (nodes.isKnown(top.get(0)) ? 0 : 1);
    double across = (double) matched / (count + candidates - matched);
    int down = matches(nodeColumn);
    double rowsFit =
        (double) down / (head.isComplete() ? count + head.rowCount() - down : head.rowCount());
    return across > 0.3 && across >= (head.isComplete() ? rowsFit : 0.9 * rowsFit);
  }

  /** Returns whether both the top row and the first column could list the nodes. */
  boolean fitsRowsToo() {
    return !Role.TIME.fits(head.name(0))
        && !nodes.isKnown(LabelText.read(head.topRow().get(0)))
        && matches(0) == head.rowCount();
  }

  /** Returns whether a column lists the nodes. In doubt it does, as a wrong guess then shows. */
  boolean hasLabelledRows() {
    if (head.width() < 2) {
      return false;
    }
    if (Role.NODE.fits(head.name(nodeColumn))) {
      return true;
    }
    if (Role.TIME.fits(head.name(nodeColumn)) && matches(nodeColumn) == 0) {
      return false;
    }
    if (head.hasIndexColumn() && nodeColumn == 0) {
      return matches(0) > 0 || !Head.isCounter(head.column(0)) || nodes.known().isEmpty();
    }
    if (head.isText(nodeColumn)) {
      return true;
    }
    List<String> cells = head.column(nodeColumn);
    long known = cells.stream().filter(nodes::isKnown).count();
    boolean mostlyNodes =
        2 * known > cells.size()
            && 3 * matches(nodeColumn) > 2 * Math.min(cells.size(), nodes.known().size());
    boolean isLong =
        known == cells.size() && head.width() == 3 && cells.size() > nodes.known().size() + 1
            || known == cells.size()
                && head.width() == 3
                && !head.isComplete()
                && isGrid(1)
                && distinct(1) > distinct(0)
                && head.isInteger(1)
                && !head.isInteger(2);
    boolean counts = Head.isCounter(cells) && !Role.AXIS.fits(head.name(0));
    return mostlyNodes || isLong || (counts && cells.size() > 2);
  }
}

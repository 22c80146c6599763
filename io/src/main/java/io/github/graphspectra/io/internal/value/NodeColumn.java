package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import java.util.ArrayList;
import java.util.List;

/** The column of a table that is most likely to hold the labels, and the header above it. */
final class NodeColumn {
  /** Labels stand in one of the first few columns. */
  static final int LEADING_COLUMNS = 6;

  private final Head head;
  private final NodeIndex nodes;
  private final int index;

  NodeColumn(Head guess, NodeIndex nodes) {
    this.nodes = nodes;
    head = guess.withTopRowAsHeader(startsWithHeader(guess));
    index = find();
  }

  Head head() {
    return head;
  }

  int index() {
    return index;
  }

  /** A node's first value may be faulty, and years head columns too. */
  private boolean startsWithHeader(Head guess) {
    List<String> top = guess.topRow();
    Head named = guess.withTopRowAsHeader(true);
    String corner = LabelText.read(top.get(0));
    if (named.width() > top.size() && named.hasIndexColumn()) {
      return guess.topRowIsHeader() || nodes.matches(named.column(0)) == named.rowCount();
    }
    if (nodes.isKnown(corner)) {
      // A header may start with the label of a node, but that node then has a row of its own.
      return guess.topRowIsHeader()
          && !Numbers.isNumber(corner)
          && top.stream().noneMatch(Numbers::isNumber)
          && (Role.NODE.fits(corner) || named.column(0).contains(corner));
    }
    boolean isWord = !Numbers.isNumber(corner) && !Numbers.isMissing(corner);
    return guess.topRowIsHeader()
        || (isWord && !nodes.known().isEmpty() && ascends(top.subList(1, top.size())));
  }

  private static boolean ascends(List<String> cells) {
    long previous = Long.MIN_VALUE;
    for (String cell : cells) {
      if (!LabelText.isInteger(cell) || Long.parseLong(cell) <= previous) {
        return false;
      }
      previous = Long.parseLong(cell);
    }
    return !cells.isEmpty();
  }

  /** Of the columns named as nodes, or else of the first two, the one that fits the graph best. */
  private int find() {
    int named = -1;
    for (int column = 0; column < Math.min(LEADING_COLUMNS, head.width()); column++) {
      if (Role.NODE.fits(head.name(column)) && (named < 0 || matches(column) > matches(named))) {
        named = column;
      }
    }
    if (named >= 0 && (matches(named) > 0 || matches(0) == 0)) {
      return named;
    }
    boolean firstMayBeOther =
        head.hasIndexColumn() || Role.TIME.fits(head.name(0)) || head.isText(0);
    boolean secondFits =
        nodes.known().isEmpty()
            ? head.hasIndexColumn() && head.isText(1)
            : matches(1) > matches(0) && knownShare(1) > 0.9;
    return head.width() > 2 && firstMayBeOther && secondFits ? 1 : 0;
  }

  /** Returns how many of the graph's nodes the sample of a column has. */
  int matches(int column) {
    return nodes.matches(head.column(column));
  }

  private double knownShare(int column) {
    return head.column(column).stream().filter(nodes::isKnown).count() / (double) head.rowCount();
  }

  /** Returns whether the header calls this column "node" or the like. */
  boolean isNamed() {
    return Role.NODE.fits(head.name(index));
  }

  /**
   * Returns whether the column holds labels. In doubt it does, because a wrong guess then shows.
   */
  boolean holdsLabels() {
    if (head.width() < 2 || (Role.TIME.fits(head.name(index)) && matches(index) == 0)) {
      return false;
    }
    List<String> cells = head.column(index);
    if (isNamed() || head.isText(index)) {
      return true;
    }
    if (index == 0 && head.hasIndexColumn()) {
      return matches(0) > 0 || !Head.isCounter(cells) || nodes.known().isEmpty();
    }
    if (cells.stream().anyMatch(cell -> Numbers.isFraction(cell) && !nodes.isKnown(cell))) {
      return false;
    }
    int most = Math.min(cells.size(), nodes.known().size());
    boolean mostlyNodes = knownShare(index) > 0.5 && 3 * matches(index) > 2 * most;
    boolean counts = cells.size() > 2 && Head.isCounter(cells) && !Role.AXIS.fits(head.name(index));
    return mostlyNodes || counts;
  }

  /** Returns the columns other than this one and a row index. */
  List<Integer> others() {
    List<Integer> others = new ArrayList<>();
    for (int column = head.hasIndexColumn() ? 1 : 0; column < head.width(); column++) {
      if (column != index) {
        others.add(column);
      }
    }
    return others;
  }
}

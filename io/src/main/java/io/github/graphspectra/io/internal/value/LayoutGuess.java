package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.time.TimeColumns;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the long form, and nodes in columns, from the usual nodes in rows. */
final class LayoutGuess {
  /** A header that shares less than this with the graph's nodes does not list them. */
  private static final double LEAST_FIT = 0.3;

  private final NodeColumn labels;
  private final Head head;
  private final NodeIndex nodes;

  LayoutGuess(NodeColumn labels, NodeIndex nodes) {
    this.labels = labels;
    this.nodes = nodes;
    head = labels.head();
  }

  /** Returns the column that names the realizations of the long form, or -1 for another form. */
  int timeColumn() {
    List<Integer> others = labels.others();
    boolean hasValue = Role.VALUE.find(head.header()) >= 0;
    boolean mayBeLabels =
        labels.holdsLabels() || head.column(labels.index()).stream().allMatch(nodes::isKnown);
    if (others.size() < 2
        || (others.size() > NodeColumn.LEADING_COLUMNS && !hasValue && !nodesRecur())
        || !mayBeLabels) {
      return -1;
    }
    boolean nodesRecur = 3 * distinct(labels.index()) <= 2 * head.rowCount();

    for (int column : others) {
      boolean named =
          Role.TIME.fits(head.name(column))
              || (hasValue && Role.key(head.name(column)).equals("t"));
      if (named && (nodesRecur || hasValue || distinct(column) == 1)) {
        return column;
      }
    }
    for (int column : others) {
      if ((nodesRecur || (!head.isComplete() && nodesRecur()))
          && TimeColumns.holdsTimes(head, column)) {
        return column;
      }
    }
    int first = others.get(0);
    boolean oneTimeSoFar = !head.isComplete() && head.isText(first) && distinct(first) == 1;
    // Whole numbers without labels may also recur, but then there is one row for each node.
    boolean rowForEachNode = head.isComplete() && head.rowCount() == nodes.known().size();
    return others.size() == 2 && (oneTimeSoFar || (nodesRecur && !rowForEachNode && isGrid(first)))
        ? first
        : -1;
  }

  /** Returns whether any label is on two of the first rows. */
  boolean nodesRecur() {
    return distinct(labels.index()) < head.rowCount();
  }

  /** Returns whether most pairs of a node and a time occur, and none twice. */
  private boolean isGrid(int time) {
    Set<List<String>> pairs = new HashSet<>();
    for (int row = 0; row < head.rowCount(); row++) {
      pairs.add(List.of(head.cell(row, labels.index()), head.cell(row, time)));
    }
    return pairs.size() == head.rowCount()
        && 3 * pairs.size() > 2 * distinct(time) * (distinct(labels.index()) - 0.5);
  }

  private int distinct(int column) {
    return new HashSet<>(head.column(column)).size();
  }

  /** Returns whether the top row lists the nodes. */
  boolean hasLabelledColumns() {
    Head named = head.withTopRowAsHeader(true);
    List<String> top = named.names();
    int matched = nodes.matches(top);
    int down = labels.matches(labels.index());
    int count = nodes.known().size();
    if (matched == 0 && down == 0) {
      // Every label is wrong. The shape shows where to look for the nearest.
      return head.hasHeader()
          && !labels.isNamed()
          && head.isText(0)
          && top.size() == count + 1
          && head.rowCount() != count
          && count > 1;
    }
    if (matched == 0 || named.rowCount() == 0 || (labels.isNamed() && down > 0)) {
      return false;
    }
    if (!head.hasHeader() && top.stream().allMatch(Numbers::isNumber)) {
      boolean mayBeFirstRow = head.isComplete() && head.rowCount() == count && named.isInteger(0);
      return matched == count && top.size() == count && !mayBeFirstRow;
    }
    boolean listsAllBesideTime =
        matched == count
            && count > 3
            && Role.TIME.find(top) >= 0
            && labels.countsRows(labels.index());
    if (Role.TIME.fits(named.name(0)) || listsAllBesideTime) {
      return !labels.isNamed() && matched > 1;
    }
    // Each fit is Jaccard's index with the graph's nodes. A sample can only show its own share.
    int listed = top.size() - (nodes.isKnown(top.get(0)) ? 0 : 1);
    double across = (double) matched / (count + listed - matched);
    double rowsFit =
        head.isComplete()
            ? (double) down / (count + head.rowCount() - down)
            : 0.9 * down / head.rowCount();
    return across > LEAST_FIT && across >= rowsFit;
  }

  /** Returns whether the first column could list the nodes as well as the top row does. */
  boolean fitsRowsToo() {
    boolean hasCorner = !nodes.isKnown(LabelText.read(head.topRow().get(0)));
    return hasCorner && !Role.TIME.fits(head.name(0)) && labels.matches(0) == head.rowCount();
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Where the nodes are in a block of values that has no labels. */
public enum Unlabelled {
  /** One in each row. */
  ROWS,
  /** One in each column. */
  COLUMNS,
  /** Along whichever side has the right length, and in the rows if both have. */
  EITHER;

  /** Returns whether the nodes are in the rows, and refuses a block that cannot hold them. */
  boolean isInRows(int rows, int columns, NodeIndex nodes, Source source) {
    if (nodes.size() == 0) {
      nodes.adopt(NodeSet.unlabelled(Limits.NODES.check(this == COLUMNS ? columns : rows, source)));
      return this != COLUMNS;
    }
    boolean inRows =
        this == ROWS || (this == EITHER && (fits(rows, nodes) || !fits(columns, nodes)));
    if (!fits(inRows ? rows : columns, nodes)) {
      throw source.error(
          "with no labels it needs a %s for each of the %s nodes, but it has %s and %s"
              .formatted(
                  inRows ? "row" : "column",
                  nodes.known().size(),
                  Wording.count(rows, "row"),
                  Wording.count(columns, "column")),
          Remedy.of("add a column of labels headed \"node\""),
          Remedies.NAME_LABELS,
          Remedies.STATE_LAYOUT);
    }
    if (this == EITHER && rows == columns) {
      source.warn(
          "it is square, and each row was read as a node",
          Remedy.of("say so if each column is one", Setting.LAYOUT, "unlabelled-columns"));
    }
    return inRows;
  }

  static boolean fits(int count, NodeIndex nodes) {
    return count > 0 && (count == nodes.size() || count == nodes.known().size());
  }

  /** Gives so many records to the nodes in their order. */
  static Matching byOrder(int count, NodeIndex nodes, Source source) {
    int[] order =
        count == nodes.size() ? nodes.order(new BitSet()) : IntStream.range(0, count).toArray();
    warnIfOrderIsAGuess(order, nodes, source);
    int[] records = new int[count];
    for (int record = 0; record < count; record++) {
      records[order[record]] = record;
    }
    return new Matching(records, false);
  }

  static String form(boolean inRows) {
    return "nodes in " + (inRows ? "rows" : "columns") + ", without labels";
  }

  private static void warnIfOrderIsAGuess(int[] order, NodeIndex nodes, Source source) {
    int first = nodes.label(order[0]).equals("0") ? 0 : 1;
    for (int i = 0; i < order.length; i++) {
      if (nodes.known().indexOfInteger(first + i) != order[i]
          && !nodes.label(order[i]).equals(Integer.toString(first + i))) {
        List<String> start = Arrays.stream(order).limit(3).mapToObj(nodes::label).toList();
        source.warn(
            "it has no labels, so its values were given to the nodes in the graph's order ("
                + Wording.list(start)
                + ", ...), which is a guess. Add a column of labels to be sure");
        return;
      }
    }
  }
}

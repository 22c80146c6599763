package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.List;

/**
 * Where the reader of values would look for the labels of a table, for a caller that must know
 * before the table is read.
 *
 * @param inHeader whether the top row lists the nodes
 * @param column the column that holds labels otherwise, or -1
 */
public record LabelPlace(boolean inHeader, int column) {
  /** Judges by the head of a table and by the labels of the graph, of which there may be none. */
  public static LabelPlace of(Table table, List<String> known, LabelSearch.Rereading rereading) {
    NodeIndex nodes = new NodeIndex(NodeSet.of(known), false);
    NodeColumn labels = new NodeColumn(table, nodes, rereading);
    return new LabelPlace(
        new LayoutGuess(labels, nodes).hasLabelledColumns(),
        labels.holdsLabels() ? labels.index() : -1);
  }
}

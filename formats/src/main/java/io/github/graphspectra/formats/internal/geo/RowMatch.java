package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Which row of an attribute table belongs to each node.
 *
 * @param field the field that told, or an empty string if the order did
 * @param rowOfNode gives -1 for a node that has no row
 */
record RowMatch(String field, NodeSet nodes, IntUnaryOperator rowOfNode) {
  static RowMatch inOrder(String field, NodeSet nodes) {
    return new RowMatch(field, nodes, IntUnaryOperator.identity());
  }

  /** Returns a value by node, given it by row. */
  IntToDoubleFunction arrange(IntToDoubleFunction valueOfRow) {
    return node -> {
      int row = rowOfNode.applyAsInt(node);
      return row < 0 ? Double.NaN : valueOfRow.applyAsDouble(row);
    };
  }

  String describe() {
    return field.isEmpty() ? "" : ", matched by " + Wording.shorten(field);
  }
}

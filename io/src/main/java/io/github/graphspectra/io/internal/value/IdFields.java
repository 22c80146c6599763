package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Role;
import java.util.List;
import java.util.Map;

/** Finds the column of a table that names nodes by an id field of the graph's file. */
final class IdFields {
  private IdFields() {}

  /** Makes the index use the field that fits one of these columns best, and returns it, or -1. */
  static int match(Head head, int[] columns, NodeIndex nodes) {
    int best = -1;
    long bestScore = 0;
    String bestField = "";
    for (Map.Entry<String, List<String>> field : nodes.set().idFields().entrySet()) {
      Spellings ids = new Spellings(Labels.of(field.getValue()));
      for (int column : columns) {
        String name = head.name(column);
        boolean sameName = name.equalsIgnoreCase(field.getKey());
        long found = head.column(column).stream().distinct().filter(ids::has).count();
        boolean fitsBetter = found > nodes.matches(head.column(column));
        boolean mayBeIds =
            columns.length == 1
                || head.isText(column)
                || Role.namesCode(name)
                || Role.NODE.fits(name);
        // Of two fields that fit alike, the one that is named wins, and then the earlier column.
        long score =
            sameName && (mayBeIds || column == 0)
                ? 2 * found + 1
                : mayBeIds && fitsBetter ? 2 * found : 0;
        if (found > 0
            && (score > bestScore || (score == bestScore && score > 0 && column < best))) {
          best = column;
          bestScore = score;
          bestField = field.getKey();
        }
      }
    }
    if (best >= 0) {
      nodes.useIds(bestField);
    }
    return best;
  }
}

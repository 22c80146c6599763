package io.github.graphspectra.io.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.IntList;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Table;
import io.github.graphspectra.wording.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a label and the name of a community from each row. */
public final class CommunityReader {
  private CommunityReader() {}

  /** Returns the community of each node, numbered from 0 in the order of the graph's nodes. */
  public static int[] read(Table table, Labels labels) throws IOException {
    NodeIndex nodes = new NodeIndex(labels);
    Head named = table.head().withTopRowAsHeader(true);
    int label = named.width() == 3 && named.hasIndexColumn() ? 1 : 0;
    String corner = LabelText.read(table.head().topRow().get(0));
    boolean hasHeader = !nodes.isKnown(corner) && !Numbers.isNumber(corner);
    Head head = table.head().withTopRowAsHeader(hasHeader);
    if (head.width() != label + 2) {
      throw table.source().error("expected two columns: a node, and the name of its community");
    }
    table.start(head);
    IntList nodeOfRow = new IntList();
    IntList lines = new IntList();
    List<String> names = new ArrayList<>();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, label));
      lines.add(table.line());
      names.add(table.label(label + 1));
    }
    int[] records =
        Readings.records(nodeOfRow, nodes, row -> "line " + lines.get(row), table.source());
    Map<String, Integer> numbers = new HashMap<>();
    int[] communities = new int[labels.size()];
    for (int node = 0; node < communities.length; node++) {
      if (records[node] < 0) {
        String near =
            Suggestions.nearest(labels.get(node), nodes.strangers().stream())
                .map(
                    stranger ->
                        " (the nearest label in this file is " + Wording.quote(stranger) + ")")
                .orElse("");
        throw table
            .source()
            .error(
                "node "
                    + Wording.shorten(labels.get(node))
                    + " has no community"
                    + near
                    + ". Add a row for it");
      }
      communities[node] =
          numbers.computeIfAbsent(names.get(records[node]), unseen -> numbers.size());
    }
    return communities;
  }
}

package io.github.graphspectra.io.value;

import io.github.graphspectra.io.list.IntList;
import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a label and the name of a community from each row. */
public final class CommunityReader {
  private CommunityReader() {}

  /**
   * Returns a column for each community, in the order of the graph's nodes, with 1 for its members.
   */
  public static Readings read(Table table, NodeIndex nodes) throws IOException {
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
    List<String> ofRow = new ArrayList<>();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, label));
      lines.add(table.line());
      ofRow.add(table.label(label + 1));
    }
    int[] records =
        Readings.records(nodeOfRow, nodes, row -> "line " + lines.get(row), table.source());
    List<String> names =
        Arrays.stream(records, 0, nodes.known().size())
            .filter(row -> row >= 0)
            .mapToObj(ofRow::get)
            .distinct()
            .toList();
    return new Readings(
        table.source(), "communities", names, new Membership(ofRow, names, lines), records);
  }

  private record Membership(List<String> ofRow, List<String> names, IntList lines)
      implements Cells {
    @Override
    public double get(int row, int community) {
      return ofRow.get(row).equals(names.get(community)) ? 1 : 0;
    }

    @Override
    public String place(int row, int community) {
      return "line " + lines.get(row);
    }
  }
}

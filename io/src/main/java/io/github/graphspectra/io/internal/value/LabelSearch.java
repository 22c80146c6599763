package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a table a second time to find its labels, where its first rows name no node. */
public final class LabelSearch {
  /** Opens the table again. */
  @FunctionalInterface
  public interface Rereading {
    /** Returns the column that the search finds in the table, or -1 if it cannot be read twice. */
    int run(Search search);
  }

  /** A pass over a table. */
  @FunctionalInterface
  public interface Search {
    /** Returns a column, or -1. */
    int in(Table table) throws IOException;
  }

  /** A column, and those of its cells that are labels, or else the ids of one field. */
  private record LabelTally(
      int column, Optional<String> field, Spellings nodes, Set<String> found) {}

  private LabelSearch() {}

  /**
   * Returns the first column of text or codes to name most of the nodes, or -1. If it does so by an
   * id field, the index then uses that.
   */
  static int column(Head head, int[] columns, NodeIndex nodes, Rereading rereading) {
    List<LabelTally> tallies = new ArrayList<>();
    Spellings labels = new Spellings(nodes.known());
    for (int column : columns) {
      String name = head.name(column);
      if (nodes.set().labels().isPresent()
          && (head.isText(column) || Role.namesCode(name) || Role.NODE.fits(name))) {
        tallies.add(new LabelTally(column, Optional.empty(), labels, new HashSet<>()));
      }
    }
    nodes
        .set()
        .idFields()
        .forEach(
            (field, values) -> {
              Spellings ids = new Spellings(Labels.of(values));
              Arrays.stream(columns)
                  .filter(
                      column -> head.isText(column) || head.name(column).equalsIgnoreCase(field))
                  .forEach(
                      column ->
                          tallies.add(
                              new LabelTally(column, Optional.of(field), ids, new HashSet<>())));
            });
    boolean hasChoice =
        tallies.stream().anyMatch(tally -> tally.column() > 0 || tally.field().isPresent());
    return hasChoice ? rereading.run(table -> search(table, head, tallies, nodes)) : -1;
  }

  private static int search(Table table, Head head, List<LabelTally> tallies, NodeIndex nodes)
      throws IOException {
    for (table.start(head); table.next(); ) {
      for (LabelTally tally : tallies) {
        String cell = LabelText.read(table.text(tally.column()));
        if (tally.nodes().has(cell)
            && tally.found().add(cell)
            && 2 * tally.found().size() > nodes.known().size()) {
          tally.field().ifPresent(nodes::useIds);
          return tally.column();
        }
      }
    }
    return -1;
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a label and the name of a community from each row. */
public final class CommunityReader {
  private CommunityReader() {}

  /**
   * Returns a column for each community, in the order of the graph's nodes, with 1 for its members.
   */
  public static Readings read(Table table, NodeIndex nodes) throws IOException {
    String corner = LabelText.read(table.head().topRow().get(0));
    int chosen = NodeColumn.chosen(table.head().withTopRowAsHeader(true), table.source());
    String above =
        chosen < 0 ? corner : LabelText.read(table.head().withTopRowAsHeader(true).name(chosen));
    boolean hasHeader = !nodes.isKnown(above) && !Numbers.isNumber(above);
    Head head = table.head().withTopRowAsHeader(hasHeader);
    int label = chosen < 0 ? labelColumn(head, nodes) : chosen;
    int community = communityColumn(head, label, table.source());
    table.start(head);
    IntList nodeOfRow = new IntList();
    IntList lines = new IntList();
    List<String> ofRow = new ArrayList<>();
    while (table.next()) {
      nodeOfRow.add(nodes.add(table, label));
      lines.add(table.line());
      ofRow.add(table.label(community));
    }
    Matching matching =
        Matching.of(nodeOfRow, nodes, row -> "line " + lines.get(row), table.source());
    List<String> names =
        matching
            .records()
            .limit(nodes.known().size())
            .filter(row -> row >= 0)
            .mapToObj(ofRow::get)
            .distinct()
            .toList();
    warnOfLookalikes(names, table.source());
    String form =
        "labelled by " + table.describe(label) + "; communities from " + table.describe(community);
    List<Heading> headings =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Heading(names.get(i), i + 1, i))
            .toList();
    return new Readings(
        table.source(),
        new Provenance(form, "", names.size()),
        headings,
        new Membership(ofRow, names, lines),
        matching);
  }

  private static int labelColumn(Head head, NodeIndex nodes) {
    int first = firstColumn(head);
    int named = Role.NODE.find(head.header());
    return named >= 0 && nodes.matches(head.column(named)) > nodes.matches(head.column(first))
        ? named
        : first;
  }

  private static int communityColumn(Head head, int label, Source source) {
    if (!source.selector().isEmpty()) {
      int[] chosen = new Selection(source, "column", head.headings()).take();
      if (chosen.length > 1 || chosen[0] == label) {
        throw source.error(
            "communities are in one column, which is not that of the labels. Name it after the #");
      }
      return chosen[0];
    }
    List<Integer> others =
        IntStream.range(firstColumn(head), head.width())
            .filter(column -> column != label)
            .boxed()
            .toList();
    if (others.isEmpty() || (others.size() > 1 && !head.hasHeader())) {
      throw source.error(
          "expected two columns: a node, and the name of its community. Among more, choose one as in FILE#3");
    }
    List<Integer> fitting =
        others.stream()
            .filter(column -> others.size() == 1 || Role.COMMUNITY.fits(head.name(column)))
            .toList();
    if (fitting.size() != 1) {
      throw source.choiceError("column", others.stream().map(head::name).toList());
    }
    return fitting.get(0);
  }

  private static int firstColumn(Head head) {
    return head.width() > 2 && head.hasIndexColumn() ? 1 : 0;
  }

  /** A slip in one row would otherwise split a community unseen. */
  private static void warnOfLookalikes(List<String> names, Source source) {
    Map<String, String> firstSpelling = new HashMap<>();
    for (String name : names) {
      String folded =
          Normalizer.normalize(name, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\s|[.,;]$", "");
      String earlier = firstSpelling.putIfAbsent(folded, name);
      if (earlier != null) {
        source.warn(
            Wording.quote(earlier)
                + " and "
                + Wording.quote(name)
                + " were read as two communities. If they are one, spell them alike");
      }
    }
  }

  private record Membership(List<String> ofRow, List<String> names, IntList lines)
      implements RecordValues {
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

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Footers;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Reads a table of values in each of its layouts, once for all the mentions of its file. */
public final class ValueTables {
  private final Table table;
  private final Source source;
  private final NodeIndex nodes;
  private final List<Request> requests;
  private final LabelSearch.Rereading rereading;

  /** Prepares to read what these mentions want of a table. */
  public ValueTables(
      Table table, NodeIndex nodes, List<Request> requests, LabelSearch.Rereading rereading) {
    this.table = table;
    this.rereading = rereading;
    this.nodes = nodes;
    this.requests = requests;
    source = table.source();
  }

  /** Reads the table in whichever layout it has. */
  public Map<Request, Readings> read() throws IOException {
    NodeColumn labels = new NodeColumn(table, nodes, rereading);
    if (!labels.key().isEmpty()) {
      return readRows(labels);
    }
    if (!nodes.known().isEmpty()) {
      nodes.sharedIds().seek(labels.head());
    } else if (requests.stream().allMatch(request -> request.purpose() == Purpose.POSITIONS)) {
      nodes.sharedIds().offer(table, labels);
    }
    LayoutGuess guess = new LayoutGuess(labels, nodes);
    if (guess.hasLabelledColumns()) {
      Map<Request, Readings> readings = readColumns();
      if (guess.fitsRowsToo()
          && readings.values().iterator().next().provenance().offered() == nodes.known().size()) {
        throw source.error(
            "both the header and the first column list the nodes",
            Remedy.of("read each row as a node", Setting.LAYOUT, "rows"),
            Remedy.of("read each column as one", Setting.LAYOUT, "columns"),
            Remedy.of("head the first column \"node\" or \"time\""));
      }
      return readings;
    }
    int time = guess.timeColumn();
    if (time >= 0 && (guess.nodesRecur() || !isOneSnapshot(labels, time))) {
      return LongTable.read(table, nodes, labels, time, requests);
    }
    boolean hasLabels =
        labels.holdsLabels() && requests.stream().noneMatch(labels::isWantedAsValues);
    return hasLabels ? readRows(labels) : readUnlabelled(Unlabelled.EITHER);
  }

  /** Where no node recurs, a column of dates may only say when each was measured. */
  private boolean isOneSnapshot(NodeColumn labels, int time) {
    Head head = labels.head();
    if (head.isComplete()
        && new HashSet<>(head.column(time)).size() > 1
        && labels.matches(labels.index()) >= nodes.known().size()) {
      return true;
    }
    List<Integer> others = labels.others();
    others.remove(Integer.valueOf(time));
    return requests.stream()
        .anyMatch(
            request ->
                request.source().selector().isEmpty()
                    ? Role.VALUE.find(head.header()) < 0
                        && new ValueColumns(table, head, others, labels.index(), request)
                                .columns()
                                .length
                            > 1
                    : request.source().selector().matches(".*[,:].*")
                        && new Selection(request.source(), "column", head.headings())
                            .startsWithName());
  }

  /** Reads a label and then the values of one node from each row. */
  public Map<Request, Readings> readRows() throws IOException {
    return readRows(new NodeColumn(table, nodes, rereading));
  }

  private Map<Request, Readings> readRows(NodeColumn labels) throws IOException {
    table.start(labels.head());
    int label = labels.index();
    Choices choices = Choices.ofColumns(requests, table, labels.others(), label);
    int[] columns = choices.needed();
    NumberRows rows = new NumberRows(table, columns);
    IntList nodeOfRow = new IntList();
    boolean isKeyed = labels.key().size() > 1;
    List<String> ownIds = new ArrayList<>();
    while (table.next()) {
      if (table.natural(label) >= 0 || !isFooter(table, label, nodes)) {
        int node =
            isKeyed
                ? nodes.add(LabelKey.label(table, labels.key()), source)
                : nodes.add(table, label);
        if (isKeyed && nodes.known().isEmpty()) {
          ownIds.add(table.label(label));
        }
        nodeOfRow.add(node);
        rows.add(!nodes.isUnwanted(node));
        choices.readTexts();
      }
    }
    if (rows.rowCount() == 0) {
      throw source.error("no row holds values. Give a label and then a value for each node");
    }
    Matching matching = Matching.of(nodeOfRow, nodes, row -> "line " + rows.line(row), source);
    if (!ownIds.isEmpty() && new HashSet<>(ownIds).size() == ownIds.size()) {
      nodes.offerIds(labels.head().name(label), ownIds);
    }
    List<Integer> key = isKeyed ? labels.key() : List.of(label);
    String form =
        "nodes in rows, labelled by "
            + String.join(" and ", key.stream().map(table::describe).toList());
    return choices.share(
        form, "", rows.cells(true), column -> Arrays.binarySearch(columns, column), matching);
  }

  /** A note or a total under the table must not become a node or a realization. */
  static boolean isFooter(Table table, int column, NodeIndex nodes) {
    String own = table.text(column);
    String label = own.isEmpty() ? table.text(0) : own;
    if (label.isEmpty() || nodes.isKnown(LabelText.read(label)) || Numbers.isNumber(label)) {
      return false;
    }
    boolean isFooter =
        (table.extent() == 1 && Character.isLetter(label.charAt(0)))
            || Footers.isTotal(label)
            || ParcelNames.isOfWholeBrain(label);
    if (isFooter) {
      Footers.skip(table, label);
    }
    return isFooter;
  }

  /** Reads the nodes from the top row, and one realization from each row below. */
  public Map<Request, Readings> readColumns() throws IOException {
    nodes.useLabels(source);
    return new WideTable(table, nodes).read(requests);
  }

  /** Reads a node, a time and a value from each row. */
  public Map<Request, Readings> readLong() throws IOException {
    NodeColumn labels = new NodeColumn(table, nodes, rereading);
    List<Integer> others = labels.others();
    if (others.size() < 2) {
      throw source.error(
          "the long form has the columns node, time and value", Remedies.STATE_LAYOUT);
    }
    int guessed = new LayoutGuess(labels, nodes).timeColumn();
    int time = guessed >= 0 ? guessed : Role.TIME.find(labels.head().header());
    return LongTable.read(
        table, nodes, labels, others.contains(time) ? time : others.get(0), requests);
  }

  /** Reads values alone, and matches them to nodes by their order. */
  public Map<Request, Readings> readUnlabelled(Unlabelled orientation) throws IOException {
    return new BareTable(table, nodes).read(orientation, requests);
  }
}

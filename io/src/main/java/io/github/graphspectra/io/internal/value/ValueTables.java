package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of values in each of its layouts. */
public final class ValueTables {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "mean", "average");

  private final Table table;
  private final Source source;
  private final NodeIndex nodes;
  private final NodeColumn labels;
  private final LayoutGuess guess;
  private final String chosenColumn;

  /** Prepares to read one column of a table, or all of them if the name is empty. */
  public ValueTables(Table table, NodeIndex nodes, String chosenColumn) {
    this.table = table;
    this.nodes = nodes;
    this.chosenColumn = chosenColumn;
    source = table.source();
    labels = new NodeColumn(table.head(), nodes);
    guess = new LayoutGuess(labels, nodes);
  }

  /** Reads the table in whichever layout it has. */
  public Readings read() throws IOException {
    if (guess.hasLabelledColumns()) {
      Readings readings = readColumns();
      if (guess.fitsRowsToo() && readings.names().size() == nodes.known().size()) {
        throw source.error(
            "both the header and the first column list the nodes. Pass --layout rows or --layout"
                + " columns, or head the first column \"node\" or \"time\"");
      }
      return readings;
    }
    if (guess.timeColumn() >= 0) {
      return readLong();
    }
    return labels.holdsLabels() ? readRows() : readUnlabelled(Unlabelled.EITHER);
  }

  /** Reads a label and then the values of one node from each row. */
  public Readings readRows() throws IOException {
    Head head = labels.head();
    table.start(head);
    int[] columns = ValueColumns.among(labels.others(), chosenColumn, table);
    NumberRows rows = new NumberRows(table, columns);
    IntList nodeOfRow = new IntList();
    int label = labels.index();
    while (table.next()) {
      if (table.natural(label) >= 0 || !isFooter(label)) {
        nodeOfRow.add(nodes.add(table, label));
        rows.add();
      }
    }
    if (rows.rowCount() == 0) {
      throw source.error("no row holds values. Give a label and then a value for each node");
    }
    int[] records = Readings.records(nodeOfRow, nodes, row -> "line " + rows.line(row), source);
    String form = "nodes in rows, labelled by " + table.describe(label);
    return new Readings(source, form, ValueColumns.names(head, columns), rows.cells(true), records);
  }

  /** A note or a total under the table must not become a node or a realization. */
  private boolean isFooter(int column) {
    String label = table.text(column);
    if (label.isEmpty() || nodes.isKnown(LabelText.read(label)) || Numbers.isNumber(label)) {
      return false;
    }
    boolean isNote = table.extent() == 1 && Character.isLetter(label.charAt(0));
    if (isNote || TOTALS.contains(Role.key(label))) {
      source.warn(
          "line "
              + table.line()
              + " ("
              + Wording.quote(label)
              + ") was skipped as a note or a total");
      return true;
    }
    return false;
  }

  /** Reads the nodes from the top row, and one realization from each row below. */
  public Readings readColumns() throws IOException {
    Head head = table.head().withTopRowAsHeader(true);
    table.start(head);
    int[] columns =
        IntStream.range(0, head.width())
            .filter(column -> !namesRealizations(head, column))
            .toArray();
    int time = timeBeside(head, columns);
    IntList nodeOfColumn = new IntList();
    for (int column : columns) {
      if (head.name(column).isEmpty()) {
        throw source.error(head.topLine(), table.describe(column) + " has no label. Fill it in");
      }
      nodeOfColumn.add(nodes.add(LabelText.read(head.name(column))));
    }
    int[] records =
        Readings.records(nodeOfColumn, nodes, i -> "column " + (columns[i] + 1), source);
    NumberRows rows = new NumberRows(table, columns);
    List<String> names = new ArrayList<>();
    while (table.next()) {
      if (time < 0 || !isFooter(time)) {
        rows.add();
        names.add(time < 0 ? "r" + rows.rowCount() : table.text(time));
      }
    }
    if (names.isEmpty()) {
      throw source.error("no row holds values. Give a row for each realization");
    }
    return new Readings(source, "nodes in columns", names, rows.cells(false), records);
  }

  /** Returns the column just before the nodes, or else the last if it is no node, or else -1. */
  private int timeBeside(Head head, int[] nodeColumns) {
    if (nodeColumns.length == 0) {
      throw source.error(head.topLine(), "the header lists no nodes. Check --layout");
    }
    int last = head.width() - 1;
    boolean endsInTime = nodeColumns[0] == 0 && nodeColumns[nodeColumns.length - 1] < last;
    return endsInTime ? last : nodeColumns[0] - 1;
  }

  private boolean namesRealizations(Head head, int column) {
    String name = head.name(column);
    if (nodes.isKnown(LabelText.read(name))) {
      return false;
    }
    boolean described =
        (name.isEmpty() && column == 0)
            || Role.TIME.fits(name)
            || Role.INDEX.fits(name)
            || head.isText(column);
    if (described || column > 0 || LabelText.isInteger(name)) {
      return described;
    }
    // Nothing else tells an unknown name for time from a node with no edges.
    double[] cells = head.column(0).stream().mapToDouble(Numbers::parse).toArray();
    return IntStream.range(1, cells.length).allMatch(row -> cells[row] > cells[row - 1]);
  }

  /** Reads a node, a time and a value from each row. */
  public Readings readLong() throws IOException {
    Head head = labels.head();
    List<Integer> others = labels.others();
    if (others.size() < 2) {
      throw source.error("the long form has the columns node, time and value. Check --layout");
    }
    int time = guess.timeColumn() >= 0 ? guess.timeColumn() : Role.TIME.find(head.header());
    time = others.contains(time) ? time : others.get(0);
    others.remove(Integer.valueOf(time));
    table.start(head);
    int value = Role.VALUE.find(head.header());
    boolean named = chosenColumn.isEmpty() && others.contains(value);
    int[] columns = ValueColumns.among(named ? List.of(value) : others, chosenColumn, table);
    if (columns.length > 1) {
      throw source.choiceError("column", ValueColumns.names(head, columns));
    }
    return LongForm.read(table, nodes, labels.index(), time, columns[0]);
  }

  /** Reads values alone, and matches them to nodes by their order. */
  public Readings readUnlabelled(Unlabelled orientation) throws IOException {
    Head head = table.head().withTopRowAsHeader(table.head().topRowIsHeader() || hasCounterOnTop());
    table.start(head);
    table.requireCommasToDivide();
    boolean named = Role.NODE.fits(head.name(0)) || Role.TIME.fits(head.name(0));
    int first = head.width() > 1 && (named || head.hasIndexColumn()) ? 1 : 0;
    List<Integer> candidates = IntStream.range(first, head.width()).boxed().toList();
    int[] columns = ValueColumns.among(candidates, chosenColumn, table);
    NumberRows rows = new NumberRows(table, columns);
    while (table.next()) {
      rows.add();
    }
    boolean mayBeLabels =
        first == 0
            && head.width() > 1
            && head.isInteger(0)
            && new HashSet<>(head.column(0)).size() == head.rowCount();
    if (orientation == Unlabelled.EITHER && mayBeLabels) {
      source.warn(
          "the first column was read as values. If it holds labels, head it \"node\" or pass --layout rows");
    }
    List<String> names = ValueColumns.names(head, columns);
    return orientation.match(rows.rowCount(), names, rows::cells, nodes, source);
  }

  /** A data frame without names is headed 0, 1, 2. */
  private boolean hasCounterOnTop() {
    Head head = table.head();
    List<String> top = head.topRow();
    if (!top.get(0).equals("0")
        || !Head.isCounter(top)
        || !top.stream().allMatch(LabelText::isInteger)) {
      return false;
    }
    if (!head.isComplete()) {
      return top.size() > 2 || (top.size() == 2 && !head.isInteger(0));
    }
    int count = nodes.known().size();
    boolean rowsFit = head.rowCount() == count;
    return head.rowCount() == count + 1 || (top.size() == count && !rowsFit && head.rowCount() > 1);
  }
}

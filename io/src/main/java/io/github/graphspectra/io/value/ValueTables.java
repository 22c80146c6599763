package io.github.graphspectra.io.value;

import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.IntList;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Role;
import io.github.graphspectra.io.table.Source;
import io.github.graphspectra.io.table.Table;
import io.github.graphspectra.io.table.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of values in each of its layouts. */
public final class ValueTables {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "mean", "average");

  private final Table table;
  private final Source source;
  private final NodeIndex nodes;
  private final LayoutGuess guess;
  private final String chosenColumn;

  /** Prepares to read one column of a table, or all of them if the name is empty. */
  public ValueTables(Table table, NodeIndex nodes, String chosenColumn) {
    this.table = table;
    this.nodes = nodes;
    this.chosenColumn = chosenColumn;
    source = table.source();
    guess = new LayoutGuess(table.head(), nodes);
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
    return guess.hasLabelledRows() ? readRows() : readUnlabelled(Unlabelled.EITHER);
  }

  /** Reads a label and then the values of one node from each row. */
  public Readings readRows() throws IOException {
    Head head = guess.head();
    table.start(head);
    int[] columns = valueColumns(head, guess.otherColumns());
    NumberRows rows = new NumberRows(table, columns);
    IntList nodeOfRow = new IntList();
    int labels = guess.nodeColumn();
    while (table.next()) {
      if (table.natural(labels) >= 0 || !isFooter(labels)) {
        nodeOfRow.add(nodes.add(table, labels));
        rows.add();
      }
    }
    int[] records = Readings.records(nodeOfRow, nodes, row -> "line " + rows.line(row), source);
    String form = "nodes in rows, labelled by " + table.describe(labels);
    return new Readings(source, form, names(head, columns), rows.cells(true), records);
  }

  /** A note or a total under the table must not become an isolated node. */
  private boolean isFooter(int labels) {
    String label = table.text(labels);
    if (nodes.isKnown(LabelText.read(label)) || Numbers.isNumber(label)) {
      return false;
    }
    boolean footer = table.extent() == 1 || TOTALS.contains(Role.key(label));
    if (footer) {
      source.warn(
          "line "
              + table.line()
              + " ("
              + Wording.quote(table.text(0))
              + ") names no node and was skipped");
    }
    return footer;
  }

  /** Reads the nodes from the top row, and one realization from each row below. */
  public Readings readColumns() throws IOException {
    Head head = table.head().withTopRowAsHeader(true);
    table.start(head);
    int first = 0;
    while (first < head.width() - 1 && namesRealizations(head, first)) {
      first++;
    }
    int[] columns = IntStream.range(first, head.width()).toArray();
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
      rows.add();
      names.add(first == 0 ? "r" + rows.rowCount() : table.text(first - 1));
    }
    return new Readings(source, "nodes in columns", names, rows.cells(false), records);
  }

  private boolean namesRealizations(Head head, int column) {
    String name = head.name(column);
    if (nodes.isKnown(LabelText.read(name))) {
      return false;
    }
    boolean described =
        name.isEmpty() || Role.TIME.fits(name) || Role.INDEX.fits(name) || head.isText(column);
    if (described || column > 0 || LabelText.isInteger(name)) {
      return described;
    }
    // Nothing else tells an unknown name for time from a node with no edges.
    double[] cells = head.column(0).stream().mapToDouble(Numbers::parse).toArray();
    return IntStream.range(1, cells.length).allMatch(row -> cells[row] > cells[row - 1]);
  }

  /** Reads a node, a time and a value from each row. */
  public Readings readLong() throws IOException {
    Head head = guess.head();
    List<Integer> others = guess.otherColumns();
    if (others.size() < 2) {
      throw source.error("the long form has the columns node, time and value. Check --layout");
    }
    int named = Role.TIME.find(head.header());
    int time =
        guess.timeColumn() >= 0
            ? guess.timeColumn()
            : others.contains(named) ? named : others.get(0);
    others.remove(Integer.valueOf(time));
    table.start(head);
    int value = Role.VALUE.find(head.header());
    int[] columns =
        valueColumns(
            head, chosenColumn.isEmpty() && others.contains(value) ? List.of(value) : others);
    if (columns.length > 1) {
      throw source.choiceError("column", names(head, columns));
    }
    return LongForm.read(table, nodes, guess.nodeColumn(), time, columns[0]);
  }

  /** Reads values alone, and matches them to nodes by their order. */
  public Readings readUnlabelled(Unlabelled orientation) throws IOException {
    Head head = table.head().withTopRowAsHeader(table.head().topRowIsHeader() || hasCounterOnTop());
    table.start(head);
    boolean skipsFirst =
        head.width() > 1
            && (head.hasIndexColumn()
                || Role.NODE.fits(head.name(0))
                || Role.TIME.fits(head.name(0)));
    int[] columns =
        valueColumns(head, IntStream.range(skipsFirst ? 1 : 0, head.width()).boxed().toList());
    NumberRows rows = new NumberRows(table, columns);
    while (table.next()) {
      rows.add();
    }
    if (orientation == Unlabelled.EITHER && !skipsFirst && head.width() > 1 && head.isInteger(0)) {
      warnOfWholeNumbers(head);
    }
    List<String> names = names(head, columns);
    return orientation.match(rows.rowCount(), names, rows::cells, nodes, source);
  }

  /** A data frame without names is headed 0, 1, 2. */
  private boolean hasCounterOnTop() {
    Head head = table.head();
    List<String> top = head.topRow();
    if (!top.get(0).equals("0")
        || !Head.isCounter(top)
        || !LabelText.isInteger(top.get(top.size() - 1))) {
      return false;
    }
    int count = nodes.known().size();
    Head below = head.withTopRowAsHeader(true);
    return head.isComplete()
        ? below.rowCount() == count
            || (top.size() == count && head.rowCount() != count && below.rowCount() > 0)
        : top.size() > 2 || !below.isInteger(0) && top.size() > 1;
  }

  private void warnOfWholeNumbers(Head head) {
    if (head.width() == 2 && head.isCommaSeparated() && !head.hasHeader()) {
      source.warn(
          "commas were read as dividing two columns. If they are decimal marks, pass --decimal comma");
    } else if (new HashSet<>(head.column(0)).size() == head.rowCount()) {
      source.warn(
          "the first column was read as values. If it holds labels, head it \"node\" or pass --layout rows");
    }
  }

  private int[] valueColumns(Head head, List<Integer> candidates) {
    List<Integer> columns = new ArrayList<>();
    for (int column : candidates) {
      if (!chosenColumn.isEmpty()) {
        if (head.name(column).equalsIgnoreCase(chosenColumn)) {
          columns.add(column);
        }
      } else if (candidates.size() > 1 && describes(head, column)) {
        source.warn(table.describe(column) + " holds no values and was skipped");
      } else {
        columns.add(column);
      }
    }
    if (columns.isEmpty()) {
      throw chosenColumn.isEmpty()
          ? source.error("no column holds numbers. Give a label and then a value for each node")
          : source.choiceError("column", candidates.stream().map(head::name).toList());
    }
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Names and remarks are passed over, but a column of faulty numbers is an error. */
  private static boolean describes(Head head, int column) {
    if (Role.NODE.fits(head.name(column)) || Role.key(head.name(column)).equals("unnamed0")) {
      return true;
    }
    if (head.rowCount() == 0 || Numbers.isNumber(head.cell(0, column))) {
      return false;
    }
    if (head.hasHeader()
        && head.name(column).isEmpty()
        && head.isComplete()
        && head.column(column).stream().allMatch(String::isEmpty)) {
      return true;
    }
    return head.hasHeader()
        && head.isText(column)
        && head.column(column).stream()
            .allMatch(
                cell ->
                    cell.isEmpty()
                        || (Character.isLetter(cell.codePointAt(0))
                            && !cell.toLowerCase(Locale.ROOT).matches("inf(inity)?")));
  }

  private static List<String> names(Head head, int[] columns) {
    return head.hasHeader()
        ? Arrays.stream(columns).mapToObj(column -> LabelText.read(head.name(column))).toList()
        : Readings.numberedNames(columns.length);
  }
}

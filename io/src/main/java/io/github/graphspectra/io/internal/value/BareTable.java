package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.TimeText;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads values alone, and matches them to nodes by their order. */
final class BareTable {
  private final Table table;
  private final Source source;
  private final NodeIndex nodes;
  private final Head head;

  BareTable(Table table, NodeIndex nodes) {
    this.table = table;
    this.nodes = nodes;
    source = table.source();
    head =
        table
            .head()
            .withTopRowAsHeader(table.head().topRowIsHeader() || hasNumbersOnTop(table.head()));
  }

  /** A data frame without names is headed 0, 1, 2, and one of years by its years. */
  private boolean hasNumbersOnTop(Head guess) {
    List<String> top = guess.topRow();
    int count = nodes.known().size();
    if (NodeColumn.isYearsAndWords(top, nodes)) {
      return true;
    }
    if (guess.isComplete()
        && guess.rowCount() == count + 1
        && top.size() > 1
        && TimeText.endsInYears(top)) {
      return true;
    }
    if (!top.get(0).equals("0")
        || !Head.isCounter(top)
        || !top.stream().allMatch(LabelText::isInteger)) {
      return false;
    }
    if (!guess.isComplete()) {
      return top.size() > 2 || (top.size() == 2 && !guess.isInteger(0));
    }
    boolean rowsFit = guess.rowCount() == count;
    return guess.rowCount() == count + 1
        || (top.size() == count && !rowsFit && guess.rowCount() > 1);
  }

  Map<Request, Readings> read(Unlabelled orientation, List<Request> requests) throws IOException {
    table.start(head);
    table.requireCommasToDivide();
    boolean named = Role.NODE.fits(head.name(0)) || Role.TIME.fits(head.name(0));
    int first = head.width() > 1 && (named || head.hasIndexColumn()) ? 1 : 0;
    List<Integer> candidates = IntStream.range(first, head.width()).boxed().toList();
    int[] numeric =
        candidates.stream()
            .mapToInt(Integer::intValue)
            .filter(column -> candidates.size() == 1 || !describes(column))
            .toArray();
    if (mayHaveNodesInColumns(orientation, numeric.length, requests.get(0).source())) {
      return readEitherWay(orientation, candidates, numeric, requests);
    }
    Choices choices = Choices.ofColumns(requests, table, candidates, -1);
    NumberRows rows = readAll(choices.needed(), choices::readTexts, choices.hasCategories());
    if (!Unlabelled.fits(rows.rowCount(), nodes)) {
      Unlabelled.ROWS.isInRows(rows.rowCount(), candidates.size(), nodes, source);
    } else if (!head.hasHeader() || choices.taken().length == numeric.length) {
      orientation.isInRows(rows.rowCount(), numeric.length, nodes, source);
    }
    return inRows(orientation, choices, rows, choices.needed());
  }

  private boolean describes(int column) {
    ColumnKind kind = ColumnKind.of(head, column);
    return kind == ColumnKind.TEXT || kind == ColumnKind.LABEL;
  }

  private boolean mayHaveNodesInColumns(Unlabelled orientation, int columns, Source mention) {
    if (orientation != Unlabelled.EITHER) {
      return orientation == Unlabelled.COLUMNS;
    }
    boolean rowsFit = head.isComplete() && Unlabelled.fits(head.rowCount(), nodes);
    return Unlabelled.fits(columns, nodes)
        && !rowsFit
        && !new Selection(mention, "column", head.headings()).startsWithName();
  }

  /** Only the number of rows can tell, so every column is read before any is chosen. */
  private Map<Request, Readings> readEitherWay(
      Unlabelled orientation, List<Integer> candidates, int[] numeric, List<Request> requests)
      throws IOException {
    RowDates dates = new RowDates(table, head, RowDates.beside(head, numeric));
    NumberRows rows = readAll(numeric, dates::add, false);
    if (orientation.isInRows(rows.rowCount(), numeric.length, nodes, source)) {
      Choices choices = Choices.ofColumns(requests, table, candidates, -1);
      if (choices.hasCategories()
          || Arrays.stream(choices.needed())
              .anyMatch(column -> Arrays.binarySearch(numeric, column) < 0)) {
        throw source.error(
            "a column that is chosen holds no values",
            Remedy.of("choose another"),
            Remedies.MATCH_BY_ORDER);
      }
      return inRows(orientation, choices, rows, numeric);
    }
    return dates.addTo(
        Choices.among(requests, "row", Collections.nCopies(rows.rowCount(), ""))
            .share(
                Unlabelled.form(false),
                "",
                rows.cells(false),
                row -> row,
                Unlabelled.byOrder(numeric.length, nodes, source)));
  }

  private Map<Request, Readings> inRows(
      Unlabelled orientation, Choices choices, NumberRows rows, int[] read) {
    if (orientation == Unlabelled.EITHER && head.width() > 1) {
      Arrays.stream(choices.taken())
          .filter(this::mayBeLabels)
          .findFirst()
          .ifPresent(
              column ->
                  source.warn(
                      (column == 0 ? "the first column" : table.describe(column))
                          + " was read as values",
                      Remedy.of("head it \"node\" if it holds labels"),
                      Remedy.of(
                          "name it as their column",
                          Setting.LABEL_COLUMN,
                          Integer.toString(column + 1))));
    }
    Matching matching = Unlabelled.byOrder(rows.rowCount(), nodes, source);
    return choices.share(
        Unlabelled.form(true),
        "",
        rows.cells(true),
        column -> Arrays.binarySearch(read, column),
        matching);
  }

  private boolean mayBeLabels(int column) {
    return head.isInteger(column)
        && !Role.AXIS.fits(head.name(column))
        && (column == 0 ? new HashSet<>(head.column(0)).size() : nodes.matches(head.column(column)))
            == head.rowCount();
  }

  private NumberRows readAll(int[] columns, Runnable atEachRow, boolean hasTexts)
      throws IOException {
    NumberRows rows = new NumberRows(table, columns);
    while (table.next()) {
      rows.add();
      atEachRow.run();
    }
    if (rows.rowCount() == 0 || (columns.length == 0 && !hasTexts)) {
      throw source.error("no row holds values. Give a value for each node");
    }
    return rows;
  }
}

package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Footers;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.time.TimeColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the nodes from the top row, and one realization from each row below. */
final class WideTable {
  private final Table table;
  private final Source source;
  private final NodeIndex nodes;
  private final Head head;
  private final int named;
  private final List<Integer> globe;

  WideTable(Table table, NodeIndex nodes) {
    this.table = table;
    this.nodes = nodes;
    source = table.source();
    head = table.head().withTopRowAsHeader(true);
    named = NodeColumn.chosen(head, source);
    globe = Axes.globe(head.header());
  }

  Map<Request, Readings> read(List<Request> requests) throws IOException {
    table.start(head);
    int[] columns =
        IntStream.range(0, head.width()).filter(column -> !describesRows(column)).toArray();
    if (columns.length == 0) {
      throw source.error(head.topLine(), "the header lists no nodes", Remedies.STATE_LAYOUT);
    }
    int time = named >= 0 ? named : namesBeside(columns, requests.get(0).source());
    RowDates dates =
        new RowDates(table, head, named >= 0 ? List.of(named) : RowDates.beside(head, columns));
    warnOfNumbersLeft(columns, time, dates);
    Matching matching = match(columns);
    List<BiPredicate<String, Integer>> wanted =
        requests.stream().map(request -> Selection.mayChoose(request.source())).toList();
    boolean wantsAll = requests.stream().anyMatch(Request::scalesCounts);
    NumberRows rows = new NumberRows(table, columns);
    List<String> names = new ArrayList<>();
    IntList slots = new IntList();

    while (table.next()) {
      if (time < 0 || !ValueTables.isFooter(table, time, nodes)) {
        String name = time < 0 ? "" : table.text(time);
        names.add(name);
        dates.add();
        slots.add(rows.rowCount());
        if (wantsAll || wanted.stream().anyMatch(test -> test.test(name, names.size()))) {
          rows.add();
        }
      }
    }
    if (names.isEmpty()) {
      throw source.error("no row holds values. Give a row for each realization");
    }
    return dates.addTo(
        Choices.among(requests, "row", names)
            .share("nodes in columns", "", rows.cells(false), slots::get, matching));
  }

  private Matching match(int[] columns) {
    IntList nodeOfColumn = new IntList();
    for (int column : columns) {
      if (head.name(column).isEmpty()) {
        throw source.error(head.topLine(), table.describe(column) + " has no label. Fill it in");
      }
      nodeOfColumn.add(nodes.add(LabelText.read(head.name(column)), source));
    }
    return Matching.of(nodeOfColumn, nodes, i -> "column " + (columns[i] + 1), source);
  }

  /**
   * Returns the column that names the rows, or -1: one that has what the selector names, or else
   * one that tells the rows apart, or else the one beside the nodes.
   */
  private int namesBeside(int[] nodeColumns, Source mention) {
    int last = head.width() - 1;
    boolean endsInTime = nodeColumns[0] == 0 && nodeColumns[nodeColumns.length - 1] < last;
    int beside = endsInTime ? last : nodeColumns[0] - 1;
    List<Integer> others =
        IntStream.range(0, head.width())
            .filter(column -> Arrays.binarySearch(nodeColumns, column) < 0)
            .boxed()
            .sorted(Comparator.comparingInt(column -> Math.abs(column - beside)))
            .toList();
    Predicate<Integer> isTime =
        column -> Role.TIME.fits(head.name(column)) || TimeColumns.namesTime(head.name(column));
    Predicate<Integer> tellsApart =
        column -> new HashSet<>(head.column(column)).size() == head.rowCount();
    Predicate<Integer> isChosen =
        column -> new Selection(mention, "row", head.column(column)).startsWithName();
    return Stream.of(
            isTime.or(head::isText).and(isChosen),
            isTime.and(tellsApart),
            tellsApart.and(head::isText))
        .flatMap(test -> others.stream().filter(test))
        .findFirst()
        .orElse(beside);
  }

  private void warnOfNumbersLeft(int[] nodeColumns, int time, RowDates dates) {
    List<String> left =
        IntStream.range(head.hasIndexColumn() ? 1 : 0, head.width())
            .filter(
                column ->
                    column != time
                        && !dates.uses(column)
                        && Arrays.binarySearch(nodeColumns, column) < 0
                        && !head.isText(column))
            .mapToObj(table::describe)
            .toList();
    if (!left.isEmpty()) {
      source.warn("left out, as the header names no node there: " + Wording.list(left));
    }
  }

  private boolean describesRows(int column) {
    String name = head.name(column);
    if (column == named || nodes.isKnown(LabelText.read(name))) {
      return column == named;
    }
    boolean described =
        (name.isEmpty() && column == 0)
            || Role.TIME.fits(name)
            || Role.INDEX.fits(name)
            || head.isText(column)
            || (!nodes.known().isEmpty() && TimeColumns.numbersSteps(head, column))
            || globe.contains(column)
            || ParcelNames.isOfWholeBrain(name)
            || (!nodes.known().isEmpty()
                && !name.isEmpty()
                && (Footers.isTotal(name) || ColumnKind.of(head, column) != ColumnKind.MEASURE));
    if (described || column > 0 || LabelText.isInteger(name)) {
      return described;
    }
    // Nothing else tells an unknown name for time from a node with no edges.
    double[] cells = head.column(0).stream().mapToDouble(Numbers::parse).toArray();
    return IntStream.range(1, cells.length).allMatch(row -> cells[row] > cells[row - 1]);
  }
}

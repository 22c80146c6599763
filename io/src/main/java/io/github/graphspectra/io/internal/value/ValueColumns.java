package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Footers;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.TimeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The columns of a table that hold values when the user chooses none, and why each other is left
 * out. Numbers are left out only while some column remains.
 */
final class ValueColumns {
  private static final int ROWS_TO_SHOW_COUNTING = 10;

  private final Table table;
  private final Head head;
  private final List<Integer> kept;
  private final Map<String, List<Integer>> leftByReason = new LinkedHashMap<>();

  /** Sorts the candidates, which are the columns other than that of the labels, if there is one. */
  ValueColumns(Table table, Head head, List<Integer> candidates, int label, Request request) {
    this.table = table;
    this.head = head;
    kept = new ArrayList<>(candidates);
    if (kept.size() == 1) {
      return;
    }
    ColumnKind[] kinds = new ColumnKind[head.width()];
    kept.forEach(column -> kinds[column] = ColumnKind.of(head, column));
    leaveAll(
        "holding no values",
        column -> kinds[column] == ColumnKind.TEXT || kinds[column] == ColumnKind.LABEL);
    Purpose purpose = request.purpose();
    if (purpose == Purpose.POSITIONS && request.source().peek(Hint.AXES).orElse(0) == kept.size()) {
      return;
    }
    leave(
        "ids or row numbers",
        column ->
            kinds[column] == ColumnKind.CODE
                && !(purpose == Purpose.POSITIONS && Role.AXIS.fits(head.name(column))));
    leave("dates", column -> kinds[column] == ColumnKind.DATE);
    if (purpose == Purpose.POSITIONS) {
      keepAxes();
    } else {
      leaveLongitudeAndLatitude();
      leave("control probes", column -> Role.namesControlProbe(head.name(column)));
    }
    if (purpose == Purpose.SIGNALS) {
      keepRealizations(candidates, label);
    }
  }

  int[] columns() {
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  private void keepAxes() {
    List<Integer> positions = among(Axes::positions);
    if (!positions.isEmpty()) {
      leave(
          "neither positions nor heights",
          column -> !positions.contains(column) && !Axes.isHeight(head.name(column)));
    }
  }

  /** Lat is also a gene, whose counts are whole. */
  private void leaveLongitudeAndLatitude() {
    List<Integer> globe = among(Axes::globe);
    leave(
        "positions",
        column ->
            globe.contains(column)
                || Role.key(head.name(column)).matches("latitude|longitude")
                || (Role.key(head.name(column)).matches("lat|lon|lng")
                    && head.column(column).stream().anyMatch(Numbers::isFraction)));
  }

  /** Realizations are averaged, so whatever else describes a node does more harm than as a map. */
  private void keepRealizations(List<Integer> candidates, int label) {
    List<Integer> plane = among(Axes::plane);
    if (!kept.stream().allMatch(column -> Role.AXIS.fits(head.name(column)))) {
      leave("positions", plane::contains);
    }
    if (leftByReason.containsKey("positions")) {
      leave("heights", column -> Axes.isHeight(head.name(column)));
    }
    if (head.hasHeader()) {
      boolean isLong = head.rowCount() >= ROWS_TO_SHOW_COUNTING;
      int first = candidates.isEmpty() ? -1 : candidates.get(0);
      leave(
          "ids or row numbers",
          column ->
              column == first
                  && isLong
                  && !isNumbered(column)
                  && Head.isCounter(head.column(column)));
      leave(
          "whole numbers before the labels",
          column -> column < label && !isNumbered(column) && head.isInteger(column));
      keepSeries();
      if (kept.size() > 2) {
        leave("totals or means", column -> Footers.isTotal(head.name(column)));
      }
    }
  }

  private boolean isNumbered(int column) {
    return head.name(column).chars().anyMatch(Character::isDigit);
  }

  /** Beside a run of years, dates or months, a column such as "area" is not one more of them. */
  private void keepSeries() {
    List<Integer> dated =
        kept.stream().filter(column -> TimeText.isDated(head.name(column))).toList();
    if (dated.size() > 1) {
      // r1 to r3000 are one series, although some of them look like years.
      Set<String> stems = dated.stream().map(this::stem).collect(Collectors.toSet());
      leave(
          "no part of the run of years or dates",
          column ->
              (column < dated.get(0) || column > dated.get(dated.size() - 1))
                  && !stems.contains(stem(column)));
    }
    for (int january : List.copyOf(kept)) {
      if (head.name(january).matches("(?i)jan(uary)?")
          && head.name(january + 1).matches("(?i)feb(ruary)?")) {
        leave(
            "no part of the run of months",
            column ->
                column < january
                    && !head.name(column)
                        .matches("(?i)(ma[ryi]|apr|ju[nl]|aug|sep|o[ck]t|nov|de[cz]).*"));
      }
    }
  }

  private String stem(int column) {
    return head.name(column).replaceAll("\\d+", "0");
  }

  private List<Integer> among(Function<List<String>, List<Integer>> find) {
    return find.apply(kept.stream().map(head::name).toList()).stream().map(kept::get).toList();
  }

  private void leave(String reason, Predicate<Integer> fits) {
    if (!kept.stream().allMatch(fits)) {
      leaveAll(reason, fits);
    }
  }

  private void leaveAll(String reason, Predicate<Integer> fits) {
    Map<Boolean, List<Integer>> sorted = kept.stream().collect(Collectors.partitioningBy(fits));
    for (int column : sorted.getOrDefault(true, List.of())) {
      leftByReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(column);
    }
    kept.clear();
    kept.addAll(sorted.getOrDefault(false, List.of()));
  }

  /** Leaves out columns that another mention of the file takes for something else. */
  void leaveTaken(Set<Integer> taken) {
    leave("taken for something else", taken::contains);
  }

  /** Names the columns that were left out, but for those that another mention of the file took. */
  void warn(Source source, Set<Integer> taken) {
    leftByReason.forEach(
        (reason, columns) -> {
          List<String> left =
              columns.stream()
                  .filter(column -> !taken.contains(column))
                  .map(table::describe)
                  .toList();
          if (!left.isEmpty()) {
            source.warn(
                "left out as "
                    + reason
                    + ": "
                    + Wording.list(left)
                    + ". To choose columns, name them after the file, as in FILE#a,b");
          }
        });
  }
}

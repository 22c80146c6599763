package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The columns that date a table's rows: one of dates, or year, month and day; then any clock. */
public final class TimeColumns {
  private static final List<String> FIELDS =
      List.of("year|yr|yyyy", "month|mon|mo|mm", "day|dy|dd", "hour|hr|hh", "minute", "second");
  private static final int FIRST_OF_CLOCK = 3;
  private static final String CLOCK = "\\d\\d?:\\d\\d.*";

  /** What stands before the cell of each column. */
  private final List<String> marks = new ArrayList<>();

  private final List<Integer> columns = new ArrayList<>();
  private final Head head;
  private final List<Integer> candidates;

  private TimeColumns(Head head, List<Integer> candidates) {
    this.head = head;
    this.candidates = candidates;
  }

  /** Returns those of the candidates that give each row a date, if any do. */
  public static Optional<TimeColumns> find(Head head, List<Integer> candidates) {
    TimeColumns found = new TimeColumns(head, candidates);
    return head.rowCount() > 0 && found.addDate() ? Optional.of(found) : Optional.empty();
  }

  /**
   * Of several columns of dates, as of issue and of validity, the first that varies most counts.
   */
  private boolean addDate() {
    Optional<Integer> dates =
        candidates.stream()
            .filter(
                column ->
                    head.isText(column)
                        || head.name(column).isEmpty()
                        || namesTime(head.name(column)))
            .filter(column -> Timelines.areDates(head.column(column).stream().distinct().toList()))
            .max(
                Comparator.comparingLong(
                    column -> head.column(column).stream().distinct().count()));
    if (dates.isPresent()) {
      add("", dates.get());
    } else if (!addNamed("", FIELDS.get(0))) {
      return false;
    } else if (!addNamed("-", FIELDS.get(1))) {
      if (!addNamed("-Q", "quarter|qtr") && !addNamed("-W", "(iso)?week")) {
        return false;
      }
    } else {
      addNamed("-", FIELDS.get(2));
    }
    extend(this::addClock);
    extend(() -> addNamed(" ", "tz|(time)?zone|(utc)?offset"));
    return Timelines.areDates(sample());
  }

  private void addClock() {
    boolean datesRecur = sample().size() < head.rowCount();
    Optional<Integer> clock =
        candidates.stream()
            .filter(
                column ->
                    head.cell(0, column).matches(CLOCK)
                        && (datesRecur || namesTime(head.name(column))))
            .findFirst();
    if (clock.isPresent()) {
      add(" ", clock.get());
    } else if (addNamed(" ", FIELDS.get(FIRST_OF_CLOCK) + "|time")
        && addNamed(":", FIELDS.get(4))) {
      addNamed(":", FIELDS.get(5));
    }
  }

  /** Takes further columns only if the rows are still dates with them, and no more than dates. */
  private void extend(Runnable adding) {
    int count = columns.size();
    int words = words();
    adding.run();
    if (words() != words) {
      columns.subList(count, columns.size()).clear();
      marks.subList(count, marks.size()).clear();
    }
  }

  /** Returns the length of the words around the sample's dates, or -1 if they are none. */
  private int words() {
    return Timelines.best(sample())
        .map(line -> line instanceof DateLine dates ? dates.affixes.length() : -1)
        .orElse(-1);
  }

  private boolean addNamed(String mark, String names) {
    Optional<Integer> named =
        candidates.stream()
            .filter(
                column -> !columns.contains(column) && Role.key(head.name(column)).matches(names))
            .findFirst();
    named.ifPresent(column -> add(mark, column));
    return named.isPresent();
  }

  private void add(String mark, int column) {
    marks.add(mark);
    columns.add(column);
  }

  private List<String> sample() {
    return IntStream.range(0, head.rowCount())
        .mapToObj(row -> join(column -> head.cell(row, column)))
        .distinct()
        .toList();
  }

  /** Returns whether a heading says that its column holds times. */
  public static boolean namesTime(String heading) {
    return Role.words(heading).stream()
        .anyMatch(
            word ->
                word.matches(
                    "t|ts|tr|time\\w*|date\\w*|datum|epoch|unix\\w*|frame|seconds|yyyy\\w*|year|month|week|day|hour|period"));
  }

  /**
   * Returns whether a column of numbers counts the steps, and is no node's values. They are evenly
   * spaced, or seldom recur and stand out: by their heading, or as whole numbers among fractions.
   */
  public static boolean numbersSteps(Head head, int column) {
    List<String> cells = head.column(column);
    if (cells.size() < Timelines.BEYOND_CHANCE
        || LabelText.isInteger(head.name(column))
        || cells.stream().distinct().count() < 0.9 * cells.size()) {
      return false;
    }
    boolean isNamed = namesTime(head.name(column));
    boolean amongFractions =
        IntStream.range(0, head.width())
                .filter(other -> Numbers.isFraction(head.cell(0, other)))
                .count()
            > head.width() / 2;
    return Timelines.areEven(cells)
        || (isNamed && Role.words(head.name(column)).size() == 1)
        || (head.isInteger(column) && (amongFractions || isNamed));
  }

  /** Returns whether a column's heading names times, or its cells are dates in words. */
  public static boolean holdsTimes(Head head, int column) {
    return namesTime(head.name(column))
        || (head.isText(column) && Timelines.areDates(head.column(column)));
  }

  /** Returns the columns. */
  public List<Integer> columns() {
    return columns;
  }

  /** Returns the date of the table's current row. */
  public String of(Table table) {
    return join(table::text);
  }

  private String join(IntFunction<String> cell) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      String part = LabelText.canonical(cell.apply(columns.get(i)));
      text.append(marks.get(i))
          .append(i > 0 && part.matches("\\d") && !marks.get(i).equals("-Q") ? "0" : "")
          .append(part);
    }
    return text.toString();
  }
}

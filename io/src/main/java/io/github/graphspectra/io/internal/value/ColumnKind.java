package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.TimeText;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column holds, judging by its name and its first cells. */
enum ColumnKind {
  /** Words or dates, or nothing at all. */
  TEXT,
  /** Something that names or numbers the row, as its heading says. */
  LABEL,
  /** Whole numbers that stand for something else. */
  CODE,
  /** A year or a date, written as a number. */
  DATE,
  /** A measure of some kind. */
  MEASURE;

  /** A number with a unit or a mark is a faulty value, which must not be passed over as a word. */
  private static final Pattern FAULTY_NUMBER =
      Pattern.compile("(?i)[-+<>=~($\\p{Sc} ]*(\\d[\\d., ]*\\D{0,8}|\\d*[.,]\\d+ .*|inf(inity)?)");

  private static final Set<String> DATES =
      Set.of("date", "datetime", "timestamp", "year", "datum", "yyyymmdd");

  static ColumnKind of(Head head, int column) {
    String name = head.name(column);
    if (Role.key(name).equals("row")
        && head.header().stream().anyMatch(other -> other.matches("(?i)col(umn)?"))) {
      return MEASURE;
    }
    if (Role.NODE.fits(name) || Role.INDEX.fits(name)) {
      return LABEL;
    }
    if (head.rowCount() == 0) {
      return MEASURE;
    }
    if (head.isText(column) ? isText(head, column) : isSpacer(head, column)) {
      return TEXT;
    }
    if (!head.hasHeader() || Numbers.isFraction(head.cell(0, column))) {
      return Role.key(name).matches("time(stamp)?|datetime") ? DATE : MEASURE;
    }
    List<String> cells = head.column(column);
    boolean countsRows = Role.mayNameRowNumbers(name, column) && Head.isCounter(cells);
    boolean padded =
        cells.stream()
            .anyMatch(cell -> cell.length() > 2 && cell.startsWith("0") && cell.matches("\\d+"));
    if ((countsRows || padded || Role.namesCode(name))
        && cells.stream().noneMatch(Numbers::isFraction)) {
      return CODE;
    }
    return isDate(name, cells) ? DATE : MEASURE;
  }

  /** Returns whether a column holds names, of which some may pass for truth values, as T does. */
  static boolean holdsCategories(Head head, int column) {
    List<String> filled =
        head.column(column).stream().filter(cell -> !Numbers.isMissing(cell)).toList();
    return isText(head, column)
        || (filled.stream().anyMatch(ColumnKind::isWord)
            && filled.stream().noneMatch(cell -> FAULTY_NUMBER.matcher(cell).matches()));
  }

  /** "cases_per_year" holds no years. */
  private static boolean isDate(String name, List<String> cells) {
    return Role.key(name).equals("time")
        || (Role.words(name).stream().anyMatch(DATES::contains)
            && cells.stream()
                .allMatch(
                    cell ->
                        Numbers.isMissing(cell)
                            || cell.matches("(1[6-9]|2[01])\\d\\d(\\d\\d)*|[2-5]\\d{4}|\\d{9,}")));
  }

  private static boolean isSpacer(Head head, int column) {
    return head.hasHeader()
        && head.name(column).isEmpty()
        && head.isComplete()
        && head.column(column).stream().allMatch(String::isEmpty);
  }

  private static boolean isText(Head head, int column) {
    List<String> cells = head.column(column);
    List<String> filled = cells.stream().filter(cell -> !Numbers.isMissing(cell)).toList();
    List<String> words = filled.stream().filter(ColumnKind::isWord).toList();
    // Among many names, a few may be numbers.
    return !words.isEmpty()
        && (words.size() == filled.size()
            || (words.stream().distinct().count() > 2 && 4 * words.size() >= 3 * filled.size()));
  }

  private static boolean isWord(String cell) {
    return !Numbers.isNumber(cell)
        && (TimeText.isDate(cell) || !FAULTY_NUMBER.matcher(cell).matches());
  }
}

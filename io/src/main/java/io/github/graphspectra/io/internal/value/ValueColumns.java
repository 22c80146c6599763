package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks the columns of a table that hold values. */
final class ValueColumns {
  private ValueColumns() {}

  /** Returns the candidate with the chosen name or, with none chosen, all that hold numbers. */
  static int[] among(List<Integer> candidates, String chosen, Table table) {
    Head head = table.head();
    List<Integer> columns = new ArrayList<>();
    for (int column : candidates) {
      if (!chosen.isEmpty()) {
        if (head.name(column).equalsIgnoreCase(chosen)) {
          columns.add(column);
        }
      } else if (candidates.size() > 1 && head.hasHeader() && describes(head, column)) {
        table.source().warn(table.describe(column) + " holds no values and was skipped");
      } else {
        columns.add(column);
      }
    }
    if (columns.isEmpty()) {
      throw chosen.isEmpty()
          ? table
              .source()
              .error("no column holds numbers. Give a label and then a value for each node")
          : table.source().choiceError("column", candidates.stream().map(head::name).toList());
    }
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Names, remarks and spacers are passed over, but a column of faulty numbers is an error. */
  private static boolean describes(Head head, int column) {
    String name = head.name(column);
    if (Role.NODE.fits(name) || Role.INDEX.fits(name)) {
      return true;
    }
    if (head.rowCount() == 0 || Numbers.isNumber(head.cell(0, column))) {
      return false;
    }
    List<String> cells = head.column(column);
    boolean spacer =
        name.isEmpty() && head.isComplete() && cells.stream().allMatch(String::isEmpty);
    return spacer || (head.isText(column) && cells.stream().allMatch(ValueColumns::isRemark));
  }

  private static boolean isRemark(String cell) {
    return cell.isEmpty()
        || (Character.isLetter(cell.codePointAt(0))
            && !Numbers.isNumber(cell)
            && !cell.matches("(?i)inf(inity)?"));
  }

  /** Returns the names of these columns. */
  static List<String> names(Head head, int[] columns) {
    return head.hasHeader()
        ? Arrays.stream(columns).mapToObj(column -> LabelText.read(head.name(column))).toList()
        : Readings.numberedNames(columns.length);
  }
}

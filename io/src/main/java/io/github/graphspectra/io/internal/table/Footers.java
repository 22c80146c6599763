package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.internal.wording.Wording;
import java.util.Set;

/** Notes and totals under a table, which must not become nodes, edges or realizations. */
public final class Footers {
  private static final Set<String> TOTALS =
      Set.of(
          ("total totals grandtotal sum mean average summe gesamt insgesamt totale totaal итого всего"
                  + " 合计 总计 合計 総計 합계 총계")
              .split(" "));

  private Footers() {}

  /** Returns whether a label is a word for a total or a mean. */
  public static boolean isTotal(String label) {
    return TOTALS.contains(Role.key(label));
  }

  /** Warns that the present row, which has this label, is skipped. */
  public static void skip(Table table, String label) {
    table
        .source()
        .warn(
            "line "
                + table.line()
                + " ("
                + Wording.quote(label)
                + ") was skipped as a note or a total");
  }
}

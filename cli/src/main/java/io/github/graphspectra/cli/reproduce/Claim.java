package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.report.internal.page.Page;
import java.util.List;
import java.util.function.Predicate;

/**
 * A statement of the paper and how it fared. The verdict follows from the counts alone.
 *
 * @param held the runs in which the statement was true
 * @param runs one for each seed, or a single one where nothing is random
 */
record Claim(String statement, String measured, int held, int runs) {
  static Claim of(String statement, String measured, boolean holds) {
    return new Claim(statement, measured, holds ? 1 : 0, 1);
  }

  static <T> Claim over(List<T> runs, String statement, String measured, Predicate<T> holds) {
    return new Claim(statement, measured, (int) runs.stream().filter(holds).count(), runs.size());
  }

  Page.ClaimStatus verdict() {
    if (held == 0) {
      return Page.ClaimStatus.FAILS;
    }
    return held == runs ? Page.ClaimStatus.HOLDS : Page.ClaimStatus.PARTLY;
  }

  String conclusion() {
    return switch (verdict()) {
      case HOLDS -> runs == 1 ? "Holds" : "Holds for all " + runs + " seeds";
      case PARTLY -> "Holds for " + held + " of " + runs + " seeds";
      case FAILS -> runs == 1 ? "Does not hold" : "Fails for all " + runs + " seeds";
    };
  }

  Page.ClaimRow row() {
    return new Page.ClaimRow(statement, measured, verdict(), conclusion());
  }
}

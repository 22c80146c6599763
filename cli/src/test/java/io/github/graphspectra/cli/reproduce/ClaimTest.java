package io.github.graphspectra.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClaimTest {
  private static String conclusion(int least) {
    return Claim.over(List.of(1, 2, 3), "", "", run -> run >= least).conclusion();
  }

  @Test
  void theVerdictFollowsTheRuns() {
    assertThat(conclusion(1)).isEqualTo("Holds for all 3 seeds");
    assertThat(conclusion(2)).isEqualTo("Holds for 2 of 3 seeds");
    assertThat(conclusion(4)).isEqualTo("Fails for all 3 seeds");
    assertThat(Claim.of("", "", false).conclusion()).isEqualTo("Does not hold");
  }

  @Test
  void theTallestIsOfEitherSignAndPassesOverEmptyRows() {
    assertThat(Measures.tallest(new double[] {2, 1, -5, -4, Double.NaN, 3})).isEqualTo(2);
  }
}

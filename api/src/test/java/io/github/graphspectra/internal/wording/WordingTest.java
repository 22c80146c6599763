package io.github.graphspectra.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.12345,0.123",
    "-1234.5,-1230",
    "2e9,2.00e+09",
    "1.234e-7,1.23e-07",
    "NaN,undefined"
  })
  void roundsToThreeDigits(double value, String shown) {
    assertThat(Wording.number(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.7141,0.714", "2,2.000", "2500,2500", "0.012345678,0.01235", "0,0"})
  void showsAFrequencyInAnyUnit(double value, String shown) {
    assertThat(Wording.frequency(value)).isEqualTo(shown);
  }

  @Test
  void keepsUsersTextShortAndHarmless() {
    assertThat(Wording.quote("a\033[2Jb")).isEqualTo("\"a?[2Jb\"");
    assertThat(Wording.shorten("x".repeat(100))).isEqualTo("x".repeat(60) + "...");
    assertThat(Wording.list(List.of("a", "b", "c", "d", "e", "f", "g", "h")))
        .isEqualTo("a, b, c, d, e, f and 2 more");
  }
}

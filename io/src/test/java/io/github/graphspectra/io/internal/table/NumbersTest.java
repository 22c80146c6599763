package io.github.graphspectra.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), '.');
      text.insert(0, random.nextBoolean() ? "-" : "");
      text.append(random.nextInt(3) == 0 ? "e" + (random.nextInt(600) - 320) : "");
      double expected = Double.parseDouble(text.toString());
      assertThat(Numbers.parse(text.toString(), '.')).isEqualTo(expected);
      assertThat(Numbers.parse(text.toString().replace('.', ','), ',')).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "1e", "1d", "1f", "0x10", "1.2.3", "1,23,4", "2024-01-01", "5%"})
  void refusesWhatIsNoNumber(String text) {
    assertThat(Numbers.isNumber(text)).isFalse();
  }
}

package io.github.graphspectra.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void keepsSevenDigitsAtEveryMagnitude() {
    SplittableRandom random = new SplittableRandom(3);
    for (int exponent = -300; exponent <= 300; exponent++) {
      double value = random.nextDouble(-10, 10) * Math.pow(10, exponent);
      String json = Json.of(Map.of("v", value));
      assertThat(Double.parseDouble(json.substring("{\"v\":".length(), json.length() - 1)))
          .isCloseTo(value, withinPercentage(100 * 5.1e-7));
    }
  }

  @Test
  void writesWhatIsUndefinedAsNull() {
    double[] values = {Double.NaN, Double.POSITIVE_INFINITY, 0};
    assertThat(Json.of(Map.of("v", values))).isEqualTo("{\"v\":[null,null,0]}");
  }
}

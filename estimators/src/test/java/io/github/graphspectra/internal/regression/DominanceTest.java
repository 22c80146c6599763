package io.github.graphspectra.internal.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DominanceTest {
  /** Returns correlated predictors of the norm 1, and last a map. */
  private static List<double[]> columns(int predictors, int seed) {
    Random random = new Random(seed);
    double[] shared = random.doubles(80, -1, 1).toArray();
    List<double[]> columns = new ArrayList<>();
    for (int column = 0; column <= predictors; column++) {
      double[] values = random.doubles(80, -1, 1).toArray();
      SignalColumns.addTo(values, random.nextDouble(-2, 2), shared);
      Standardizer.normalize(values, 0);
      columns.add(values);
    }
    return columns;
  }

  private static double[][] correlations(List<double[]> columns) {
    return columns.stream()
        .map(a -> columns.stream().mapToDouble(b -> SignalColumns.dot(a, b)).toArray())
        .toArray(double[][]::new);
  }

  private static double rSquared(List<double[]> columns, int subset) {
    LeastSquares fit = new LeastSquares();
    IntStream.range(0, columns.size() - 1)
        .filter(one -> (subset >> one & 1) == 1)
        .forEach(one -> fit.add(columns.get(one).clone()));
    double[] projection = fit.project(columns.get(columns.size() - 1));
    return SignalColumns.dot(projection, projection);
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void theSharesAreShapleysByDefinition(int count) {
    List<double[]> columns = columns(count, count);
    double[] expected = new double[count];
    for (int one = 0; one < count; one++) {
      for (int others = 0; others < 1 << count; others++) {
        int size = Integer.bitCount(others);
        if ((others >> one & 1) == 0) {
          expected[one] +=
              factorial(size)
                  * factorial(count - size - 1)
                  / factorial(count)
                  * (rSquared(columns, others | 1 << one) - rSquared(columns, others));
        }
      }
    }
    assertThat(Dominance.of(correlations(columns))).containsExactly(expected, within(1e-13));
  }

  @Test
  void sampledSharesAreCloseAndBothSumToRSquared() {
    List<double[]> columns = columns(Dominance.MOST_EXACT, 3);
    double[] exact = Dominance.of(correlations(columns));
    double[] sampled = Dominance.sampled(correlations(columns));

    assertThat(sampled).containsExactly(exact, within(0.005));
    assertThat(Arrays.stream(exact).sum()).isCloseTo(rSquared(columns, -1), within(1e-10));
    assertThat(Arrays.stream(sampled).sum()).isCloseTo(rSquared(columns, -1), within(1e-10));
  }
}

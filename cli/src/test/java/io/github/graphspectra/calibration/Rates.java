package io.github.graphspectra.calibration;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small helpers of the tests that count false alarms. */
final class Rates {
  private Rates() {}

  /** Returns the percentage of the defined p-values that are within a level. */
  static double percent(DoubleStream pValues, double level) {
    return 100
        * pValues.filter(p -> !Double.isNaN(p)).map(p -> p <= level ? 1 : 0).average().orElse(0);
  }

  /** Returns a rate in percent, with two standard errors of its count over so many tests. */
  static double limit(double percent, double tests) {
    return percent + 2 * Math.sqrt(percent * (100 - percent) / tests);
  }

  static Maps maps(DenseMatrix columns, String prefix) {
    Maps.Builder maps = Maps.builder(columns.rows());
    IntStream.range(0, columns.columns())
        .forEach(map -> maps.add(prefix + map, columns.column(map)));
    return maps.build();
  }

  static double[] shuffled(double[] values, Random random) {
    double[] shuffled = values.clone();
    for (int last = shuffled.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      double kept = shuffled[last];
      shuffled[last] = shuffled[other];
      shuffled[other] = kept;
    }
    return shuffled;
  }
}

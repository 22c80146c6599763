package io.github.graphspectra.calibration;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What a comparison makes of independent maps, and of mixtures of them that correlate by 0.4 and
 * 0.8.
 */
record CompareRates(
    List<Relation> unrelated, List<Relation> weak, List<Relation> strong, List<String> doubts) {
  private static final double[] CORRELATIONS = {0.4, 0.8};

  static CompareRates of(Comparison comparison, DenseMatrix independent) {
    int count = independent.columns();
    Maps.Builder maps = Maps.builder(independent.rows());
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int map = 0; map < count; map++) {
      maps.add("m" + map, independent.column(map));
      for (int other = 0; other < map; other++) {
        pairs.add(Map.entry("m" + other, "m" + map));
      }
      for (int i = 0; i < CORRELATIONS.length && map % 2 == 1; i++) {
        String name = CORRELATIONS[i] + " " + map;
        maps.add(
            name, mixed(independent.column(map - 1), independent.column(map), CORRELATIONS[i]));
        pairs.add(Map.entry("m" + (map - 1), name));
      }
    }
    ComparisonResult result = comparison.pairs(maps.build(), pairs);
    return new CompareRates(
        named(result, "m"), named(result, "0.4"), named(result, "0.8"), result.doubts());
  }

  private static double[] mixed(double[] x, double[] other, double correlation) {
    double[] a = Signals.of(x).centered().realization(0);
    double[] b = Signals.of(other).centered().realization(0);
    double weight =
        Math.sqrt(
            (1 - correlation * correlation) * SignalColumns.dot(a, a) / SignalColumns.dot(b, b));
    Arrays.setAll(b, node -> correlation * a[node] + weight * b[node]);
    return b;
  }

  private static List<Relation> named(ComparisonResult result, String start) {
    return result.pairs().stream().filter(pair -> pair.y().startsWith(start)).toList();
  }

  private static double percent(List<Relation> pairs, Predicate<Relation> condition) {
    return 100.0 * pairs.stream().filter(condition).count() / pairs.size();
  }

  double falseAlarms(ToDoubleFunction<Relation> test, double level) {
    return percent(unrelated, pair -> test.applyAsDouble(pair) < level);
  }

  /** Returns the share of the weak relations that either test finds. */
  double power() {
    return percent(weak, pair -> pair.pValue() < 0.05 || pair.scalePValue() < 0.05);
  }

  double coverage() {
    return (percent(weak, pair -> pair.rLow() <= 0.4 && 0.4 <= pair.rHigh())
            + percent(strong, pair -> pair.rLow() <= 0.8 && 0.8 <= pair.rHigh()))
        / 2;
  }

  private String figures(ToDoubleFunction<Relation> test) {
    return String.format(
        Locale.ROOT,
        "%4.1f %4.2f %3.0f %3.0f",
        falseAlarms(test, 0.05),
        falseAlarms(test, 0.001),
        percent(weak, pair -> test.applyAsDouble(pair) < 0.05),
        percent(strong, pair -> test.applyAsDouble(pair) < 0.001));
  }

  /**
   * Returns, for each test, false alarms at 5% and 0.1%, and power for 0.4 at 5% and for 0.8 at
   * 0.1%.
   */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s | %s | covered %3.0f%s",
        figures(Relation::pValue),
        figures(Relation::scalePValue),
        coverage(),
        doubts.isEmpty() ? "" : " | doubt");
  }
}

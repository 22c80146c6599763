package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often {@code compare} finds a relation that is not there, and one that is, beside Pearson's
 * test.
 */
class CompareRatesTest {
  private static final int MAPS = Effort.FULL ? 200 : 100;

  static Stream<Arguments> cases() {
    return Effort.FULL
        ? Arrays.stream(Network.values())
            .flatMap(
                network -> Arrays.stream(MapKind.values()).map(kind -> Arguments.of(network, kind)))
        : Stream.of(
            Arguments.of(Network.SENSORS, MapKind.SHARED_VARIANCE),
            Arguments.of(Network.SENSORS, MapKind.SPARSE_COUNTS),
            Arguments.of(Network.TOWNS, MapKind.VERY_SMOOTH),
            Arguments.of(Network.GRID, MapKind.SHORT_RANGE),
            Arguments.of(Network.CONNECTOME, MapKind.MATERN));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void mapsThatFoolPearsonsTest(Network network, MapKind kind) {
    Network.Site site = Effort.site(network);
    boolean smooth =
        kind == MapKind.LONG_RANGE || kind == MapKind.MATERN || kind == MapKind.VERY_SMOOTH;
    verify(
        network + " " + kind,
        site,
        kind.draw(site, MAPS, new Random(1)),
        8,
        network == Network.CONNECTOME && smooth ? 100 : 10,
        smooth || kind == MapKind.SHARED_VARIANCE ? 6 : 40);
  }

  static DoubleStream smoothness() {
    return Cortex.smoothness(0.5, 1, 1.5, 2, 2.5, 3);
  }

  @Slow
  @ParameterizedTest
  @MethodSource("smoothness")
  void smoothFieldsOnACortex(double alpha) {
    Network.Site site = Cortex.site();
    verify(
        "cortex, alpha " + alpha,
        site,
        Cortex.draw(site.coordinates(), alpha, Effort.FULL ? MAPS : 40, new Random(2)),
        6,
        alpha < 3 ? 10 : 15,
        40);
  }

  /** Holds the rates against limits in percent. Scales that may err always must be in doubt. */
  private static void verify(
      String name,
      Network.Site site,
      DenseMatrix maps,
      double overall,
      double byScale,
      double power) {
    Comparison onGraph = Comparison.on(site.laplacian());
    Comparison comparison = onGraph.coordinates(site.coordinates());
    ComparisonResult unrelated = comparison.among(mixed(maps, 0));
    List<Relation> pairs = unrelated.pairs();
    List<Relation> weak = neighbours(comparison, mixed(maps, 0.3));
    Effort.report(
        "%-28s Pearson %5.1f | p %4.1f, at 0.1%% %4.2f, any scale %4.1f | power at 0.3: %3.0f %3.0f%s",
        name,
        percent(pairs, pair -> pearson(pair.r(), maps.rows()), 0.05),
        percent(pairs, Relation::pValue, 0.05),
        percent(pairs, Relation::pValue, 0.001),
        percent(pairs, Relation::scalePValue, 0.05),
        percent(weak, Relation::pValue, 0.05),
        percent(weak, Relation::scalePValue, 0.05),
        Effort.FULL
            ? String.format(
                Locale.ROOT,
                " | at 0.7: %3.0f | p without coordinates %4.1f",
                percent(neighbours(comparison, mixed(maps, 0.7)), Relation::pValue, 0.05),
                percent(onGraph.among(mixed(maps, 0)).pairs(), Relation::pValue, 0.05))
            : "");
    assertThat(percent(pairs, Relation::pValue, 0.05)).isLessThanOrEqualTo(overall);
    assertThat(percent(pairs, Relation::pValue, 0.001)).isLessThanOrEqualTo(0.3);
    assertThat(percent(pairs, Relation::scalePValue, 0.05)).isLessThanOrEqualTo(byScale);
    assertThat(byScale < 100 || unrelated.doubts().toString().contains("does not follow space"))
        .isTrue();
    assertThat(
            Math.max(
                percent(weak, Relation::pValue, 0.05), percent(weak, Relation::scalePValue, 0.05)))
        .isGreaterThanOrEqualTo(power);
  }

  /** Makes every second map correlate with the one before it. */
  private static Maps mixed(DenseMatrix maps, double correlation) {
    double[][] columns = new double[maps.columns()][];
    Arrays.setAll(columns, maps::column);
    for (int map = 1; map < columns.length; map += 2) {
      double[] before = columns[map - 1];
      double[] own = columns[map];
      Arrays.setAll(
          own,
          node ->
              correlation * before[node] + Math.sqrt(1 - correlation * correlation) * own[node]);
    }
    return Maps.of(columns);
  }

  private static List<Relation> neighbours(Comparison comparison, Maps maps) {
    return comparison
        .pairs(
            maps,
            IntStream.range(0, maps.count() / 2)
                .mapToObj(
                    pair -> Map.entry(maps.names().get(2 * pair), maps.names().get(2 * pair + 1)))
                .toList())
        .pairs();
  }

  private static double pearson(double r, int nodes) {
    return 2
        * TDistribution.of(nodes - 2)
            .survivalProbability(Math.abs(r) * Math.sqrt((nodes - 2) / (1 - r * r)));
  }

  private static double percent(
      List<Relation> pairs, ToDoubleFunction<Relation> pValue, double level) {
    return 100.0 * pairs.stream().mapToDouble(pValue).filter(p -> p < level).count() / pairs.size();
  }
}

package io.github.graphspectra.calibration;

import static io.github.graphspectra.backend.Transpose.NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How often {@code explain} finds predictors that explain nothing, and ones that do. */
class ExplainRatesTest {
  private static final int MAPS = Effort.FULL ? 80 : 40;
  private static final int SETS = Effort.FULL ? 12 : 10;

  /** Each set of predictors starts so many columns after the one before. */
  private static final int STRIDE = 4;

  private static final int COLUMNS = MAPS + STRIDE * (SETS - 1) + 20;

  static Stream<Arguments> onPoints() {
    Stream<MapKind> kinds =
        Stream.of(
            MapKind.WHITE,
            MapKind.SHORT_RANGE,
            MapKind.LONG_RANGE,
            MapKind.MATERN,
            MapKind.VERY_SMOOTH,
            MapKind.SMOOTH_AND_NOISE,
            MapKind.SMOOTH_AND_SHORT,
            MapKind.REGIONS,
            MapKind.SPARSE_COUNTS,
            MapKind.SHARED_VARIANCE);
    return Effort.FULL
        ? kinds.flatMap(
            kind -> Stream.of(Network.values()).map(network -> Arguments.of(network, kind)))
        : Stream.of(
            Arguments.of(Network.SENSORS, MapKind.MATERN),
            Arguments.of(Network.TOWNS, MapKind.MATERN),
            Arguments.of(Network.SENSORS, MapKind.SHARED_VARIANCE));
  }

  @Slow
  @ParameterizedTest
  @MethodSource
  void onPoints(Network network, MapKind kind) {
    Network.Site site = network.site(network == Network.CONNECTOME ? 200 : 400);
    measure(network + " " + kind, site, kind.draw(site, COLUMNS, new Random(1)));
  }

  static Stream<Arguments> onMirroredParcels() {
    return Effort.FULL
        ? Stream.of("aparc", "schaefer_100", "schaefer_400")
            .flatMap(atlas -> Stream.of(1.0, 2.0, 3.0).map(alpha -> Arguments.of(atlas, alpha)))
        : Stream.of(Arguments.of("schaefer_100", 2.0));
  }

  @ParameterizedTest
  @MethodSource
  @EnabledIfSystemProperty(named = "calibration", matches = "full")
  void onMirroredParcels(String atlas, double alpha) {
    Network.Site site = Cortex.parcels(atlas);
    measure(
        atlas + " " + alpha,
        site,
        Cortex.drawMirrored(site.coordinates(), alpha, COLUMNS, new Random(2)));
  }

  /** The first columns are the maps, and the others are sets of predictors. */
  static void measure(String name, Network.Site site, DenseMatrix columns) {
    for (int count : new int[] {1, 5, 19}) {
      List<Explanation.Fit> unrelated = new ArrayList<>();
      List<Explanation.Fit> related = new ArrayList<>();
      List<Explanation.Fit> relatedToAll = new ArrayList<>();
      // The rate depends much on a single predictor, so more of those are tried.
      int stride = count == 1 ? 1 : STRIDE;
      for (int set = 0; set < SETS * STRIDE / stride; set++) {
        DenseMatrix predictors =
            columns.columnRange(MAPS + stride * set, MAPS + stride * set + count);
        DenseMatrix mixed = columns.columnRange(0, MAPS / 10).copy();
        Arrays.setAll(
            mixed.data(), i -> 0.8 * mixed.data()[i] + 0.6 * predictors.get(i % mixed.rows(), 0));
        DenseMatrix ofAll =
            LinearAlgebra.preferred()
                .multiply(predictors, NO, MapKind.white(count, MAPS / 10, new Random(set)), NO);
        ofAll.add(Math.sqrt(count) / 2, columns.columnRange(0, MAPS / 10));
        DenseMatrix maps =
            SignalColumns.joined(List.of(columns.columnRange(0, MAPS), mixed, ofAll));
        List<Explanation.Fit> fits =
            site.placed().explain(Rates.maps(maps, "y"), Rates.maps(predictors, "x")).maps();
        unrelated.addAll(fits.subList(0, MAPS));
        related.addAll(fits.subList(MAPS, MAPS + MAPS / 10));
        relatedToAll.addAll(fits.subList(MAPS + MAPS / 10, fits.size()));
      }
      double[] pValues = unrelated.stream().mapToDouble(Explanation.Fit::pValue).toArray();
      double overall = Rates.percent(Arrays.stream(pValues), 0.05);
      double byScale =
          Rates.percent(
              unrelated.stream()
                  .flatMap(fit -> fit.scales().stream())
                  .mapToDouble(Explanation.ScaleFit::pValue),
              0.05);
      double rSquared =
          unrelated.stream().mapToDouble(Explanation.Fit::rSquared).average().orElseThrow();
      double chance =
          unrelated.stream().mapToDouble(Explanation.Fit::chanceRSquared).average().orElseThrow();
      Effort.report(
          "explain %-28s %2d: false %.1f %.2f, by scale %.1f, power %.0f %.0f, R2 %.3f, chance %.3f",
          name,
          count,
          overall,
          Rates.percent(Arrays.stream(pValues), 0.001),
          byScale,
          Rates.percent(related.stream().mapToDouble(Explanation.Fit::pValue), 0.05),
          Rates.percent(relatedToAll.stream().mapToDouble(Explanation.Fit::pValue), 0.05),
          rSquared,
          chance);
      assertThat(overall).isLessThanOrEqualTo(Math.max(7, Rates.limit(5, pValues.length)));
      assertThat(byScale).isLessThanOrEqualTo(7);
      assertThat(chance).isCloseTo(rSquared, within(0.07));
    }
  }

  static Stream<Arguments> ofEachPredictor() {
    return Effort.FULL
        ? Stream.of(
                MapKind.SHORT_RANGE, MapKind.LONG_RANGE, MapKind.MATERN, MapKind.SMOOTH_AND_NOISE)
            .flatMap(kind -> Stream.of(5, 19).map(count -> Arguments.of(kind, count)))
        : Stream.of(Arguments.of(MapKind.MATERN, 5));
  }

  /** Every map follows the first predictor, so the others' tests must allow for that. */
  @Slow
  @ParameterizedTest
  @MethodSource
  void ofEachPredictor(MapKind kind, int count) {
    Network.Site site = Network.SENSORS.site(400);
    Random random = new Random(3);
    DenseMatrix predictors = kind.draw(site, count, random);
    DenseMatrix maps = kind.draw(site, 100, random);
    Arrays.setAll(
        maps.data(), i -> 0.8 * maps.data()[i] + 0.6 * predictors.get(i % maps.rows(), 0));
    Map<Boolean, List<Explanation.Contribution>> parts =
        site
            .placed()
            .explain(Rates.maps(maps, "y"), Rates.maps(predictors, "x"))
            .contributions()
            .stream()
            .collect(Collectors.partitioningBy(part -> part.predictor().equals("x0")));
    double falseAlarms =
        Rates.percent(
            parts.get(false).stream().mapToDouble(Explanation.Contribution::pValue), 0.05);
    double power =
        Rates.percent(parts.get(true).stream().mapToDouble(Explanation.Contribution::pValue), 0.05);
    Effort.report(
        "explain each of %d, %s: false %.1f, power %.0f", count, kind, falseAlarms, power);
    assertThat(falseAlarms).isLessThanOrEqualTo(7);
    assertThat(power).isGreaterThan(20);
  }
}

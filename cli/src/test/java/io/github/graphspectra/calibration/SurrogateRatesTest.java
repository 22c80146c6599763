package io.github.graphspectra.calibration;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Surrogates;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often Pearson's r against 999 surrogates finds a relation that is not there, and one that is.
 */
class SurrogateRatesTest {
  private static final int DRAWS = 999;
  private static final int FITTED = Effort.FULL ? 24 : 8;
  private static final int OTHERS = 100;

  /** In percent, with the share of the maps that drew a doubt. */
  record Outcome(double falseAlarms, double atTheLeast, double power, double doubts) {}

  static Stream<Arguments> onPoints() {
    return Effort.FULL
        ? Stream.of(MapKind.values()).map(kind -> Arguments.of(Network.SENSORS, kind))
        : Stream.of(Arguments.of(Network.TOWNS, MapKind.LONG_RANGE));
  }

  @Slow
  @ParameterizedTest
  @MethodSource
  void onPoints(Network network, MapKind kind) {
    Network.Site site = network.site(900);
    Outcome outcome =
        measure(network + " " + kind, site, kind.draw(site, FITTED + OTHERS, new Random(1)));
    if (kind == MapKind.LAYERS || kind == MapKind.WAVES) {
      assertThat(outcome.doubts).isGreaterThan(50);
    } else if (kind != MapKind.SHARED_VARIANCE && kind != MapKind.RATES) {
      // No one map shows a variance that it shares with others.
      assertThat(outcome.falseAlarms).isLessThanOrEqualTo(8);
    }
  }

  static DoubleStream onACortex() {
    return Cortex.smoothness(1, 2, 3);
  }

  @ParameterizedTest
  @MethodSource
  @EnabledIfSystemProperty(named = "calibration", matches = "full")
  void onACortex(double alpha) {
    Network.Site site = Cortex.site();
    DenseMatrix maps = Cortex.draw(site.coordinates(), alpha, FITTED / 2 + OTHERS, new Random(2));
    assertThat(measure("cortex " + alpha, site, maps).falseAlarms).isBetween(3.0, 8.0);
  }

  @Slow
  @ParameterizedTest
  @MethodSource("io.github.graphspectra.calibration.ExplainRatesTest#onMirroredParcels")
  void onMirroredParcels(String atlas, double alpha) {
    Network.Site site = Cortex.parcels(atlas);
    DenseMatrix maps =
        Cortex.drawMirrored(site.coordinates(), alpha, FITTED + OTHERS, new Random(3));
    assertThat(measure(atlas + " " + alpha, site, maps).falseAlarms).isBetween(3.0, 8.0);
  }

  /** The first maps get surrogates, and meet each of the others as it is and mixed to r = 0.6. */
  static Outcome measure(String name, Network.Site site, DenseMatrix maps) {
    DenseMatrix all =
        SignalColumns.asMatrix(
            IntStream.range(0, maps.columns())
                .mapToObj(map -> standardized(maps.column(map)))
                .toList());
    int fitted = all.columns() - OTHERS;
    DenseMatrix others = all.columnRange(fitted, all.columns());
    DoubleStream.Builder unrelated = DoubleStream.builder();
    DoubleStream.Builder related = DoubleStream.builder();
    int doubts = 0;
    for (int map = 0; map < fitted; map++) {
      Surrogates surrogates = site.placed().surrogates(Maps.of(maps.column(map)));
      doubts += surrogates.conclusion().doubts().isEmpty() ? 0 : 1;
      DenseMatrix draws =
          SignalColumns.asMatrix(
              Stream.concat(Stream.of(maps.column(map)), surrogates.draw(DRAWS, map))
                  .map(SurrogateRatesTest::standardized)
                  .toList());
      DenseMatrix products = LinearAlgebra.preferred().multiply(draws, YES, others, NO);
      double[] withItself =
          LinearAlgebra.preferred().multiply(draws, YES, all.columnRange(map, map + 1), NO).data();
      for (int other = 0; other < others.columns(); other++) {
        double[] r = products.column(other);
        unrelated.add(pValue(r));
        SignalColumns.addTo(r, 0.75, withItself);
        related.add(pValue(r));
      }
    }
    double[] pValues = unrelated.build().toArray();
    Outcome outcome =
        new Outcome(
            Rates.percent(Arrays.stream(pValues), 0.05),
            Rates.percent(Arrays.stream(pValues), 0.001),
            Rates.percent(related.build(), 0.05),
            100.0 * doubts / fitted);
    Effort.report(
        "surrogates %-26s false %.1f %.2f, power %.0f, doubts %.0f",
        name, outcome.falseAlarms, outcome.atTheLeast, outcome.power, outcome.doubts);
    return outcome;
  }

  /** The map's own comes first. Ties, but for rounding, count against it. */
  private static double pValue(double[] r) {
    return Arrays.stream(r).filter(one -> Math.abs(one) >= Math.abs(r[0]) - 1e-12).count()
        / (double) r.length;
  }

  private static double[] standardized(double[] map) {
    double mean = Arrays.stream(map).average().orElseThrow();
    double norm = Math.sqrt(Arrays.stream(map).map(value -> (value - mean) * (value - mean)).sum());
    return Arrays.stream(map).map(value -> (value - mean) / norm).toArray();
  }
}

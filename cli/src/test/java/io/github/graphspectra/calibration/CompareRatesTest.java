package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Mirror;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How often {@code compare} finds a relation that is not there, and one that is. */
class CompareRatesTest {
  private static final int MAPS = Effort.FULL ? 160 : 100;
  private static final Set<MapKind> SMOOTH =
      EnumSet.of(MapKind.LONG_RANGE, MapKind.MATERN, MapKind.VERY_SMOOTH, MapKind.SMOOTH_AND_NOISE);
  private static final Set<MapKind> RARE = EnumSet.of(MapKind.RARE, MapKind.RARE_BY_DEPTH);

  private static Stream<Arguments> all(List<Network> networks, Set<MapKind> kinds) {
    return networks.stream()
        .flatMap(network -> kinds.stream().map(kind -> Arguments.of(network, kind)));
  }

  static Stream<Arguments> cases() {
    return Effort.FULL
        ? all(List.of(Network.values()), EnumSet.allOf(MapKind.class))
        : Stream.of(
            Arguments.of(Network.SENSORS, MapKind.SHARED_VARIANCE),
            Arguments.of(Network.SENSORS, MapKind.RARE),
            Arguments.of(Network.TOWNS, MapKind.VERY_SMOOTH),
            Arguments.of(Network.GRID, MapKind.LAYERS),
            Arguments.of(Network.CONNECTOME, MapKind.MATERN));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void withCoordinates(Network network, MapKind kind) {
    Network.Site site = network.site();
    CompareRates rates =
        measure(
            "placed " + network + " " + kind, site.placed(), kind.draw(site, MAPS, new Random(1)));

    boolean patterned = kind == MapKind.LAYERS || kind == MapKind.WAVES;
    if (patterned && !rates.doubts().isEmpty()) {
      assertLevel(
          rates,
          network == Network.CONNECTOME ? 15 : 8,
          network == Network.CONNECTOME ? 3 : 0.5,
          MAPS);
    } else {
      assertLevel(rates, patterned ? 8 : 6.5, 0.25, MAPS);
    }
    assertThat(rates.power()).isGreaterThan(SMOOTH.contains(kind) || RARE.contains(kind) ? 12 : 40);
    assertThat(rates.coverage()).isGreaterThanOrEqualTo(SMOOTH.contains(kind) ? 92 : 80);
  }

  @ParameterizedTest
  @EnumSource(names = {"RARE", "RARE_BY_DEPTH"})
  void relatedRareCountsAreFoundWithNoDoubt(MapKind kind) {
    Network.Site site = Network.TOWNS.site(900);
    CompareRates rates = CompareRates.of(site.placed(), kind.draw(site, 60, new Random(8)));

    assertLevel(rates, 6.5, 0.25, 60);
    // A third of them rest on one count, which no test can find at this level.
    assertThat(rates.strong()).filteredOn(pair -> pair.pValue() < 0.001).hasSizeGreaterThan(15);
    assertThat(rates.doubts()).isEmpty();
  }

  @Test
  void aNodeThatIsWildInAllMapsRelatesNone() {
    Network.Site site = Network.SENSORS.site(200);
    DenseMatrix maps = MapKind.WHITE.draw(site, 60, new Random(11));
    for (int map = 0; map < maps.columns(); map++) {
      maps.data()[map * maps.rows()] *= 50;
    }

    assertLevel(measure("one wild node", site.placed(), maps), 6.5, 0.25, 60);
  }

  @Test
  void aRelationDoesNotPassForAutocorrelationWhereLagsHaveFewPairs() {
    Network.Site site = Network.CONNECTOME.site();
    CompareRates rates =
        CompareRates.of(site.placed(), MapKind.WHITE.draw(site, 40, new Random(9)));

    assertThat(rates.strong()).allMatch(pair -> pair.pValue() < 0.001);
    assertThat(rates.weak()).filteredOn(pair -> pair.pValue() < 0.001).hasSizeGreaterThan(15);
  }

  static Stream<Arguments> withCovariates() {
    return Effort.FULL
        ? all(List.of(Network.values()), SMOOTH)
        : Stream.of(Arguments.of(Network.SENSORS, MapKind.MATERN));
  }

  @ParameterizedTest
  @MethodSource
  void withCovariates(Network network, MapKind kind) {
    Network.Site site = network.site();
    Maps given = Maps.of(MapKind.MATERN.draw(site, 3, new Random(3)).transposed().toRows());
    CompareRates rates =
        measure(
            "given " + network + " " + kind,
            site.placed().given(given),
            kind.draw(site, MAPS, new Random(2)));

    assertLevel(rates, 6.5, 0.25, MAPS);
    assertThat(rates.power()).isGreaterThan(12);
  }

  static Stream<Arguments> withoutCoordinates() {
    return Effort.FULL
        ? all(
            List.of(Network.values()),
            EnumSet.complementOf(EnumSet.of(MapKind.WAVES, MapKind.LAYERS)))
        : Stream.of(
            Arguments.of(Network.TOWNS, MapKind.SHORT_RANGE),
            Arguments.of(Network.CONNECTOME, MapKind.MATERN));
  }

  @ParameterizedTest
  @MethodSource
  void withoutCoordinates(Network network, MapKind kind) {
    Network.Site site = network.site();
    CompareRates rates =
        measure(
            "hops " + network + " " + kind,
            Comparison.on(site.laplacian()),
            kind.draw(site, MAPS, new Random(4)));

    if (network != Network.CONNECTOME || rates.doubts().isEmpty()) {
      assertThat(rates.falseAlarms(Relation::pValue, 0.05)).isLessThanOrEqualTo(limit(8, MAPS));
      assertThat(rates.falseAlarms(Relation::scalePValue, 0.05)).isLessThanOrEqualTo(10);
    }
    assertThat(rates.power()).isGreaterThan(12);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"0.9, 0", "0, 0", "0, 1"})
  void onTwoHemispheres(double symmetry, double offset) {
    Random random = new Random(5);
    double[][] folded = halfAnEgg(random);
    Network.Site site = withMirrorImages(folded);
    DenseMatrix shared = MapKind.LONG_RANGE.draw(nearest(folded), MAPS, random);
    DenseMatrix maps = MapKind.LONG_RANGE.draw(site, MAPS, random);
    double[] levels = DoubleStream.generate(random::nextGaussian).limit(MAPS).toArray();
    double[] values = maps.data();
    Arrays.setAll(
        values,
        i ->
            Math.sqrt(1 - symmetry) * values[i]
                + Math.sqrt(symmetry) * shared.get(i % 200, i / 400)
                + (i % 400 < 200 ? offset * levels[i / 400] : 0));
    String name = "symmetry " + symmetry + ", offset " + offset;

    assertLevel(measure("mirror " + name, site.placed(), maps), 6.5, 0.25, MAPS);
    measure("no mirror " + name, site.placed().mirror(Mirror.NONE), maps);
  }

  @Slow
  @Test
  void theErrorThatRelatedMapsShareOnASurfaceDoesNotHideThem() {
    Random random = new Random(10);
    Network.Site site = withMirrorImages(halfAnEgg(random));
    CompareRates rates =
        measure("egg VERY_SMOOTH", site.placed(), MapKind.VERY_SMOOTH.draw(site, MAPS, random));

    assertLevel(rates, 6.5, 0.25, MAPS);
    assertThat(rates.strong())
        .filteredOn(pair -> pair.pValue() < 0.001)
        .hasSizeGreaterThan(rates.strong().size() / 3);
  }

  private static Network.Site withMirrorImages(double[][] points) {
    Stream<double[]> images =
        Arrays.stream(points).map(point -> new double[] {-point[0], point[1], point[2]});
    return nearest(Stream.concat(Arrays.stream(points), images).toArray(double[][]::new));
  }

  private static double[][] halfAnEgg(Random random) {
    return Stream.generate(() -> inHalfAnEgg(random)).limit(200).toArray(double[][]::new);
  }

  private static double[] inHalfAnEgg(Random random) {
    double along = random.nextDouble();
    double up = along * random.nextDouble();
    return new double[] {0.02 + Math.sqrt(up * (1 - along)), along, 0.7 * up};
  }

  static DoubleStream smoothness() {
    return Cortex.smoothness(0.5, 1, 2, 3);
  }

  @Slow
  @ParameterizedTest
  @MethodSource("smoothness")
  void onACortex(double alpha) {
    Network.Site site = Cortex.site();
    DenseMatrix maps =
        Cortex.draw(site.coordinates(), alpha, Effort.FULL ? 100 : 40, new Random(2));
    CompareRates rates = measure("cortex, alpha " + alpha, site.placed(), maps);

    assertLevel(rates, 6.5, 0.25, maps.columns());
    assertThat(rates.power()).isGreaterThan(20);
  }

  @Slow
  @ParameterizedTest
  @EnumSource
  void onManyNodes(LargeField field) {
    Network.Site site = Network.SENSORS.site(Effort.FULL ? 100_000 : 21_000);
    DenseMatrix maps = field.draw(site.coordinates(), Effort.FULL ? 64 : 16, new Random(6));
    CompareRates rates = measure(maps.rows() + " nodes, " + field, site.placed(), maps);

    if (field.compareTo(LargeField.STREAKED) < 0) {
      assertLevel(rates, 6.5, 0.25, maps.columns());
    } else {
      assertThat(rates.doubts()).isNotEmpty();
    }
    if (field != LargeField.CURVED_LAYERS) {
      assertThat(rates.falseAlarms(Relation::pValue, 0.05))
          .isLessThanOrEqualTo(limit(8, maps.columns()));
      assertThat(rates.falseAlarms(Relation::scalePValue, 0.05))
          .isLessThanOrEqualTo(limit(8, maps.columns()));
    }
    assertThat(rates.power()).isGreaterThan(12);
  }

  @ParameterizedTest
  @EnumSource(names = {"SENSORS", "GRID"})
  void curvedLayersDrawADoubt(Network network) {
    Network.Site site = network.site(900);
    DenseMatrix maps =
        LargeField.CURVED_LAYERS.draw(site.coordinates(), Effort.FULL ? MAPS : 20, new Random(7));

    assertThat(measure("curved " + network, site.placed(), maps).doubts())
        .singleElement()
        .asString()
        .contains("curved");
  }

  private static Network.Site nearest(double[][] points) {
    return new Network.Site(
        NearestNeighbors.of(6).graph(Coordinates.of(points)), Coordinates.of(points));
  }

  static CompareRates measure(String name, Comparison comparison, DenseMatrix maps) {
    CompareRates rates = CompareRates.of(comparison, maps);
    Effort.report("%-40s %s", name, rates);
    return rates;
  }

  static void assertLevel(CompareRates rates, double atFive, double atATenth, int maps) {
    for (ToDoubleFunction<Relation> test :
        List.<ToDoubleFunction<Relation>>of(Relation::pValue, Relation::scalePValue)) {
      assertThat(rates.falseAlarms(test, 0.05)).isLessThanOrEqualTo(limit(atFive, maps));
      assertThat(rates.falseAlarms(test, 0.001)).isLessThanOrEqualTo(limit(atATenth, maps));
    }
  }

  /**
   * Returns a rate in percent, with two standard errors of its count over the pairs of so many
   * maps.
   */
  private static double limit(double percent, int maps) {
    return Rates.limit(percent, maps * (maps - 1) / 2.0);
  }
}

package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Survey;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How often {@code survey} finds structure that is not there, and structure that is. */
class SurveyRatesTest {
  /** Values that are laid on random nodes. */
  enum Values {
    NORMAL,
    LOG_NORMAL,
    TWO_CELLS,
    TEN_CELLS,
    /** Two counts of 10 among a hundred of 1. */
    TWO_GIANTS,
    BOTH_SIGNS;

    double[] draw(int nodes, Random random) {
      double[] map = new double[nodes];
      Arrays.setAll(
          map,
          node ->
              switch (this) {
                case NORMAL -> random.nextGaussian();
                case LOG_NORMAL -> Math.exp(1.5 * random.nextGaussian());
                case TWO_CELLS -> node < 2 ? 1 : 0;
                case TEN_CELLS -> node < 10 ? 1 + random.nextInt(3) : 0;
                case TWO_GIANTS -> node < 2 ? 10 : node < 102 ? 1 : 0;
                case BOTH_SIGNS -> node < 12 ? 2 * (node % 2) - 1 : 0;
              });
      return Rates.shuffled(map, random);
    }
  }

  static Stream<Arguments> onShuffledValues() {
    return Effort.FULL
        ? Stream.of(Network.values())
            .flatMap(network -> Stream.of(Values.values()).map(kind -> Arguments.of(network, kind)))
        : Stream.of(
            Arguments.of(Network.TOWNS, Values.NORMAL),
            Arguments.of(Network.SENSORS, Values.TWO_CELLS),
            Arguments.of(Network.CONNECTOME, Values.TWO_GIANTS));
  }

  @ParameterizedTest
  @MethodSource
  void onShuffledValues(Network network, Values kind) {
    assertLevel(network + " " + kind, noise(network.site(), kind, Effort.FULL ? 20_000 : 3000));
  }

  @Slow
  @ParameterizedTest
  @EnumSource(names = {"NORMAL", "TEN_CELLS"})
  void whereTheNoiseIsProbedInFloats(Values kind) {
    assertLevel(
        "21,000 nodes " + kind, noise(Network.TOWNS.site(21_000), kind, Effort.FULL ? 3000 : 300));
  }

  private static List<Survey.Structure> noise(Network.Site site, Values kind, int count) {
    Random random = new Random(1);
    Maps.Builder maps = Maps.builder(site.graph().nodeCount());
    IntStream.range(0, count)
        .forEach(map -> maps.add("m" + map, kind.draw(site.graph().nodeCount(), random)));
    Survey survey = site.placed().survey(maps.build());
    assertThat(survey.modules()).isEmpty();
    return survey.maps();
  }

  @Slow
  @Test
  void onTheBulbsShuffledGenes() {
    Path file = ReferenceData.path("data/bulb/bulb.h5ad");
    MapInputs bulb = MapReader.of(InputReader.create()).coordinates(file).maps(file).read();
    Random random = new Random(2);
    Maps.Builder genes = Maps.builder(bulb.graph().nodeCount());
    for (int gene = 0; gene < bulb.maps().count(); gene++) {
      double[] counts = bulb.maps().values(gene);
      boolean rare = Arrays.stream(counts).filter(count -> count > 0).count() < 10;
      for (int copy = 0; copy < (rare ? 10 : 1); copy++) {
        genes.add((rare ? "rare " : "common ") + gene + " " + copy, Rates.shuffled(counts, random));
      }
    }
    List<Survey.Structure> all = Comparison.on(bulb.graph()).survey(genes.build()).maps();
    assertLevel("bulb", all.stream().filter(gene -> gene.map().endsWith(" 0")).toList());
    assertLevel(
        "bulb, under ten spots",
        all.stream().filter(gene -> gene.map().startsWith("rare")).toList());
  }

  private static void assertLevel(String name, List<Survey.Structure> maps) {
    double[] rates =
        DoubleStream.of(0.05, 0.001, 0.0001)
            .map(level -> Rates.percent(maps.stream().mapToDouble(Survey.Structure::pValue), level))
            .toArray();
    Effort.report(
        "survey %-28s %6d maps: %.1f %.3f %.3f", name, maps.size(), rates[0], rates[1], rates[2]);
    assertThat(rates[0]).isLessThanOrEqualTo(Math.max(6, Rates.limit(5, maps.size())));
    assertThat(rates[1]).isLessThanOrEqualTo(Math.max(0.2, Rates.limit(0.1, maps.size())));
  }

  static Stream<Arguments> itHasThePowerOfMoransIByPermutation() {
    return Stream.of(Network.SENSORS, Network.GRID)
        .flatMap(
            network ->
                Stream.of(5, 10, 20)
                    .flatMap(
                        spacings ->
                            Stream.of(false, true)
                                .map(counts -> Arguments.of(network, spacings, counts))))
        .filter(one -> Effort.FULL || one.get()[0] == Network.SENSORS);
  }

  /**
   * Wavelengths are in spacings of the nodes, and each wave is about as strong as Moran's I needs.
   */
  @ParameterizedTest
  @MethodSource
  void itHasThePowerOfMoransIByPermutation(Network network, int spacings, boolean counts) {
    Network.Site site = network.site();
    int nodes = site.graph().nodeCount();
    Random random = new Random(3);
    DenseMatrix maps = DenseMatrix.zeros(nodes, 1000);
    double amplitude = (spacings < 6 ? 1.8 : 1.5) / Math.pow(nodes, 0.25);
    for (int map = 0; map < maps.columns(); map++) {
      double[] wave = wave(site, spacings / Math.sqrt(nodes), random);
      for (int node = 0; node < nodes; node++) {
        double signal = amplitude * wave[node];
        maps.set(
            node,
            map,
            counts
                ? MapKind.poisson(0.25 * Math.exp(2 * signal), random)
                : signal + random.nextGaussian());
      }
    }
    double[] shuffled =
        IntStream.range(0, 40_000)
            .mapToDouble(draw -> moran(site, Rates.shuffled(maps.column(draw % 1000), random)))
            .sorted()
            .toArray();
    double ofMoran =
        IntStream.range(0, 1000)
                .filter(map -> moran(site, maps.column(map)) > shuffled[38_000])
                .count()
            / 10.0;
    double power =
        Rates.percent(
            site.placed().survey(Rates.maps(maps, "m")).maps().stream()
                .mapToDouble(Survey.Structure::pValue),
            0.05);
    Effort.report(
        "survey power %s, %s spacings, counts %s: %.0f, Moran %.0f",
        network, spacings, counts, power, ofMoran);
    assertThat(ofMoran).isBetween(15.0, 90.0);
    assertThat(power).isGreaterThanOrEqualTo(ofMoran - 5);
  }

  private static double[] wave(Network.Site site, double length, Random random) {
    double angle = random.nextDouble(Math.PI);
    double phase = random.nextDouble(2 * Math.PI);
    Coordinates at = site.coordinates();
    return IntStream.range(0, at.nodeCount())
        .mapToDouble(node -> at.get(node, 0) * Math.cos(angle) + at.get(node, 1) * Math.sin(angle))
        .map(along -> Math.cos(2 * Math.PI * along / length + phase))
        .toArray();
  }

  private static double moran(Network.Site site, double[] map) {
    double mean = Arrays.stream(map).average().orElseThrow();
    double[] centred = Arrays.stream(map).map(value -> value - mean).toArray();
    return SignalColumns.dot(centred, site.graph().weights().times(centred))
        / SignalColumns.dot(centred, centred);
  }

  /** Five modules of twenty maps lie among a hundred of noise. */
  @ParameterizedTest
  @CsvSource({
    "SHORT_RANGE, 1",
    "SMOOTH_AND_SHORT, 1.5",
    "LONG_RANGE, 1",
    "WAVES, 1.5",
    "VERY_SMOOTH, 1.5"
  })
  void itRecoversPlantedModules(MapKind kind, double noise) {
    Network.Site site = Network.SENSORS.site(900);
    Random random = new Random(4);
    DenseMatrix patterns = kind.draw(site, 5, random);
    DenseMatrix maps = MapKind.white(900, 200, random);
    for (int map = 0; map < 100; map++) {
      double strength = random.nextDouble(0.7, 1.4) / noise;
      for (int node = 0; node < 900; node++) {
        maps.data()[map * 900 + node] += strength * patterns.get(node, map / 20);
      }
    }
    List<Survey.Structure> found = site.placed().survey(Rates.maps(maps, "")).maps();
    double index =
        adjustedRandIndex(
            found,
            map -> Math.min(5, Integer.parseInt(map.map()) / 20),
            map -> map.module().orElse(0));
    Effort.report("survey modules %s: %.3f", kind, index);
    assertThat(index).isGreaterThanOrEqualTo(0.9);
  }

  private static <T> double adjustedRandIndex(
      List<T> items, Function<T, ?> first, Function<T, ?> second) {
    double a = pairs(items, first);
    double b = pairs(items, second);
    double expected = a * b / pairs(items, item -> 0);
    double both = pairs(items, item -> List.of(first.apply(item), second.apply(item)));
    return (both - expected) / ((a + b) / 2 - expected);
  }

  private static <T> double pairs(List<T> items, Function<T, ?> group) {
    return items.stream()
        .collect(Collectors.groupingBy(group, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(size -> size * (size - 1) / 2.0)
        .sum();
  }
}

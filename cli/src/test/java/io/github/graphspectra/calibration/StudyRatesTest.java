package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.PooledRelation;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.testing.StudentTests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole studies and cell types, from the maps on. */
@Slow
class StudyRatesTest {
  /** The pairs of each kind: with a mean of zero, with a common mean, and with groups apart. */
  private static final int PAIRS = Effort.FULL ? 1000 : 200;

  private static final double BETWEEN_SUBJECTS = 0.2;
  private static final int WAVES = 8;

  private final Random random = new Random(1);

  /** Returns half noise and half waves of any length, with the variance 1. */
  private double[] field(double[][] points) {
    double[] map =
        DoubleStream.generate(() -> random.nextGaussian() * Math.sqrt(0.5))
            .limit(points.length)
            .toArray();
    for (int wave = 0; wave < WAVES; wave++) {
      double[] rates = {8 * random.nextGaussian(), 8 * random.nextGaussian()};
      double phase = random.nextDouble(2 * Math.PI);
      for (int node = 0; node < map.length; node++) {
        map[node] +=
            Math.cos(rates[0] * points[node][0] + rates[1] * points[node][1] + phase)
                / Math.sqrt(WAVES);
      }
    }
    return map;
  }

  private double[][] points(int count) {
    return Stream.generate(() -> random.doubles(2).toArray()).limit(count).toArray(double[][]::new);
  }

  /** Allows for the simulation's own error, by two of its standard deviations. */
  private static void assertLevel(double percent, int pairs) {
    assertThat(percent).isLessThanOrEqualTo(Math.max(7, 5 + 200 * Math.sqrt(0.05 * 0.95 / pairs)));
  }

  private static <T> double percent(List<T> pairs, ToDoubleFunction<T> pValue, double level) {
    return 100.0
        * pairs.stream().filter(pair -> pValue.applyAsDouble(pair) < level).count()
        / pairs.size();
  }

  static Stream<Arguments> designs() {
    return Effort.FULL
        ? Stream.of(
            Arguments.of(3, 10), Arguments.of(4, 1), Arguments.of(10, 10), Arguments.of(30, 1))
        : Stream.of(Arguments.of(6, 3));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void subjectsWithRelationsOfTheirOwnHoldTheLevel(int subjects, int mostSections) {
    List<double[][]> sections = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int subject = 0; subject < subjects; subject++) {
      for (int left = random.nextInt(mostSections); left >= 0; left--) {
        sections.add(points(80 + random.nextInt(240)));
        owners.add(subject);
      }
    }
    Function<IntFunction<Object>, List<String>> byNode =
        name ->
            IntStream.range(0, sections.size())
                .boxed()
                .flatMap(
                    section ->
                        Collections.nCopies(
                            sections.get(section).length, name.apply(section).toString())
                            .stream())
                .toList();
    Samples plain =
        Samples.of(byNode.apply(section -> section)).subjects(byNode.apply(owners::get));
    boolean grouped = subjects > 3;
    Samples samples =
        grouped ? plain.groups(byNode.apply(section -> 2 * owners.get(section) / subjects)) : plain;
    Coordinates all =
        Coordinates.of(sections.stream().flatMap(Arrays::stream).toArray(double[][]::new));
    Comparison study = Comparison.on(all).samples(samples);
    double shift = (subjects > 4 ? 2.4 : 4) * BETWEEN_SUBJECTS / Math.sqrt(subjects);
    Function<IntToDoubleFunction, List<Relation>> run =
        mean -> compare(study, sections, owners, mean);

    List<Relation> unrelated = run.apply(subject -> 0);
    List<Relation> related = run.apply(subject -> shift);
    List<Relation> apart =
        grouped ? run.apply(subject -> 2 * subject < subjects ? shift : -shift) : unrelated;

    ToDoubleFunction<Relation> groups = pair -> pair.pooled(0).orElseThrow().groupPValue();
    double[] alarms = {
      percent(unrelated, Relation::pValue, 0.05),
      percent(unrelated, Relation::scalePValue, 0.05),
      percent(unrelated, groups, 0.05)
    };
    double[] power = {
      percent(related, Relation::pValue, 0.05),
      percent(related, pair -> StudentTests.oneSample(meansOfSubjects(pair, owners)), 0.05),
      percent(apart, groups, 0.05),
      percent(apart, pair -> betweenHalves(meansOfSubjects(pair, owners)), 0.05)
    };
    Effort.report(
        "| %d | 1-%d | %.1f | %.1f | %.0f (%.0f) | %.1f | %.0f (%.0f) |",
        subjects,
        mostSections,
        alarms[0],
        alarms[1],
        power[0],
        power[1],
        alarms[2],
        power[2],
        power[3]);
    Arrays.stream(alarms).forEach(rate -> assertLevel(rate, PAIRS));
    assertThat(power[0]).isGreaterThanOrEqualTo(power[1] - 3);
    assertThat(power[2]).isGreaterThanOrEqualTo(grouped ? power[3] - 3 : 0);
  }

  private List<Relation> compare(
      Comparison study, List<double[][]> sections, List<Integer> owners, IntToDoubleFunction mean) {
    Maps.Builder maps = Maps.builder(sections.stream().mapToInt(points -> points.length).sum());
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      double[] own =
          IntStream.rangeClosed(0, Collections.max(owners))
              .mapToDouble(
                  subject ->
                      Math.tanh(
                          mean.applyAsDouble(subject) + BETWEEN_SUBJECTS * random.nextGaussian()))
              .toArray();
      DoubleStream.Builder xs = DoubleStream.builder();
      DoubleStream.Builder ys = DoubleStream.builder();
      for (int section = 0; section < sections.size(); section++) {
        double r = own[owners.get(section)];
        double[] x = field(sections.get(section));
        double[] rest = field(sections.get(section));
        for (int node = 0; node < x.length; node++) {
          xs.add(x[node]);
          ys.add(r * x[node] + Math.sqrt(1 - r * r) * rest[node]);
        }
      }
      maps.add("x" + pair, xs.build().toArray()).add("y" + pair, ys.build().toArray());
      pairs.add(Map.entry("x" + pair, "y" + pair));
    }
    return study.pairs(maps.build(), pairs).pairs();
  }

  private static double[] meansOfSubjects(Relation pair, List<Integer> owners) {
    List<PooledRelation.Estimate> bySample = pair.pooled(0).orElseThrow().bySample();
    double[] means = new double[Collections.max(owners) + 1];
    for (int section = 0; section < owners.size(); section++) {
      double r = bySample.get(section).r();
      means[owners.get(section)] +=
          Math.log((1 + r) / (1 - r)) / 2 / Collections.frequency(owners, owners.get(section));
    }
    return means;
  }

  private static double betweenHalves(double[] means) {
    int half = means.length / 2;
    return StudentTests.twoSamples(
        Arrays.copyOf(means, half), Arrays.copyOfRange(means, half, means.length));
  }

  enum Mixture {
    /** Types that fall at random, with shares of 60% and 30%. */
    COMMON_TYPES,
    /** The same with about 10 nodes of each. */
    RARE_TYPES,
    /** Unrelated smooth maps that share noise at each node. */
    SMOOTH_MAPS,
    /** Counts whose rates share a depth that varies from node to node. */
    COUNTS
  }

  @ParameterizedTest
  @EnumSource(Mixture.class)
  void whatIsSharedAtTheSameNodeIsNoFinding(Mixture kind) {
    double[][] points = points(1000);
    int count = Effort.FULL ? 4000 : 400;
    Maps.Builder maps = Maps.builder(points.length);
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int pair = 0; pair < count; pair++) {
      double[][] both =
          kind == Mixture.SMOOTH_MAPS
              ? new double[][] {field(points), field(points)}
              : new double[2][points.length];
      for (int node = 0; node < points.length; node++) {
        double lot = random.nextDouble();
        double shared = random.nextGaussian();
        for (int map = 0; map < 2; map++) {
          both[map][node] +=
              switch (kind) {
                case COMMON_TYPES -> (map == 0 ? lot < 0.6 : lot > 0.7) ? 1 : 0;
                case RARE_TYPES -> (map == 0 ? lot < 0.01 : lot > 0.99) ? 1 : 0;
                case SMOOTH_MAPS -> shared;
                case COUNTS -> poisson(Math.exp(shared - 1));
              };
        }
      }
      maps.add("x" + pair, both[0]).add("y" + pair, both[1]);
      pairs.add(Map.entry("x" + pair, "y" + pair));
    }

    List<Relation> tested =
        Comparison.on(Coordinates.of(points)).betweenNodes().pairs(maps.build(), pairs).pairs();

    double overall = percent(tested, Relation::pValue, 0.05);
    double byScale = percent(tested, Relation::scalePValue, 0.05);
    Effort.report(
        "| %s | %.1f | %.2f | %.1f | %.2f |",
        kind,
        overall,
        percent(tested, Relation::pValue, 0.001),
        byScale,
        percent(tested, Relation::scalePValue, 0.001));
    assertLevel(Math.max(overall, byScale), count);
  }

  @Test
  void aRelationWithTheNeighboursIsFoundBesideASharedDepth() {
    double[][] points = points(1000);
    Graph graph = NearestNeighbors.of(6).graph(Coordinates.of(points));
    Maps.Builder maps = Maps.builder(points.length);
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      double[] ligand = DoubleStream.generate(random::nextGaussian).limit(points.length).toArray();
      double[] receptor = graph.weights().times(ligand);
      for (int node = 0; node < points.length; node++) {
        double depth = random.nextGaussian();
        ligand[node] += depth;
        receptor[node] = 0.3 * receptor[node] + depth + random.nextGaussian();
      }
      maps.add("x" + pair, ligand).add("y" + pair, receptor);
      pairs.add(Map.entry("x" + pair, "y" + pair));
    }

    List<Relation> tested =
        Comparison.on(Coordinates.of(points)).betweenNodes().pairs(maps.build(), pairs).pairs();

    double power = percent(tested, Relation::pValue, 0.05);
    Effort.report(
        "r = %.2f: %.0f, by scale %.0f",
        tested.stream().mapToDouble(Relation::r).average().orElseThrow(),
        power,
        percent(tested, Relation::scalePValue, 0.05));
    assertThat(power).isGreaterThan(70);
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}

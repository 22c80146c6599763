package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.testing.Advised;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** Maps that fool a plain test, and what is said of them. */
class ComparisonDoubtsTest {
  private static final int NODES = 300;
  private static final Coordinates POINTS = Graphs.sensorCoordinates(NODES, 1);
  private static final Comparison COMPARISON = Comparison.on(POINTS);

  private final Random random = new Random(1);

  private static double[] map(IntToDoubleFunction value) {
    return IntStream.range(0, NODES).mapToDouble(value).toArray();
  }

  @Test
  void twoSingleCountsOnOneNodeAreAsLikelyAsThatCoincidence() {
    double[] count = map(node -> node == 7 ? 1 : 0);
    Relation pair = COMPARISON.among(Maps.of(count, count)).pairs().get(0);

    assertThat(pair.pValue()).isBetween(0.9 / NODES, 1.0);
    assertThat(pair.scalePValue()).isBetween(0.9 / NODES, 1.0);
  }

  @Test
  void aSharedRegionOfZerosIsCountedButScatteredZerosAreNot() {
    IntToDoubleFunction walled = node -> POINTS.get(node, 0) < 4 ? 0 : 3 + random.nextGaussian();
    long wall = IntStream.range(0, NODES).filter(node -> POINTS.get(node, 0) < 4).count();
    IntToDoubleFunction sparse = node -> node % 3 > 0 ? 0 : 3 + random.nextGaussian();

    assertThat(Advised.lines(COMPARISON.among(Maps.of(map(walled), map(walled))).doubts()))
        .contains("region of " + wall + " nodes", "NO_DATA 0");
    assertThat(Advised.lines(COMPARISON.among(Maps.of(map(sparse), map(sparse))).doubts()))
        .doesNotContain("NO_DATA");
  }

  @Test
  void stripesDrawADoubtAndNoiseNone() {
    double[][] stripes = new double[6][];
    Arrays.setAll(
        stripes,
        phase ->
            map(node -> Math.sin(1.5 * POINTS.get(node, 0) + phase) + 0.3 * random.nextGaussian()));
    double[][] noise = new double[6][];
    Arrays.setAll(noise, any -> map(node -> random.nextGaussian()));

    assertThat(COMPARISON.among(Maps.of(stripes)).doubts())
        .singleElement()
        .asString()
        .contains("same direction");
    assertThat(COMPARISON.among(Maps.of(noise)).doubts()).isEmpty();
  }

  @Test
  void ringsDrawADoubtOfTheirOwn() {
    Coordinates points = Graphs.sensorCoordinates(1500, 1);
    double side = IntStream.range(0, 1500).mapToDouble(i -> points.get(i, 0)).max().orElseThrow();
    double[][] rings = new double[4][1500];
    for (int map = 0; map < rings.length; map++) {
      for (int node = 0; node < 1500; node++) {
        double radius =
            Math.hypot(points.get(node, 0) / side - 0.5, points.get(node, 1) / side - 0.5);
        rings[map][node] = Math.sin((20 + 5 * map) * radius + map) + 0.3 * random.nextGaussian();
      }
    }

    assertThat(Comparison.on(points).among(Maps.of(rings)).doubts())
        .singleElement()
        .asString()
        .contains("curved layers");
  }

  @Test
  void aStrongCorrelationThatIsNotSignificantIsExplained() {
    double[] x = map(node -> POINTS.get(node, 0) + 0.3 * random.nextGaussian());
    double[] y =
        map(node -> POINTS.get(node, 0) + POINTS.get(node, 1) + 0.3 * random.nextGaussian());
    ComparisonResult result = COMPARISON.among(Maps.of(x, y));

    assertThat(result.pairs().get(0).r()).isGreaterThan(0.6);
    assertThat(result.findings())
        .last()
        .asString()
        .contains(
            "not significant",
            "effective sample size of about "
                + Math.round(result.pairs().get(0).effectiveSampleSize()));
  }

  @Test
  void sampleSizeIntervalAndThresholdAllAgreeWithThePValue() {
    double[][] maps = new double[16][];
    Arrays.setAll(
        maps,
        k ->
            map(
                node ->
                    k % 4 * Math.sin(POINTS.get(node, k % 2) / 3 + k)
                        + Math.pow(random.nextGaussian(), k < 8 ? 1 : 3)));

    for (Relation pair : COMPARISON.among(Maps.of(maps)).pairs()) {
      double freedom = pair.effectiveSampleSize() - 2;
      double t = Math.abs(pair.r()) * Math.sqrt(freedom / (1 - pair.r() * pair.r()));
      assertThat(Math.log(2 * TDistribution.of(freedom).survivalProbability(t)))
          .isCloseTo(Math.log(pair.pValue()), within(1e-6));
      assertThat(pair.r()).isStrictlyBetween(pair.rLow(), pair.rHigh());
      assertThat(pair.rLow() > 0 || pair.rHigh() < 0).isEqualTo(pair.pValue() < 0.05);
      assertThat(pair.scales())
          .allMatch(at -> (Math.abs(at.r()) > at.threshold(0.05)) == (at.pValue() < 0.05));
    }
  }
}

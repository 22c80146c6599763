package io.github.graphspectra.internal.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LagsTest {
  private static final int SIDE = 128;
  private static final Places SQUARE = lattice(new int[] {SIDE, SIDE});

  private final Random random = new Random(1);

  private static int step(int[] counts, int node, int axis) {
    return node / Arrays.stream(counts, 0, axis).reduce(1, (a, b) -> a * b) % counts[axis];
  }

  private static Places lattice(int[] counts) {
    Labels labels = Labels.numbered(Arrays.stream(counts).reduce(1, (a, b) -> a * b));
    return Places.of(
        labels, labels, counts.length, (node, axis) -> step(counts, node, axis), false);
  }

  private static double[] unit(IntToDoubleFunction value) {
    double[] map = IntStream.range(0, SIDE * SIDE).mapToDouble(value).toArray();
    double norm = Math.sqrt(SignalColumns.dot(map, map));
    return Arrays.stream(map).map(one -> one / norm).toArray();
  }

  private static double variance(double[][] features) {
    return SignalColumns.dot(features[0], features[1]);
  }

  static List<int[]> shapes() {
    return List.of(new int[] {37}, new int[] {8, 8}, new int[] {11, 5}, new int[] {3, 6, 4});
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aGridSumsWhatAllPairsOfNodesDo(int[] counts) {
    // Each cell has one node of the lattice.
    Places places = lattice(counts);
    double[] x = random.doubles(places.size()).map(value -> value - 0.5).toArray();
    double[] y = Arrays.stream(x).map(value -> value * value - 0.1).toArray();
    Map<List<Integer>, double[]> byLag = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        int from = i;
        int to = j;
        if (i != j) {
          double[] sums =
              byLag.computeIfAbsent(
                  IntStream.range(0, counts.length)
                      .mapToObj(axis -> step(counts, from, axis) - step(counts, to, axis))
                      .toList(),
                  lag -> new double[3]);
          sums[0] += x[i] * x[j];
          sums[1] += y[i] * y[j];
          sums[2]++;
        }
      }
    }

    Cells cells = new Cells(places, counts, true);
    for (LagSums way : List.of(new DirectLagSums(cells, x.length), new FourierLagSums(cells))) {
      LagGrid grid = new LagGrid(way, x.length, 1000);

      assertThat(variance(grid.features(x, y)))
          .isCloseTo(
              byLag.values().stream().mapToDouble(sums -> sums[0] * sums[1] / sums[2]).sum(),
              withinPercentage(1e-8));
      assertThat(grid.lagsPerPair() * x.length * x.length).isCloseTo(byLag.size(), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void bothWaysToSumAgreeWhereCellsAreSharedOrEmpty(int[] counts) {
    Labels labels = Labels.numbered(90);
    double[] points = random.doubles(90L * counts.length).map(value -> value * value).toArray();
    Places places =
        Places.of(labels, labels, counts.length, (node, axis) -> points[90 * axis + node], false);
    Cells cells = new Cells(places, counts, true);
    double[] x = random.doubles(90, -1, 1).toArray();
    double[] y = random.doubles(90, -1, 1).toArray();

    assertThat(variance(new LagGrid(new DirectLagSums(cells, 90), 90, 1000).features(x, y)))
        .isCloseTo(
            variance(new LagGrid(new FourierLagSums(cells), 90, 1000).features(x, y)),
            withinPercentage(1e-8));
  }

  @Test
  void foldedFeaturesKeepTheVarianceOfStreaks() {
    double[] ofColumns = random.doubles(2 * SIDE, -1, 1).toArray();
    double[] x = unit(node -> ofColumns[node % SIDE]);
    double[] y = unit(node -> ofColumns[SIDE + node % SIDE]);
    Cells cells = new Cells(SQUARE, new int[] {SIDE, SIDE}, true);
    LagGrid folded = new LagGrid(cells, x.length, ModelConstants.FINE_LAGS);

    assertThat(folded.size()).isEqualTo(ModelConstants.FINE_LAGS);
    // Three standard errors of the sketch.
    assertThat(variance(folded.features(x, y)))
        .isCloseTo(
            variance(new LagGrid(cells, x.length, Integer.MAX_VALUE).features(x, y)),
            withinPercentage(10));
  }

  @Test
  void fineGridsSeeShortWavesAndAreLeftOutForNoise() {
    Lags lags = Lags.of(SQUARE, new double[0]);
    double[] waves = unit(node -> Math.cos(2.5 * (node % SIDE)) + 0.5 * random.nextGaussian());
    double[][] ofWaves = lags.features(new double[][] {waves});
    double[][] ofNoise = lags.features(new double[][] {unit(node -> random.nextGaussian())});

    // Two waves in random phases correlate with the variance 1/2, times their squared share.
    double share =
        Math.pow(SignalColumns.dot(waves, unit(node -> Math.cos(2.5 * (node % SIDE)))), 2);
    double[] finest = ofWaves[lags.count() - 1];
    assertThat(SignalColumns.dot(finest, finest)).isCloseTo(share * share / 2, withinPercentage(5));
    assertThat(SignalColumns.dot(ofWaves[0], ofWaves[0])).isLessThan(share * share / 40);
    assertThat(ofNoise[0]).isNotEmpty();
    assertThat(ofNoise[lags.count() - 1]).isEmpty();
  }
}

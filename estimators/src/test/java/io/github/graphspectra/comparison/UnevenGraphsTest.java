package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.testing.UnevenPoints;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Points that crowd and thin out give a result, at every size. */
class UnevenGraphsTest {

  @ParameterizedTest
  @EnumSource
  void smallGraphs(UnevenPoints kind) {
    verify(kind, 9, 9, 1);
    verify(kind, 10, 60, 2);
    verify(kind, 60, 450, 3);
  }

  @Slow
  @ParameterizedTest
  @EnumSource
  @SuppressWarnings("EnumOrdinal") // Any sharing would do.
  void allSizes(UnevenPoints kind) {
    IntStream.range(10, 30).forEach(seed -> verify(kind, 9, 150, seed));
    int[][] ranges = {{401, 2000}, {2000, 5000}, {6000, 6000}};
    for (int range = 0; range < ranges.length; range++) {
      // A quick run shares the large graphs out among the kinds.
      if (Effort.FULL || (kind.ordinal() + 2) % ranges.length == range) {
        verify(kind, ranges[range][0], ranges[range][1], 4 + range);
      }
    }
  }

  private static void verify(UnevenPoints kind, int fewest, int most, int seed) {
    Random random = new Random(100L * seed + kind.name().hashCode());
    int nodes = fewest + random.nextInt(most - fewest + 1);
    Coordinates points = kind.draw(nodes, random);
    Graph graph = kind.graph(points, random);
    double[] x = Fixtures.noise(nodes, 1, seed).realization(0);
    double[] y = Fixtures.noise(nodes, 1, -seed).realization(0);
    Arrays.setAll(y, node -> x[node] + 0.1 * y[node]);
    String name = kind + " on " + nodes + " nodes, seed " + seed;

    Relation pair = Comparison.on(graph).coordinates(points).among(Maps.of(x, y)).pairs().get(0);
    assertThat(pair.r()).as(name).isGreaterThan(0.9);
    assertThat(pair.pValue()).as(name).isBetween(1e-300, nodes < 60 ? 1 : 1e-3);
    assertThat(pair.effectiveSampleSize()).as(name).isBetween(2.0, (double) nodes);
    assertThat(pair.scales())
        .as(name)
        .isNotEmpty()
        .allMatch(at -> Double.isNaN(at.pValue()) || at.r() > 0.5);

    CrossSpectrum spectrum =
        WindowedFourier.on(graph.laplacian())
            .rule(BandRule.OCTAVE)
            .coordinates(points)
            .estimate(Signals.of(x), Signals.of(y));
    assertThat(spectrum.psdX()[spectrum.size() - 1]).as(name).isFinite();
  }

  @Test
  void theUnitOfThePlacesScalesTheWavelengthsAndNothingElse() {
    Coordinates points = UnevenPoints.CLOUD.draw(120, new Random(1));
    Maps maps = Maps.of(Fixtures.noise(120, 2, 1).toMatrix().transposed().toRows());
    Relation plain = Comparison.on(points).among(maps).pairs().get(0);

    for (double unit : new double[] {1e-200, 1e200}) {
      double[][] scaled = new double[120][];
      Arrays.setAll(
          scaled, node -> new double[] {unit * points.get(node, 0), unit * points.get(node, 1)});
      Relation pair = Comparison.on(Coordinates.of(scaled)).among(maps).pairs().get(0);
      assertThat(pair.pValue()).isCloseTo(plain.pValue(), within(1e-6));
      assertThat(pair.scales().get(0).wavelength() / unit)
          .isCloseTo(plain.scales().get(0).wavelength(), within(1e-6));
    }
  }

  @Test
  void nodesThatMostlyShareOnePointAreRefused() {
    double[][] points = new double[100][2];
    IntStream.range(0, 30).forEach(node -> points[node][0] = node + 1);
    Maps maps = Maps.of(Fixtures.noise(100, 2, 1).toMatrix().transposed().toRows());

    assertThatThrownBy(() -> Comparison.on(Coordinates.of(points)).among(maps))
        .hasMessageContaining("70 of the 100 nodes lie at one");
  }
}

package io.github.graphspectra.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FloatBandsTest {
  private static final int NODES = 6000;
  private static final int SCALES = 8;
  private static final Engines RING = Graphs.ring(NODES).laplacian().engines();
  private static final FloatScales PREPARED =
      FloatScales.of(RING, OptionalInt.of(SCALES), 16, 0, 2);
  private static final FloatBands BANDS = PREPARED.bands().orElseThrow();

  /** One eigenvector in each band, and so many periods around the ring. */
  private static final int[] PERIODS = {2500, 1100, 430, 270, 101, 67, 25, 16, 3};

  private static final List<FloatMatrix> PATTERNS = List.of(patterns());

  private static double[] wave(int periods) {
    return IntStream.range(0, NODES)
        .mapToDouble(
            node -> Math.sqrt(2.0 / NODES) * Math.cos(2 * Math.PI * periods * node / NODES))
        .toArray();
  }

  private static FloatMatrix patterns() {
    FloatMatrix patterns = FloatMatrix.zeros(PERIODS.length, NODES);
    for (int pattern = 0; pattern < PERIODS.length; pattern++) {
      double[] wave = wave(PERIODS[pattern]);
      for (int node = 0; node < NODES; node++) {
        patterns.data()[node * PERIODS.length + pattern] = (float) wave[node];
      }
    }
    return patterns;
  }

  @Test
  void scalesEachEigenvectorByTheKernelsAtItsFrequency() {
    List<double[]> waves = Arrays.stream(PERIODS).mapToObj(FloatBandsTest::wave).toList();
    List<BandedMap> filtered = BANDS.filter(waves, PATTERNS, 2);

    assertThat(BANDS.firstByResolvent()).isBetween(1, SCALES - 1);
    for (int i = 0; i < PERIODS.length; i++) {
      double frequency = 2 - 2 * Math.cos(2 * Math.PI * PERIODS[i] / NODES);
      BandedMap map = filtered.get(i);
      assertThat(map.coefficients()[i]).isCloseTo(1, within(1e-6));
      for (int band = 0; band <= SCALES; band++) {
        double gain = PREPARED.counts().scales().band(band).applyAsDouble(frequency);
        assertThat(map.energies()[band]).isCloseTo(gain * gain, within(2e-3));
        assertThat(map.onPatterns()[band][i]).isCloseTo(gain * gain, within(2e-3));
        for (int node = 0; node < NODES && band < SCALES; node += 701) {
          assertThat(map.values()[band][node] / waves.get(i)[0])
              .isCloseTo(gain * waves.get(i)[node] / waves.get(i)[0], within(1e-3));
        }
      }
    }
  }

  @Test
  void countsAsTheSameProbesDoInDoubles() {
    ScaleCounts accurate =
        ScaleCounts.of(RING.chebyshev(), RING.shift(), OptionalInt.of(SCALES), 16, 0);

    for (int scale = 0; scale < SCALES; scale++) {
      assertThat(PREPARED.counts().degreesOfFreedom(scale))
          .isCloseTo(accurate.degreesOfFreedom(scale), withinPercentage(0.1));
    }
    assertThat(PREPARED.counts().beyond()).isCloseTo(accurate.beyond(), within(0.05));
  }

  @Test
  void trustsNoiseButNotTheScalesThatASmoothMapLacks() {
    List<BandedMap> maps =
        BANDS.filter(List.of(noise(new Random(1)), wave(16), new double[NODES]), PATTERNS, 1);
    double[] explained = maps.get(0).energies().clone();
    explained[1] = 1e-11;

    assertThat(maps).map(map -> BANDS.doubtfulBands(map, map.energies())).containsExactly(0, 5, 0);
    assertThat(BANDS.doubtfulBands(maps.get(0), explained)).isEqualTo(2);
  }

  @Test
  void aMapsResultDependsOnNeitherTheThreadsNorTheOtherMaps() {
    Random random = new Random(2);
    List<double[]> maps = Stream.generate(() -> noise(random)).limit(19).toList();
    List<BandedMap> together = BANDS.filter(maps, PATTERNS, 2);

    for (int map : new int[] {13, 18}) {
      BandedMap alone = BANDS.filter(List.of(maps.get(map)), PATTERNS, map % 4).get(0);
      assertThat(alone.values()).isDeepEqualTo(together.get(map).values());
      assertThat(alone.onPatterns()).isDeepEqualTo(together.get(map).onPatterns());
      assertThat(alone.energies()).isEqualTo(together.get(map).energies());
    }
  }

  @Slow
  @Test
  void twoPassesOnALargeGraphGiveWhatOneDoes() {
    int nodes = 260_000;
    FloatBands bands =
        FloatScales.of(Graphs.ring(nodes).laplacian().engines(), OptionalInt.of(6), 16, 0, 2)
            .bands()
            .orElseThrow();
    double[] map = new Random(3).doubles(nodes).toArray();
    List<FloatMatrix> pattern = List.of(FloatMatrix.rounded(DenseMatrix.wrap(1, nodes, map)));

    BandedMap alone = bands.filter(List.of(map), pattern, 1).get(0);
    BandedMap among = bands.filter(Collections.nCopies(FloatBands.WIDTH, map), pattern, 1).get(5);

    assertThat(alone.onPatterns()).isDeepEqualTo(among.onPatterns());
    assertThat(alone.values()[5]).isEqualTo(among.values()[5]);
    assertThat(bands.values(List.of(map), 5, 1).get(0).values()[5]).isEqualTo(among.values()[5]);
  }

  private static double[] noise(Random random) {
    return random.doubles(NODES).map(u -> (u - 0.5) * Math.sqrt(12.0 / NODES)).toArray();
  }
}

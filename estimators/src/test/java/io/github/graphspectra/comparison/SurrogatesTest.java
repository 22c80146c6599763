package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogatesTest {
  private static double mean(Surrogates surrogates, ToDoubleFunction<double[]> statistic) {
    return surrogates.draw(32, 1).mapToDouble(statistic).average().orElseThrow();
  }

  private static double[] sorted(double[] map) {
    return Arrays.stream(map).sorted().toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2000})
  void theyHaveTheMapsValuesAndItsSmoothnessButNotItsPattern(int nodes) {
    Scene scene = Scene.of(nodes, 1);
    double[] smooth = scene.smooth(0.12);
    double[] noisy = scene.map(node -> smooth[node], 0.5);
    double[] skewed = scene.map(node -> Math.exp(smooth[node]), 0);
    double[] binary = scene.map(node -> smooth[node] > 0.5 ? 1 : 0, 0);
    for (double[] map : List.of(noisy, skewed, binary)) {
      Surrogates surrogates = scene.comparison().surrogates(Maps.of(map));

      assertThat(surrogates.draw(3, 0).map(SurrogatesTest::sorted))
          .allMatch(one -> Arrays.equals(one, sorted(map)));
      assertThat(mean(surrogates, scene::neighbourCorrelation))
          .isCloseTo(scene.neighbourCorrelation(map), within(0.08));
      assertThat(mean(surrogates, one -> Scene.correlation(one, map))).isCloseTo(0, within(0.08));
    }
  }

  @Test
  void oneSeedGivesOneSequenceWhateverTheCountAndTheThreads() {
    Scene scene = Scene.of(700, 2);
    Maps map = Maps.of(scene.smooth(0.1));
    IntFunction<Surrogates> on =
        threads ->
            Comparison.on(scene.graph().laplacian().withThreads(threads))
                .coordinates(scene.places())
                .surrogates(map);
    List<double[]> first = on.apply(1).draw(35, 7).toList();

    assertThat(on.apply(3).draw(70, 7).toList().get(34)).isEqualTo(first.get(34));
    assertThat(on.apply(1).draw(1, 8).toList().get(0)).isNotEqualTo(first.get(0));
    assertThat(first.stream().map(Arrays::toString).distinct()).hasSize(35);
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 1200})
  void theyAreAsSymmetricAsTheMap(int half) {
    Random random = new Random(3);
    double[][] points = new double[2 * half][];
    for (int node = 0; node < half; node++) {
      points[node] = new double[] {0.1 + random.nextDouble(), random.nextDouble(), 0};
      points[node + half] = new double[] {-points[node][0], points[node][1], 0};
    }
    Scene scene = Scene.on(points, random);
    double[] left = scene.smooth(0.06);
    double[] map = scene.map(node -> left[node % half], 0.4);
    ToDoubleFunction<double[]> symmetry =
        one -> Scene.correlation(Arrays.copyOf(one, half), Arrays.copyOfRange(one, half, 2 * half));

    assertThat(mean(scene.comparison().mirror(Mirror.X).surrogates(Maps.of(map)), symmetry))
        .isCloseTo(symmetry.applyAsDouble(map), within(0.08));
    assertThat(mean(scene.comparison().mirror(Mirror.NONE).surrogates(Maps.of(map)), symmetry))
        .isLessThan(0.2);
  }

  @Test
  void theyKeepTheRelationToACovariate() {
    Scene scene = Scene.of(300, 4);
    double[] depth = scene.smooth(0.3);
    double[] map = scene.map(node -> depth[node], 1);

    assertThat(
            mean(
                scene.comparison().given(Maps.of(depth)).surrogates(Maps.of(map)),
                one -> Scene.correlation(one, depth)))
        .isCloseTo(Scene.correlation(map, depth), within(0.02));
  }

  @Test
  void aMapThatTheModelFitsBadlyDrawsADoubt() {
    Scene scene = Scene.of(1500, 5);
    Function<double[], String> doubts =
        map -> scene.comparison().surrogates(Maps.of(map)).conclusion().doubts().toString();
    double[] stripes = scene.wave(0, 0.12);
    double[] smooth = scene.smooth(0.1);

    assertThat(doubts.apply(scene.map(node -> smooth[node], 0.5))).isEqualTo("[]");
    assertThat(doubts.apply(scene.map(node -> stripes[node], 0.5))).contains("one direction");
    assertThat(
            doubts.apply(
                scene.map(node -> scene.places().get(node, 0) < 0.2 ? 0 : smooth[node], 0)))
        .contains("one exact value, 0");
  }

  @Test
  void onlyOneMapThatVariesHasSurrogates() {
    Scene scene = Scene.of(50, 6);
    assertThatThrownBy(() -> scene.comparison().surrogates(Maps.of(scene.noise(), scene.noise())))
        .hasMessageContaining("one map, and there are 2");
    assertThatThrownBy(() -> scene.comparison().surrogates(Maps.of(new double[50])))
        .hasMessageContaining("is constant");
  }
}

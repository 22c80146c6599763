package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationTest {
  private final Scene scene = Scene.of(200, 1);
  private final double[] a = scene.smooth(0.2);
  private final double[] b = scene.map(node -> 100 + 5 * a[node], 5);
  private final double[] c = scene.noise();
  private final double[] y = scene.map(node -> 3 + 2 * a[node] - 0.1 * b[node], 1);

  private static Maps named(double[]... maps) {
    Maps.Builder all = Maps.builder(maps[0].length);
    IntStream.range(0, maps.length).forEach(map -> all.add("x" + map, maps[map]));
    return all.build();
  }

  /** Solves the normal equations by Gauss and Jordan, and appends the share that is explained. */
  private static double[] leastSquares(double[] map, double[]... predictors) {
    int count = predictors.length;
    double[][] rows = new double[count][count + 1];
    for (int row = 0; row < count; row++) {
      double[] own = predictors[row];
      Arrays.setAll(
          rows[row], column -> SignalColumns.dot(own, column < count ? predictors[column] : map));
    }
    for (int pivot = 0; pivot < count; pivot++) {
      for (int row = 0; row < count; row++) {
        SignalColumns.addTo(
            rows[row], row == pivot ? 0 : -rows[row][pivot] / rows[pivot][pivot], rows[pivot]);
      }
    }
    double[] solution = new double[count + 1];
    for (int row = 0; row < count; row++) {
      solution[row] = rows[row][count] / rows[row][row];
      solution[count] +=
          solution[row] * SignalColumns.dot(predictors[row], map) / SignalColumns.dot(map, map);
    }
    return solution;
  }

  @Test
  void theFitIsThatOfLeastSquaresOverallAndAtEachScale() {
    Explanation explanation = scene.comparison().explain(Maps.of(y), named(a, b, c));
    double[] expected =
        leastSquares(Scene.centred(y), Scene.centred(a), Scene.centred(b), Scene.centred(c));
    Explanation.Fit fit = explanation.maps().get(0);
    List<Explanation.Contribution> parts = explanation.contributions();

    assertThat(fit.rSquared()).isCloseTo(expected[3], within(1e-12));
    assertThat(parts.stream().mapToDouble(Explanation.Contribution::coefficient).toArray())
        .containsExactly(Arrays.copyOf(expected, 3), within(1e-11));
    assertThat(parts.stream().mapToDouble(Explanation.Contribution::dominance).sum())
        .isCloseTo(expected[3], within(1e-12));
    assertThat(fit.pValue()).isLessThan(1e-4);
    for (Explanation.ScaleFit scale : fit.scales()) {
      double center =
          Math.scalb(scene.graph().laplacian().highestFrequency(), 2 - 2 * scale.scale());
      double[][] filtered =
          Stream.of(a, b, c).map(map -> scene.filtered(map, center)).toArray(double[][]::new);
      assertThat(scale.rSquared())
          .isCloseTo(leastSquares(scene.filtered(y, center), filtered)[3], within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onePredictorGivesTheTestsOfAPair(boolean ranked) {
    Comparison given = scene.comparison().given(Maps.of(c));
    Comparison comparison = ranked ? given.ranked() : given;
    Relation pair = comparison.between(Maps.of(y), named(b)).pairs().get(0);

    Explanation.Fit fit = comparison.explain(Maps.of(y), named(b)).maps().get(0);

    assertThat(fit.rSquared()).isCloseTo(pair.r() * pair.r(), within(1e-12));
    assertThat(fit.pValue() / pair.pValue()).isCloseTo(1, within(1e-6));
    assertThat(fit.scales().get(1).pValue() / pair.scales().get(1).pValue())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void aCovariateIsAPredictorThatGetsNoShare() {
    Explanation.Contribution among =
        scene.comparison().explain(Maps.of(y), named(a, b)).contributions().get(0);
    Explanation.Contribution given =
        scene.comparison().given(Maps.of(b)).explain(Maps.of(y), named(a)).contributions().get(0);

    assertThat(given.coefficient()).isCloseTo(among.coefficient(), within(1e-11));
    assertThat(given.pValue()).isEqualTo(among.pValue());
  }

  @Test
  void neitherTheOrderNorTheUnitsOfThePredictorsCount() {
    double[] scaled = scene.map(node -> 7 - 3 * a[node], 0);
    double[] unrelated = scene.smooth(0.2);

    assertThat(
            scene
                .comparison()
                .explain(Maps.of(unrelated), named(c, scaled, b))
                .maps()
                .get(0)
                .pValue())
        .isCloseTo(
            scene.comparison().explain(Maps.of(unrelated), named(a, b, c)).maps().get(0).pValue(),
            within(1e-6));
  }

  @Test
  void predictorsThatAddNothingAreRefusedAndNearOnesDoubted() {
    Comparison comparison = scene.comparison();
    assertThatThrownBy(
            () ->
                comparison.explain(
                    Maps.of(y), named(a, c, scene.map(node -> a[node] + c[node], 0))))
        .hasMessageContaining("\"x2\" is collinear with x0, x1");
    assertThatThrownBy(() -> comparison.explain(Maps.of(y), named(a, new double[200])))
        .hasMessageContaining("\"x1\" is constant");
    assertThat(
            comparison.explain(Maps.of(y), named(a, scene.map(node -> a[node], 0.05))).toString())
        .contains("nearly collinear");
  }

  @Test
  void tooManyPredictorsAreRefusedOrDoubted() {
    double[][] smooth = Stream.generate(() -> scene.smooth(0.3)).limit(25).toArray(double[][]::new);
    Explanation explanation = scene.comparison().explain(Maps.of(scene.smooth(0.3)), named(smooth));

    assertThat(explanation.toString()).contains("1 map cannot support 25 predictors");
    assertThatThrownBy(
            () ->
                scene
                    .comparison()
                    .explain(
                        Maps.of(y),
                        named(Stream.generate(scene::noise).limit(195).toArray(double[][]::new))))
        .hasMessageContaining("195 predictors are too many for 200 nodes");
  }

  @Test
  void theLastCategoryAndTheMapItselfAreLeftOutWithAWarning() {
    Maps.Builder by = Maps.builder(200).add("1", y);
    IntStream.range(0, 3)
        .forEach(type -> by.add("type=" + type, scene.map(node -> node % 3 == type ? 1 : 0, 0)));

    Explanation explanation = scene.comparison().explain(Maps.of(y, new double[200]), by.build());

    assertThat(explanation.contributions())
        .extracting(Explanation.Contribution::predictor)
        .containsExactly("type=0", "type=1", "type=0", "type=1");
    assertThat(explanation.maps().get(1).rSquared()).isNaN();
    assertThat(explanation.contributions().get(3).dominance()).isNaN();
    assertThat(String.join(" ", explanation.warnings()))
        .contains("\"type=2\" was left out", "\"1\" was left out", "1 map is constant");
  }
}

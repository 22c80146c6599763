package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
  private static Survey.Structure row(Survey survey, String map) {
    return survey.maps().stream().filter(row -> row.map().equals(map)).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXACT", "CHEBYSHEV"})
  void thePowerAndMoransIFollowTheirDefinitions(Solver solver) {
    Scene scene = Scene.of(150, 1);
    double[] wave = scene.wave(0, 0.5);
    double[] map = scene.map(node -> 7 + wave[node], 1);
    double[] centred = Scene.centred(map);
    double[] frequencies =
        LinearAlgebra.preferred().eigen(scene.graph().laplacian().real().toDense()).values();

    Survey.Structure row = scene.comparison().solver(solver).survey(Maps.of(map)).maps().get(0);

    assertThat(row.moransI()).isCloseTo(scene.moransI(map), within(1e-12));
    for (Survey.Power scale : row.scales()) {
      double[] filtered = scene.filtered(centred, scale.frequency());
      double ofNoise =
          Arrays.stream(frequencies)
              .map(one -> Math.pow(Scales.shape(one / scale.frequency()), 2))
              .sum();
      assertThat(scale.power())
          .isCloseTo(
              149
                  * SignalColumns.dot(filtered, filtered)
                  / SignalColumns.dot(centred, centred)
                  / ofNoise,
              within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3000, 21_000})
  void wavesGetTheirShareTheirLengthAndTheirModules(int nodes) {
    Scene scene = Scene.of(nodes, 2);
    double[] broad = scene.wave(0, 0.5);
    double[] fine = scene.wave(1, 0.1);
    Survey survey =
        scene
            .comparison()
            .survey(
                Maps.of(
                    scene.map(node -> broad[node], 1),
                    scene.map(node -> broad[node], 2),
                    scene.map(node -> broad[node], 3),
                    scene.map(node -> fine[node], 1),
                    scene.map(node -> fine[node], 2),
                    scene.map(node -> -fine[node], 1),
                    scene.noise(),
                    new double[nodes]));

    assertThat(row(survey, "1").spatialShare()).isCloseTo(0.5, within(0.07));
    assertThat(row(survey, "5").spatialShare()).isCloseTo(0.2, within(0.1));
    assertThat(row(survey, "1").bestScale().orElseThrow().wavelength()).isBetween(0.3, 0.8);
    assertThat(row(survey, "4").bestScale().orElseThrow().wavelength()).isBetween(0.06, 0.16);
    assertThat(survey.modules())
        .extracting(MapModule::members)
        .containsExactly(List.of("1", "2", "3"), List.of("4", "5"));
    // The best weighted sum of the three reaches 0.76, so the rest is by taking out the noise.
    assertThat(Scene.correlation(survey.modules().get(0).scores(), broad)).isGreaterThan(0.9);
    assertThat(survey.maps().subList(6, 8))
        .extracting(Survey.Structure::map)
        .containsExactly("7", "8");
    assertThat(row(survey, "8").pValue()).isNaN();
    assertThat(survey.warnings()).anyMatch(warning -> warning.contains("1 map is constant"));
  }

  @Test
  void oneCellIsNoStructureAndTwoAreNoRarerThanTheirEdge() {
    Scene scene = Scene.of(300, 3);
    Maps.Builder maps = Maps.builder(300).addSparse("one", new int[] {5}, new double[] {3});
    scene
        .graph()
        .weights()
        .forEach(
            (i, j, weight) -> {
              if (i < j) {
                maps.addSparse(i + " " + j, new int[] {i, j}, new double[] {1, 1});
              }
            });

    Survey survey = scene.comparison().survey(maps.build());

    assertThat(row(survey, "one").pValue()).isEqualTo(1);
    for (int rank = 1; rank <= scene.graph().edgeCount(); rank++) {
      assertThat(survey.maps().get(rank - 1).pValue())
          .isGreaterThanOrEqualTo(rank / (300 * 299 / 2.0));
    }
  }

  @Test
  void aCovariateTakesItsStructureAlong() {
    Scene scene = Scene.of(300, 4);
    double[] depth = scene.smooth(0.3);
    Maps genes =
        Maps.of(
            Stream.generate(() -> scene.map(node -> depth[node], 1))
                .limit(400)
                .toArray(double[][]::new));

    List<Survey.Structure> given = scene.comparison().given(Maps.of(depth)).survey(genes).maps();

    assertThat(scene.comparison().survey(genes).maps()).allMatch(gene -> gene.qValue() < 0.05);
    assertThat(given).filteredOn(gene -> gene.pValue() < 0.05).hasSizeLessThan(28);
    for (int scale = 0; scale < given.get(0).scales().size(); scale++) {
      int own = scale;
      assertThat(
              given.stream()
                  .mapToDouble(gene -> gene.scales().get(own).power())
                  .average()
                  .orElseThrow())
          .isCloseTo(1, within(0.06));
    }
  }

  @Test
  void samplesAddTheirEvidenceAndNotTheirLevels() {
    Scene scene = Scene.of(1600, 5);
    // Samples of two densities, whose own scales are an octave apart.
    List<String> names =
        IntStream.range(0, 1600).mapToObj(node -> node < 800 ? "a" : "b" + node % 4).toList();
    double[] wave = scene.wave(0, 0.4);
    double[] noise = scene.noise();
    Maps maps =
        Maps.of(
            scene.map(node -> wave[node], 2),
            scene.map(node -> wave[node], 2),
            noise,
            scene.map(node -> (1 + names.get(node).hashCode() % 7) * (9 + noise[node]), 0),
            scene.map(node -> node < 800 ? 0 : noise[node], 0));

    Survey survey = Comparison.on(scene.places()).samples(Samples.of(names)).survey(maps);

    assertThat(row(survey, "1").pValue()).isLessThan(1e-10);
    assertThat(row(survey, "1").bestScale().orElseThrow().wavelength()).isBetween(0.25, 0.65);
    assertThat(row(survey, "4").pValue()).isCloseTo(row(survey, "3").pValue(), within(1e-9));
    assertThat(row(survey, "5").pValue()).isNotNaN();
    assertThat(survey.modules()).hasSize(1);
    assertThat(Scene.correlation(survey.modules().get(0).scores(), wave)).isGreaterThan(0.7);
    assertThat(survey.warnings()).anyMatch(warning -> warning.contains("constant in some samples"));
  }

  @Test
  void shuffledSamplesHoldTheLevel() {
    Scene scene = Scene.of(600, 6);
    List<String> names = IntStream.range(0, 600).mapToObj(node -> "s" + node % 6).toList();
    Maps counts =
        Maps.of(
            IntStream.range(0, 2000)
                .mapToObj(
                    map ->
                        scene.map(node -> scene.random().nextInt(2 << (map % 7)) == 0 ? 1 : 0, 0))
                .toArray(double[][]::new));

    Survey survey = Comparison.on(scene.places()).samples(Samples.of(names)).survey(counts);

    assertThat(survey.maps()).filteredOn(map -> map.pValue() < 0.05).hasSizeBetween(30, 120);
    assertThat(survey.modules()).isEmpty();
  }

  @Test
  void theSettingsOfPairsAreRefused() {
    Scene scene = Scene.of(50, 7);
    assertThatThrownBy(() -> scene.comparison().top(3).survey(Maps.of(scene.noise())))
        .hasMessageContaining("has no pairs");
  }
}

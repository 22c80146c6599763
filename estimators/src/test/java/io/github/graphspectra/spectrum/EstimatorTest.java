package io.github.graphspectra.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.inference.SharedComponents;
import io.github.graphspectra.inference.Stationarity;
import io.github.graphspectra.prediction.WienerPredictor;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.window.Windows;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every estimator promises. */
class EstimatorTest {
  private static final Graph GRAPH = Graphs.karate().withWarnings(List.of("of the graph"));
  private static final ShiftOperator LAPLACIAN = GRAPH.symmetrized().laplacian().withThreads(1);
  private static final Signals X =
      Fixtures.noise(34, 3, 1).withWarnings(List.of("of x")).centered();
  private static final Signals Y =
      Fixtures.noise(34, 4, 2).withWarnings(List.of("of y", "of x")).realizations(0, 3);

  static List<Estimator> estimators() {
    Windows few = Windows.random(GRAPH, 3, 1);
    return List.of(
        Periodogram.on(LAPLACIAN),
        WindowedFourier.on(LAPLACIAN),
        WindowedFourier.on(LAPLACIAN).solver(Solver.CHEBYSHEV),
        WindowedPeriodogram.on(LAPLACIAN, few),
        WindowedPeriodogram.on(LAPLACIAN, Windows.random(GRAPH, 200, 1)),
        RobustPeriodogram.on(LAPLACIAN),
        RobustPeriodogram.on(LAPLACIAN).windows(few));
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void passesOnEachWarningOfItsInputsOnce(Estimator estimator) {
    assertThat(estimator.estimate(X).warnings())
        .containsOnlyOnce("of the graph", "of x")
        .doesNotContain("of y");
    assertThat(estimator.estimate(X, Y).warnings())
        .containsOnlyOnce("of the graph", "of x", "of y");
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void takesArraysWithARowForEachNode(Estimator estimator) {
    double[][] x = Fixtures.noise(34, 3, 3).toMatrix().toRows();
    double[][] y = Y.toMatrix().toRows();
    assertThat(estimator.estimate(x).psd()).isEqualTo(estimator.estimate(Signals.of(x)).psd());
    assertThat(estimator.estimate(x, y).csd().real())
        .isEqualTo(estimator.estimate(Signals.of(x), Y).csd().real());
    assertThatThrownBy(() -> estimator.estimate(Y.toMatrix().transposed().toRows()))
        .hasMessageContaining("transposing");
    assertThatThrownBy(() -> estimator.estimate(X, Y.realizations(0, 2)))
        .hasMessageContaining("x has 3 realizations and y has 2");
  }

  @Test
  void testsAndPredictionsPassOnWarningsToo() {
    assertThat(Stationarity.on(LAPLACIAN).surrogates(1).test(X, Y).get(2).warnings())
        .containsExactly("of the graph", "of x", "of y");
    Signals now = X.withWarnings(List.of("of today"));
    assertThat(
            WienerPredictor.on(LAPLACIAN)
                .train(X, Y)
                .predict(now, Y.toMatrix().toRows())
                .warnings())
        .containsOnlyOnce("of the graph", "of x", "of y", "of today");
  }

  @Test
  void changingTheBasisThatWasHandedOutChangesNoResult() {
    ShiftOperator operator = GRAPH.laplacian().withBackend(Backends.available().get(0));
    double[] before = Periodogram.on(operator).estimate(X).psd();
    operator.basis().vectors().real().scale(0);
    assertThat(Periodogram.on(operator).estimate(X).psd()).isEqualTo(before);
  }

  @Test
  void aSpectrumOfAnotherGraphIsRefused() {
    CrossSpectrum other =
        Periodogram.on(Graphs.ring(5).laplacian())
            .estimate(Fixtures.noise(5, 9, 1), Fixtures.noise(5, 9, 1));
    assertThatThrownBy(() -> SharedComponents.find(other, LAPLACIAN, X, Y))
        .hasMessageContaining("5 eigenvalues");
  }

  @Test
  void inputsAndResultsSayWhatTheyAre() {
    assertThat(X).hasToString("3 realizations on 34 nodes");
    assertThat(LAPLACIAN).hasToString("shift operator on 34 nodes");
    assertThat(Periodogram.on(LAPLACIAN).estimate(X))
        .hasToString("power spectrum of 34 eigenvalues");
    assertThat(WindowedFourier.on(LAPLACIAN).bands(6).estimate(X, Y))
        .hasToString("cross-spectrum of 6 bands");
  }
}

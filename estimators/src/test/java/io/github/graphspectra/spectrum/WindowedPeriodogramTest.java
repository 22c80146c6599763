package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.circulant;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.window.Windows;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class WindowedPeriodogramTest {
  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void karateMatchesItsReference(String backend) {
    Graph karate = Graphs.karate();
    Windows windows = Windows.of(Fixtures.signals("karate/windows.csv", karate));
    CrossSpectrum spectrum =
        WindowedPeriodogram.on(karate.laplacian().withBackend(backend), windows)
            .estimate(
                Fixtures.signals("karate/x-outlier.csv", karate),
                Fixtures.signals("karate/y-outlier.csv", karate));
    String reference = "reference/karate-windowed.csv";
    assertClose(spectrum.psdX(), ReferenceData.column(reference, "psd_x"), 1e-9);
    assertClose(spectrum.psdY(), ReferenceData.column(reference, "psd_y"), 1e-9);
    assertClose(spectrum.csd().real(), ReferenceData.column(reference, "csd_re"), 1e-9);
  }

  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void itIsThePeriodogramOfTheWindowedCopiesOnComplexBases(String backend) {
    // One batch, several batches of windows and of realizations, and the covariance form.
    int[][] windowsAndRealizations = {{3, 2}, {1100, 1}, {2, 1100}, {30, 20}};
    for (ShiftOperator complex :
        List.of(circulant(12, 1, 5).adjacency(), randomGraph(12, true, 1).magneticLaplacian())) {
      ShiftOperator operator = complex.withBackend(backend);
      for (int[] shape : windowsAndRealizations) {
        Windows windows = Windows.random(12, shape[0], 1);
        Signals x = noise(12, shape[1], 2);
        Signals y = noise(12, shape[1], 3);
        CrossSpectrum expected =
            Periodogram.on(operator).estimate(copies(x, windows), copies(y, windows));

        WindowedPeriodogram estimator = WindowedPeriodogram.on(operator, windows);
        CrossSpectrum actual = estimator.estimate(x, y);

        assertClose(estimator.estimate(x).psd(), expected.psdX(), 1e-11);
        assertClose(actual.psdY(), expected.psdY(), 1e-11);
        assertClose(actual.csd().real(), expected.csd().real(), 1e-11);
        assertClose(actual.csd().imaginary(), expected.csd().imaginary(), 1e-11);
        assertClose(actual.coherence(), expected.coherence(), 1e-11);
      }
    }
  }

  private static Signals copies(Signals x, Windows windows) {
    int realizations = x.realizationCount();
    double[][] values = new double[x.nodeCount()][windows.count() * realizations];
    for (int m = 0; m < windows.count(); m++) {
      double[] window = windows.window(m);
      for (int node = 0; node < values.length; node++) {
        for (int r = 0; r < realizations; r++) {
          values[node][m * realizations + r] = window[node] * x.get(node, r);
        }
      }
    }
    return Signals.of(values);
  }

  @Test
  void windowsEarnNoDegreesOfFreedom() {
    PowerSpectrum spectrum =
        WindowedPeriodogram.on(Graphs.path(9).laplacian(), Windows.random(9, 50, 1))
            .estimate(noise(9, 4, 1));
    assertThat(DoubleStream.of(spectrum.degreesOfFreedom())).allMatch(dof -> dof.isNaN());
    assertThat(Uncertainty.whyUnavailable(spectrum).orElseThrow()).contains("degrees of freedom");
  }

  @Test
  void coherenceIsUndefinedWhereAnEigenvectorLiesInOneWindow() {
    // Two components, of which only the second is split between windows.
    Graph graph = Graph.builder().edge("a", "b", 1).edge("c", "d", 2).build();
    double[] coherence =
        WindowedPeriodogram.on(graph.laplacian(), Windows.communities(new int[] {0, 0, 1, 2}))
            .estimate(new double[] {1, 2, 3, 4}, new double[] {3, 1, 1, -2})
            .coherence();
    assertThat(coherence[2]).isNaN();
    assertThat(coherence[3]).isCloseTo(25.0 / (25 * 5), within(1e-12));
  }

  @Test
  void theCorrelogramRefusesWhatIsNoCovarianceAndWarnsOfNegativePower() {
    Correlogram correlogram = Correlogram.on(Graphs.path(2).laplacian());
    assertThatThrownBy(() -> correlogram.estimate(DenseMatrix.zeros(2, 3)))
        .hasMessageContaining("2 x 3");
    assertThatThrownBy(() -> correlogram.estimate(square(1, 0, 1, 1)))
        .hasMessageContaining("not symmetric");
    assertThatThrownBy(() -> correlogram.leastSquares(square(1, 0, Double.NaN, 1)))
        .hasMessageContaining("'1' and '2'");
    PowerSpectrum indefinite = correlogram.estimate(square(1, 2, 2, 1));
    assertClose(indefinite.psd(), new double[] {3, -1}, 1e-12);
    assertThat(indefinite.warnings()).singleElement().asString().contains("negative");
  }

  private static DenseMatrix square(double... entries) {
    return DenseMatrix.wrap(2, 2, entries);
  }
}

package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.BACKENDS;
import static io.github.graphspectra.testing.Fixtures.circulant;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.RobustFit.NodeWeight;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustPeriodogramTest {
  private static final ShiftOperator SENSORS = Graphs.sensor(60, 1).laplacian();

  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void karateMatchesItsReferenceAndNamesItsOutliers(String backend) {
    Graph karate = Graphs.karate();
    RobustFit<CrossSpectrum> fit =
        RobustPeriodogram.on(karate.laplacian().withBackend(backend))
            .windows(Windows.of(Fixtures.signals("karate/windows.csv", karate)))
            .cutoff(0.25)
            .fit(
                Fixtures.signals("karate/x-outlier.csv", karate),
                Fixtures.signals("karate/y-outlier.csv", karate));
    String reference = "reference/karate-windowed-robust.csv";
    assertClose(fit.spectrum().psdX(), ReferenceData.column(reference, "psd_x"), 1e-6);
    assertClose(fit.spectrum().psdY(), ReferenceData.column(reference, "psd_y"), 1e-6);
    assertClose(fit.spectrum().csd().real(), ReferenceData.column(reference, "csd_re"), 1e-6);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.mostDownWeighted(1)).map(NodeWeight::label).containsExactly("25", "15");
  }

  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void allFourEstimatorsMinimizeHubersLossOnRealAndComplexBases(String backend) {
    Signals x = withOutlier(noise(20, 3, 1), 4, 30);
    Signals y = noise(20, 3, 2);
    for (ShiftOperator any :
        List.of(
            Graphs.grid(4, 5).laplacian(),
            circulant(20, 1, 11).adjacency(),
            randomGraph(20, true, 1).magneticLaplacian())) {
      ShiftOperator operator = any.withBackend(backend);
      RobustPeriodogram plain = RobustPeriodogram.on(operator);
      assertMinimizes(plain, operator, Windows.communities(new int[20]), x, y);
      Windows windows = Windows.random(20, 5, 1);
      assertMinimizes(plain.windows(windows), operator, windows, x, y);
    }
  }

  @Property(tries = 60, seed = "1")
  void anyGraphSignalAndWindowsGiveAMinimum(
      @ForAll @IntRange(min = 2, max = 24) int nodes, @ForAll boolean directed, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = randomGraph(nodes, directed, seed);
    ShiftOperator operator = graph.magneticLaplacian();
    Windows windows = Windows.local(graph, 1 + random.nextInt(Math.min(3, nodes)));
    int realizations = 1 + random.nextInt(4);
    Signals x = withOutlier(noise(nodes, realizations, seed), 0, random.nextDouble(50));
    Signals y = noise(nodes, realizations, seed + 1);
    assertMinimizes(RobustPeriodogram.on(operator).windows(windows), operator, windows, x, y);
  }

  @Test
  void aCutoffAboveEveryResidualGivesThePeriodogram() {
    Signals x = noise(60, 3, 1);
    RobustFit<PowerSpectrum> fit = RobustPeriodogram.on(SENSORS).cutoff(1e3).fit(x);
    assertClose(fit.spectrum().psd(), Periodogram.on(SENSORS).estimate(x).psd(), 1e-12);
    assertThat(fit.iterations()).isZero();
    assertThat(fit.mostDownWeighted(5)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, -9999, 9.97e36})
  void aBrokenSensorIsNamedAndBarelyMovesTheSpectrum(double reading) {
    Signals clean = StationaryProcess.on(SENSORS).sample(200, 1).x();
    RobustFit<PowerSpectrum> fit =
        RobustPeriodogram.on(SENSORS).fit(withOutlier(clean, 17, reading));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.mostDownWeighted(1).get(0).node()).isEqualTo(17);
    assertClose(fit.spectrum().psd(), RobustPeriodogram.on(SENSORS).estimate(clean).psd(), 0.15);
  }

  @Test
  void theDefaultCutoffComesBackDownWhenCentringSpreadsAnOutlier() {
    Signals clean = noise(60, 1, 1);
    RobustPeriodogram estimator = RobustPeriodogram.on(SENSORS);
    // Centring adds -10 to every node, so that a typical covariance is 100 and not 1.
    RobustFit<PowerSpectrum> fit = estimator.fit(withOutlier(clean, 17, 600).centered());
    assertThat(fit.cutoffs()[0]).isLessThan(50);
    assertThat(fit.mostDownWeighted(1).get(0).node()).isEqualTo(17);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, -3, 1e100})
  void scalingXScalesTheCrossSpectrum(double factor) {
    Signals x = withOutlier(noise(60, 2, 1), 3, 40);
    Signals y = noise(60, 2, 2);
    DenseMatrix scaled = x.toMatrix();
    scaled.scale(factor);
    RobustPeriodogram estimator = RobustPeriodogram.on(SENSORS);
    assertClose(
        estimator.estimate(Signals.of(scaled), y).csd().real(),
        DoubleStream.of(estimator.estimate(x, y).csd().real()).map(p -> factor * p).toArray(),
        1e-7);
  }

  @Test
  void neitherBackendNorNodeOrderMattersWithRepeatedEigenvalues() {
    SparseMatrix.Builder withIsolatedNode = SparseMatrix.builder(13);
    Graphs.stochasticBlock(new int[] {1, 3, 8}, 0, 1, 1).weights().forEach(withIsolatedNode::add);
    Graph graph = Graph.undirected(withIsolatedNode.build(), Labels.numbered(13));
    double[] x = withOutlier(noise(13, 1, 1), 5, 20).realization(0);
    double[] expected = RobustPeriodogram.on(graph.laplacian()).estimate(x).psd();
    int[] order = IntStream.range(0, 13).map(i -> 5 * i % 13).toArray();
    for (String backend : BACKENDS) {
      ShiftOperator operator = graph.subgraph(order).laplacian().withBackend(backend);
      double[] reordered = Arrays.stream(order).mapToDouble(node -> x[node]).toArray();
      assertClose(RobustPeriodogram.on(operator).estimate(reordered).psd(), expected, 1e-7);
    }
  }

  @Test
  void theDefaultCutoffSurvivesResidualsThatAreMostlyZero() {
    RobustPeriodogram estimator = RobustPeriodogram.on(SENSORS);
    assertThat(estimator.estimate(new double[60]).psd()).containsOnly(0);

    RobustFit<PowerSpectrum> exact =
        estimator.fit(Signals.of(SENSORS.basis().vectors(9, 10).real()));
    assertThat(exact.spectrum().psd()[9]).isCloseTo(1, within(1e-9));
    assertThat(exact.mostDownWeighted(1)).isEmpty();

    double[] sparse = Arrays.copyOf(noise(12, 1, 1).realization(0), 60);
    RobustFit<PowerSpectrum> fit = estimator.fit(Signals.of(sparse));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.cutoffs()[0]).isBetween(0.1, 2.0);
  }

  @Test
  void coherenceIsUndefinedForOneRealizationAndOutsideItsRange() {
    Signals x = noise(60, 2, 1);
    Signals y = noise(60, 2, 2);
    RobustPeriodogram estimator = RobustPeriodogram.on(SENSORS);
    CrossSpectrum single = estimator.estimate(x.realization(0), y.realization(0));
    assertThat(DoubleStream.of(single.coherence())).allMatch(c -> c.isNaN());

    CrossSpectrum fitted = estimator.estimate(x, y);
    List<Integer> impossible =
        IntStream.range(0, 60)
            .filter(
                i -> Math.pow(fitted.csd().real(i), 2) > 1.01 * fitted.psdX()[i] * fitted.psdY()[i])
            .boxed()
            .toList();
    assertThat(impossible).isNotEmpty().allMatch(row -> Double.isNaN(fitted.coherence()[row]));
    assertThat(DoubleStream.of(fitted.coherence()).filter(Double::isFinite))
        .isNotEmpty()
        .allMatch(c -> c >= 0 && c <= 1);
    assertThat(DoubleStream.of(fitted.degreesOfFreedom())).allMatch(dof -> dof.isNaN());
  }

  @Test
  void aFitThatIsCutShortSaysSo() {
    RobustFit<PowerSpectrum> fit =
        RobustPeriodogram.on(SENSORS).maxIterations(2).fit(noise(60, 1, 1));
    assertThat(fit.converged()).isFalse();
    assertThat(fit.iterations()).isEqualTo(2);
    assertThat(fit.spectrum().warnings()).anyMatch(warning -> warning.contains("not converge"));
  }

  @Test
  void aFitReportsProgressAndStopsWhenInterrupted() {
    ProgressListener interrupter =
        (stage, done, total) -> {
          if (stage.equals("Robust fit") && done > 0) {
            Thread.currentThread().interrupt();
          }
        };
    RobustPeriodogram estimator = RobustPeriodogram.on(SENSORS.withProgress(interrupter));
    assertThatThrownBy(() -> estimator.fit(noise(60, 1, 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static Signals withOutlier(Signals signals, int node, double reading) {
    double[][] values = signals.toMatrix().toRows();
    Arrays.fill(values[node], reading);
    return Signals.of(values);
  }

  private static void assertMinimizes(
      RobustPeriodogram estimator, ShiftOperator operator, Windows windows, Signals x, Signals y) {
    RobustFit<CrossSpectrum> fit = estimator.fit(x, y);
    assertThat(fit.converged()).isTrue();
    ComplexVector power = ComplexVector.of(estimator.estimate(x).psd());
    assertLevel(operator.basis(), covariance(x, x, windows), power, fit.cutoffs()[0]);
    assertLevel(
        operator.basis(), covariance(x, y, windows), fit.spectrum().csd(), fit.cutoffs()[2]);
  }

  /** The loss is convex, so a point at which its gradient vanishes is a minimum. */
  private static void assertLevel(
      FourierBasis basis, DenseMatrix covariance, ComplexVector spectrum, double cutoff) {
    assertClose(spectrum.real(), basis.averagedOverEigenspaces(spectrum.real()), 1e-12);
    ComplexMatrix model = basis.synthesize(spectrum);
    double[] re = model.real().data();
    double[] im = model.imaginary().data();
    for (int i = 0; i < re.length; i++) {
      re[i] -= covariance.data()[i];
      double weight = Math.min(1, cutoff / Math.hypot(re[i], im[i]));
      re[i] *= weight;
      im[i] *= weight;
    }
    ComplexVector gradient =
        basis.diagonalOf(
            ComplexMatrix.of(model.real(), DenseMatrix.wrap(basis.size(), basis.size(), im)));
    double scale = IntStream.range(0, basis.size()).mapToDouble(spectrum::modulus).max().orElse(0);
    for (int row = 0; row < basis.size(); row++) {
      assertThat(gradient.modulus(row)).isLessThan(1e-8 * Math.max(scale, cutoff));
    }
  }

  private static DenseMatrix covariance(Signals x, Signals y, Windows windows) {
    int size = x.nodeCount();
    double[] sums = new double[size * size];
    for (int m = 0; m < windows.count(); m++) {
      double[] w = windows.window(m);
      for (int r = 0; r < x.realizationCount(); r++) {
        for (int i = 0; i < sums.length; i++) {
          sums[i] += w[i % size] * x.get(i % size, r) * w[i / size] * y.get(i / size, r);
        }
      }
    }
    DenseMatrix mean = DenseMatrix.wrap(size, size, sums);
    mean.scale(1.0 / windows.count() / x.realizationCount());
    return mean;
  }
}

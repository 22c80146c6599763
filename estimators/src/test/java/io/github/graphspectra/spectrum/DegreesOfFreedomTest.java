package io.github.graphspectra.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegreesOfFreedomTest {
  /** For real white noise, xᴴGx = xᵀAx has (tr A)²/tr A² degrees of freedom, with A = Re G. */
  @ParameterizedTest
  @CsvSource({
    "EXACT,false,NODES",
    "CHEBYSHEV,false,NODES",
    "EXACT,true,NONE",
    "CHEBYSHEV,true,NONE"
  })
  void bandsMatchTheirQuadraticForms(Solver solver, boolean magnetic, Centering centering) {
    ShiftOperator operator =
        magnetic
            ? Fixtures.randomGraph(30, true, 1).magneticLaplacian(0.1)
            : Graphs.karate().adjacency();
    int size = operator.size();
    WindowedFourier estimator = WindowedFourier.on(operator).bands(6).solver(solver);

    double[] counts =
        estimator.estimate(Fixtures.noise(size, 3, 1).centered(centering)).degreesOfFreedom();

    for (int band = 0; band < 6; band++) {
      double[] squares =
          Arrays.stream(operator.basis().frequencies().real())
              .map(estimator.bandsFor(3).kernel(band))
              .map(g -> g * g)
              .toArray();
      ComplexMatrix form = operator.basis().synthesize(ComplexVector.of(squares));
      DenseMatrix half = Signals.of(form.real()).centered(centering).toMatrix().transposed();
      Signals both = Signals.of(half).centered(centering);
      double trace = IntStream.range(0, size).mapToDouble(i -> both.get(i, i)).sum();
      assertThat(counts[band])
          .isCloseTo(3 * trace * trace / (size * both.energy()), withinPercentage(0.01));
    }
  }

  @Test
  void aComplexEigenvalueHasTwoForEachRealization() {
    Periodogram periodogram = Periodogram.on(Graphs.directedCycle(4).laplacian());
    Signals x = Fixtures.noise(4, 5, 1);

    assertThat(periodogram.estimate(x).degreesOfFreedom()).containsExactly(5, 10, 10, 5);
    assertThat(periodogram.estimate(x.centered()).degreesOfFreedom()).containsExactly(0, 10, 10, 5);
    assertThat(periodogram.estimate(x.centered(Centering.REALIZATIONS)).degreesOfFreedom())
        .containsExactly(4, 8, 8, 4);
    assertThat(periodogram.estimate(x.realization(0), x.realization(1)).coherence())
        .as("one complex value is still one value")
        .containsOnly(Double.NaN);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void onlyTheFrequenciesWithMemoryAreDiscounted(Solver solver) {
    ShiftOperator operator = Network.GRID.laplacian(300);
    Simulation simulation = new Simulation(operator, 1);
    Signals x =
        Simulation.sum(
            1,
            simulation.signals(t -> t < 0.5 ? 100 : 0, 200, 0),
            1,
            simulation.signals(t -> t < 0.5 ? 0 : 1, 200, 0.8));
    WindowedFourier estimator = WindowedFourier.on(operator).bands(20).solver(solver);

    double[] counts = estimator.estimate(x).degreesOfFreedom();

    double[] full = estimator.estimate(Fixtures.noise(300, 200, 1)).degreesOfFreedom();
    assertThat(counts[4] / full[4]).isGreaterThan(0.95);
    assertThat(counts[15] / full[15]).isCloseTo((1 - 0.64) / (1 + 0.64), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {48, 2000})
  void aPatternThatNeverChangesIsOneRealization(int realizations) {
    double[] pattern = Fixtures.noise(5, 1, 1).realization(0);
    double[][] values = Fixtures.noise(5, realizations, 2).toMatrix().toRows();
    for (int node = 0; node < 5; node++) {
      for (int r = 0; r < realizations; r++) {
        values[node][r] += 1000 * pattern[node];
      }
    }

    PowerSpectrum spectrum = Periodogram.on(Graphs.path(5).laplacian()).estimate(values);

    assertThat(spectrum.degreesOfFreedom())
        .containsExactly(SignalColumns.filled(5, 1), within(0.01));
    assertThat(Arrays.stream(spectrum.psd()).sum())
        .isCloseTo(Signals.of(values).energy(), withinPercentage(1e-10));
    assertThat(Advised.lines(spectrum.warnings())).hasLineCount(1).contains("CENTER realizations");
  }

  @Test
  void aMillionValuesAreStillCheckedForMemory() {
    ShiftOperator operator = Graphs.ring(51_000).laplacian();
    Simulation simulation = new Simulation(operator, 1);
    WindowedFourier estimator = WindowedFourier.on(operator).bands(4);

    assertThat(estimator.estimate(simulation.signals(Colour.WHITE, 20, 0)).warnings()).isEmpty();
    assertThat(estimator.estimate(simulation.signals(Colour.WHITE, 20, 0.5)).lagOneCorrelation())
        .hasValueCloseTo(0.5, within(0.01));
  }

  @Test
  void independentRealizationsAreRarelyTakenForCorrelated() {
    ShiftOperator operator = Network.SENSOR.laplacian(60);
    Simulation simulation = new Simulation(operator, 2);
    Estimator[] estimators = {Periodogram.on(operator), WindowedFourier.on(operator)};
    Rate warned = new Rate();
    for (int run = 0; run < 600; run++) {
      Signals x = simulation.signals(Colour.HEAT, 3 + run % 20, 0);
      PowerSpectrum spectrum =
          estimators[run / 300].estimate(x.centered(List.of(Centering.values()).get(run % 3)));
      warned.count(spectrum.lagOneCorrelation().isPresent());
    }
    assertThat(warned.percent()).isLessThan(1);
  }

  @Test
  void bothSolversAllowAlikeForASlopeWithinABand() {
    ShiftOperator operator = Network.SENSOR.laplacian(300);
    Signals x = new Simulation(operator, 3).signals(Colour.RED, 4, 0).centered();
    WindowedFourier estimator = WindowedFourier.on(operator).bands(10);

    PowerSpectrum exact = estimator.solver(Solver.EXACT).estimate(x);
    PowerSpectrum sparse = estimator.solver(Solver.CHEBYSHEV).estimate(x);

    assertThat(exact.sampling(0).degreesOfFreedom()).isLessThan(0.6 * exact.degreesOfFreedom()[0]);
    for (int band = 0; band < 10; band++) {
      assertThat(sparse.sampling(band).degreesOfFreedom())
          .isCloseTo(exact.sampling(band).degreesOfFreedom(), withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"SENSOR,60,1", "GRID,300,1", "BLOCKS,300,1", "SENSOR,60,8"})
  void aTypicalDefaultBandHasEnough(Network network, int nodes, int realizations) {
    double[] counts =
        WindowedFourier.on(network.laplacian(nodes))
            .estimate(Fixtures.noise(nodes, realizations, 1))
            .degreesOfFreedom();

    Arrays.sort(counts);
    assertThat(counts[counts.length / 2]).isBetween(24.0, 96.0);
  }
}

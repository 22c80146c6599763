package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.inference.SharedComponents.Verdict;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Network;
import io.github.graphspectra.testing.Simulation.Pair;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SharedComponentsTest {
  private static SharedComponents find(
      ShiftOperator operator, Estimator estimator, Signals x, Signals y) {
    return SharedComponents.find(estimator.estimate(x, y), operator, x, y);
  }

  /** The band is a tenth of the range wide, and has three times the power of each signal's own. */
  @Slow
  @ParameterizedTest
  @CsvSource({
    "SENSOR,WHITE",
    "SENSOR,RED",
    "GRID,WHITE",
    "GRID,HEAT",
    "BLOCKS,WHITE",
    "BLOCKS,RED"
  })
  void findsABandPlantedInOneRealizationAndNoneInIndependentSignals(
      Network network, Colour colour) {
    ShiftOperator operator = network.laplacian(700);
    WindowedFourier estimator = WindowedFourier.on(operator).solver(Solver.EXACT);
    Simulation simulation = new Simulation(operator, 7);
    double center = 0.4 * operator.basis().frequencies().real(699);
    Rate found = new Rate();
    Rate none = new Rate();
    for (int run = 0; run < 100; run++) {
      Pair own = simulation.pair(colour, 1, 0, 0);
      none.count(
          find(operator, estimator, own.x().centered(), own.y().centered()).verdict()
              == Verdict.NONE);
      Signals shared =
          simulation.signals(t -> Math.abs(t - 0.4) < 0.05 ? 3 * colour.applyAsDouble(t) : 0, 1, 0);
      Signals x = Simulation.sum(1, own.x(), 1, shared).centered();
      Signals y = Simulation.sum(1, own.y(), -1, shared).centered();
      found.count(
          find(operator, estimator, x, y).components().stream()
              .anyMatch(
                  c -> c.sign() < 0 && c.lowFrequency() <= center && center <= c.highFrequency()));
    }
    Effort.report(
        "planted %s %s: found %.0f%%; independent: none %.0f%%",
        network, colour, found.percent(), none.percent());
    assertThat(found.percent()).isGreaterThanOrEqualTo(95);
    assertThat(none.percent()).isGreaterThanOrEqualTo(90);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void locatesAWavePacketOnAPath(Solver solver) {
    ShiftOperator operator = Graphs.path(600).laplacian();
    Signals packet =
        Signals.of(
            IntStream.range(0, 600)
                .mapToDouble(n -> 9 * Math.cos(1.5 * n) * Math.exp(-Math.pow((n - 400) / 15.0, 2)))
                .toArray());
    Signals x = Simulation.sum(1, Fixtures.noise(600, 1, 1), 1, packet);
    Signals y = Simulation.sum(1, Fixtures.noise(600, 1, 2), 2, packet);

    SharedComponents shared = find(operator, WindowedFourier.on(operator).solver(solver), x, y);

    SharedComponent component = shared.components().get(0);
    assertThat(component.peakFrequency()).isCloseTo(2 - 2 * Math.cos(1.5), within(0.1));
    assertThat(component.sign()).isEqualTo(1);
    assertThat(component.gain()).isCloseTo(2, within(0.3));
    assertThat(component.leadingNodes(5))
        .hasSize(5)
        .allMatch(n -> Math.abs(Integer.parseInt(n) - 401) < 12);
    assertThat(component.nodesHoldingHalf()).isBetween(3, 15);
    assertThat(Arrays.stream(component.nodeShares()).sum()).isCloseTo(1, within(1e-12));
    assertThat(shared.findings().get(1))
        .contains("rise and fall together", "q < 0.001", "of the 600 nodes, led by");
  }

  @Test
  void splitsNeighbouringRangesOfOppositeSign() {
    ShiftOperator operator = Network.SENSOR.laplacian(60);
    Simulation simulation = new Simulation(operator, 8);
    Signals low = simulation.signals(t -> t < 0.5 ? 4 : 0, 10, 0);
    Signals high = simulation.signals(t -> t < 0.5 ? 0 : 1, 10, 0);

    List<SharedComponent> components =
        find(
                operator,
                Periodogram.on(operator),
                Simulation.sum(1, low, 1, high),
                Simulation.sum(1, low, -1, high))
            .components();

    assertThat(components).extracting(SharedComponent::sign).containsExactly(1, -1);
    assertThat(components.get(0).highFrequency()).isLessThan(components.get(1).lowFrequency());
  }

  @Test
  void givesThePhaseOfADelayedWaveOnceForItsConjugatePair() {
    ShiftOperator operator = Graphs.directedCycle(12).adjacency();
    Signals amplitudes = Fixtures.noise(2, 20, 3);
    double[][][] values = {
      Fixtures.noise(12, 20, 1).toMatrix().toRows(), Fixtures.noise(12, 20, 2).toMatrix().toRows()
    };
    for (int delay = 0; delay < 2; delay++) {
      for (int node = 0; node < 12; node++) {
        for (int r = 0; r < 20; r++) {
          double angle = Math.PI / 3 * (node - delay);
          values[delay][node][r] +=
              20
                  * (amplitudes.get(0, r) * Math.cos(angle)
                      + amplitudes.get(1, r) * Math.sin(angle));
        }
      }
    }

    SharedComponents shared =
        find(operator, Periodogram.on(operator), Signals.of(values[0]), Signals.of(values[1]));

    assertThat(shared.components()).hasSize(1);
    assertThat(shared.components().get(0).phase()).isCloseTo(-Math.PI / 3, within(0.02));
    assertThat(shared.components().get(0).nodeShares())
        .containsExactly(DoubleStream.generate(() -> 1.0 / 12).limit(12).toArray(), within(1e-9));
    assertThat(shared.findings().get(1)).contains("0.5+0.866i", "phase of -60 degrees");
  }

  @Test
  void saysWhenThereIsTooLittleDataOrNoTest() {
    ShiftOperator operator = Graphs.karate().laplacian();
    Signals x = Fixtures.noise(34, 1, 1);
    Signals y = Fixtures.noise(34, 1, 2);
    Signals zero = Signals.of(new double[34]);

    SharedComponents single = find(operator, Periodogram.on(operator), x, y);
    SharedComponents windowed =
        find(operator, WindowedPeriodogram.on(operator, Windows.random(34, 5, 1)), x, y);

    assertThat(single.verdict()).isEqualTo(Verdict.TOO_LITTLE_DATA);
    assertThat(single.findings())
        .singleElement()
        .asString()
        .contains("too little data", "in bands");
    assertThat(windowed.verdict()).isEqualTo(Verdict.UNTESTED);
    assertThat(windowed.headline()).contains("no honest count");
    assertThat(find(operator, WindowedFourier.on(operator), x, zero).headline())
        .contains("too little data", "vary");
    assertThat(find(operator, WindowedFourier.on(operator), x, y).headline())
        .contains("No shared component", "5%");
  }

  @ParameterizedTest
  @CsvSource({"minnesota,500", "seoul,100"})
  void findsThePapersSharedEigenvector(String dataSet, int index) {
    Graph graph = Fixtures.graph(dataSet);
    ShiftOperator operator = graph.laplacian();
    Signals x = Fixtures.signals(dataSet + "/x.csv", graph).centered();
    Signals y = Fixtures.signals(dataSet + "/y.csv", graph).centered();
    double truth =
        Double.parseDouble(
            ReferenceData.table("reference/" + dataSet + "-eigenvalues.csv").get(index).get(0));

    SharedComponents shared =
        find(operator, WindowedFourier.on(operator).bands(100).solver(Solver.CHEBYSHEV), x, y);

    assertThat(shared.components().get(0).peakFrequency()).isCloseTo(truth, within(0.07));
  }
}

package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Network;
import io.github.graphspectra.testing.Simulation.Pair;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class StationarityTest {
  @Test
  void matchesTheLevelsOfBrest() {
    Graph graph = Fixtures.graph("brest");

    List<StationarityLevel> levels =
        Stationarity.on(graph.laplacian())
            .test(
                Fixtures.signals("brest/temperature-hourly.csv", graph).centered(),
                Fixtures.signals("brest/humidity-hourly.csv", graph).centered());

    levels.forEach(level -> Effort.report("Brest: %s", level));
    assertThat(levels).extracting(StationarityLevel::pair).containsExactly("xx", "yy", "xy");
    assertThat(levels.stream().mapToDouble(StationarityLevel::level).toArray())
        .containsExactly(new double[] {0.634428, 0.661387, 0.459382}, within(1e-6));
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"SENSOR,WHITE,0", "GRID,HEAT,0", "BLOCKS,RED,0", "SENSOR,WHITE,0.9"})
  void holdsItsLevel(Network network, Colour colour, double memory) {
    holdsItsLevel(network.toString(), network.laplacian(40), colour, memory);
  }

  @Slow
  @Test
  void holdsItsLevelOnAComplexBasis() {
    holdsItsLevel("directed cycle", Graphs.directedCycle(12).laplacian(), Colour.RED, 0);
  }

  /** With many nodes, even a slight misfit of the surrogates in time would be significant. */
  @Slow
  @Test
  void isNotFooledOnALargerGraphByTimeOrByRealizationsOfUnequalScale() {
    ShiftOperator operator = Network.GRID.laplacian(300);
    Simulation simulation = new Simulation(operator, 3);
    Rate rejected = new Rate();
    for (int run = 0; run < 30; run++) {
      Signals serial = simulation.signals(Colour.WHITE, 12, 0.9);
      DenseMatrix growing = simulation.signals(Colour.WHITE, 12, 0).toMatrix();
      Arrays.setAll(growing.data(), i -> growing.data()[i] * (300 + i - i % 300));
      for (Signals x :
          List.of(serial, serial.centered(Centering.REALIZATIONS), Signals.of(growing))) {
        rejected.count(Stationarity.on(operator).surrogates(19).seed(run).test(x).pValue() <= 0.05);
      }
    }
    assertThat(rejected.percent()).isLessThan(12);
  }

  private static void holdsItsLevel(
      String name, ShiftOperator operator, Colour colour, double memory) {
    Simulation simulation = new Simulation(operator, 9);
    Rate alone = new Rate();
    Rate jointly = new Rate();
    for (int run = 0; run < 800; run++) {
      Pair pair = simulation.pair(colour, 12, 0.5, memory);
      List<StationarityLevel> levels =
          Stationarity.on(operator)
              .surrogates(19)
              .seed(run)
              .test(pair.x().centered(), pair.y().centered());
      alone.count(levels.get(0).pValue() <= 0.05);
      alone.count(levels.get(1).pValue() <= 0.05);
      jointly.count(levels.get(2).pValue() <= 0.05);
    }
    Effort.report(
        "stationary %s %s, memory %.1f: rejected %.1f%%, jointly %.1f%%",
        name, colour, memory, alone.percent(), jointly.percent());
    assertThat(List.of(alone.percent(), jointly.percent()))
        .allSatisfy(rate -> assertThat(rate).isBetween(3.0, 7.0));
  }

  @ParameterizedTest
  @CsvSource({"SENSOR,WHITE", "GRID,HEAT", "BLOCKS,RED"})
  void rejectsAVarianceThatDiffersBetweenHalves(Network network, Colour colour) {
    ShiftOperator operator = network.laplacian(60);
    Simulation simulation = new Simulation(operator, 10);
    Rate rejected = new Rate();
    for (int run = 0; run < 40; run++) {
      DenseMatrix values = simulation.signals(colour, 50, 0).toMatrix();
      Arrays.setAll(values.data(), i -> values.data()[i] * (i % 60 < 30 ? 1 : 2));
      Stationarity test = Stationarity.on(operator).surrogates(39).seed(run);
      rejected.count(test.test(Signals.of(values).centered()).pValue() <= 0.05);
    }
    Effort.report("halves %s %s: rejected %.0f%%", network, colour, rejected.percent());
    assertThat(rejected.percent()).isGreaterThanOrEqualTo(90);
  }

  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void dependsOnNeitherTheBackendNorTheUnit(String backend) {
    ShiftOperator ring = Graphs.ring(12).laplacian();
    Signals x = Fixtures.noise(12, 9, 1);

    StationarityLevel expected = Stationarity.on(ring).test(x);
    StationarityLevel actual =
        Stationarity.on(ring.withBackend(backend)).test(Simulation.sum(1e100, x, 0, x));

    assertThat(actual.level()).isCloseTo(expected.level(), within(1e-12));
    assertThat(actual.pValue()).isEqualTo(expected.pValue());
  }

  @Test
  void givesNoPValueWhereThereIsNoTest() {
    Graph graph = Fixtures.randomGraph(10, true, 1);
    Stationarity plain = Stationarity.on(graph.symmetrized().laplacian());

    assertThat(
            List.of(
                plain.test(Fixtures.noise(10, 1, 1)),
                plain.test(Signals.of(new double[10][5])),
                Stationarity.on(graph.magneticLaplacian()).test(Fixtures.noise(10, 5, 1))))
        .allMatch(level -> Double.isNaN(level.pValue()) && level.warnings().size() == 1);
  }

  @Test
  void warnsWhenCentringItselfBreaksStationarity() {
    Signals x = Fixtures.noise(34, 5, 1).centered();

    assertThat(Stationarity.on(Graphs.karate().laplacian()).test(x).warnings()).isEmpty();
    assertThat(Stationarity.on(Graphs.karate().adjacency()).test(x).warnings()).hasSize(1);
  }
}

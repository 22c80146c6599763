package io.github.graphspectra.spectrum;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;
import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.inference.SharedComponent;
import io.github.graphspectra.inference.SharedComponents;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OctaveTest {
  @Slow
  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void minnesotaMatchesItsReference(Solver solver) {
    Graph graph = Fixtures.graph("minnesota");
    CrossSpectrum spectrum =
        octaves(graph)
            .bands(6)
            .solver(solver)
            .estimate(
                Fixtures.signals("minnesota/x.csv", graph),
                Fixtures.signals("minnesota/y.csv", graph));
    List<List<String>> rows = ReferenceData.table("reference/minnesota-octave.csv");
    double[][] columns = {
      spectrum.frequencies(), spectrum.psdX(), spectrum.psdY(), spectrum.csd().real()
    };
    for (int column = 0; column < columns.length; column++) {
      int at = column;
      assertClose(
          columns[column],
          rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(at))).toArray(),
          1e-6);
    }
  }

  /** A ring's eigenvalues are 2 − 2cos(2πl/N), so each scale's count is known. */
  @ParameterizedTest
  @CsvSource({"60,EXACT", "60,CHEBYSHEV", "500,EXACT", "500,CHEBYSHEV", "6000,CHEBYSHEV"})
  void byDefaultScalesRunDownToTheLastThatCanBeTested(int nodes, Solver solver) {
    int expected = 0;
    for (int scale = 0; scale < 9; scale++) {
      double center = 4 / Math.pow(4, scale);
      double[] squares =
          IntStream.range(0, nodes)
              .mapToDouble(l -> (2 - 2 * Math.cos(2 * Math.PI * l / nodes)) / center)
              .map(t -> Math.pow(t * Math.exp(1 - t), 4))
              .toArray();
      double count =
          Math.pow(Arrays.stream(squares).sum(), 2)
              / Arrays.stream(squares).map(square -> square * square).sum();
      expected = count >= 8 ? scale + 1 : expected;
    }
    assertThat(octaves(Graphs.ring(nodes)).solver(solver).bandsFor(1).count()).isEqualTo(expected);
  }

  @Test
  void aScaleWithTooFewEigenvaluesHasNoTest() {
    CrossSpectrum spectrum =
        octaves(Graphs.ring(60))
            .bands(5)
            .estimate(Fixtures.noise(60, 1, 1), Fixtures.noise(60, 1, 2));
    double[] p = Uncertainty.at(0.95).pValues(spectrum);
    for (int row = 0; row < p.length; row++) {
      assertThat(Double.isNaN(p[row])).isEqualTo(!(spectrum.degreesOfFreedom()[row] >= 8));
    }
    assertThat(p[0]).isNaN();
    assertThat(p[4]).isNotNaN();
  }

  /** The signals correlate by +0.8 above 60 hops, and by −0.8 from 15 to 60. */
  @Slow
  @Test
  void oppositeRelationsWithinTheFirstBandAreToldApart() {
    int side = 400;
    Graph graph = Graphs.grid(side, side);
    Random random = new Random(1);
    double[][] coefficients = new double[2][side * side];
    for (int i = 1; i < side * side; i++) {
      double hops = 2 * side / Math.hypot(Math.floor((double) i / side), i % side);
      double correlation = hops > 60 ? 0.8 : hops > 15 ? -0.8 : 0;
      double first = random.nextGaussian();
      coefficients[0][i] = hops * first;
      coefficients[1][i] =
          hops
              * (correlation * first
                  + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
    }
    Signals x = onGrid(coefficients[0], side);
    Signals y = onGrid(coefficients[1], side);
    ShiftOperator laplacian = graph.laplacian();
    WindowedFourier estimator = WindowedFourier.on(laplacian).coordinates(lattice(side, 1));
    assertThat(Advised.lines(estimator.estimate(x, y).advice()))
        .hasLineCount(1)
        .contains("BAND_RULE octave");

    CrossSpectrum spectrum = estimator.rule(BandRule.OCTAVE).estimate(x, y);
    List<SharedComponent> components =
        SharedComponents.find(spectrum, laplacian, x, y).components();
    assertThat(components).extracting(SharedComponent::sign).containsExactlyInAnyOrder(1, -1);
    for (SharedComponent component : components) {
      assertThat(spectrum.wavelengths()[component.peakRow()])
          .isBetween(component.sign() > 0 ? 60.0 : 15.0, component.sign() > 0 ? 400.0 : 60.0);
      assertThat(component.description()).startsWith("At wavelengths of ");
    }
    assertThat(spectrum.advice()).isEmpty();
  }

  /** A grid's eigenvectors are products of cosines. */
  private static Signals onGrid(double[] coefficients, int side) {
    DenseMatrix cosines = DenseMatrix.zeros(side, side);
    Arrays.setAll(
        cosines.data(),
        i ->
            Math.cos(Math.PI * Math.floor((double) i / side) * (i % side + 0.5) / side)
                * (i < side ? Math.sqrt(0.5) : 1));
    LinearAlgebra algebra = LinearAlgebra.preferred();
    DenseMatrix half =
        algebra.multiply(cosines, NO, DenseMatrix.wrap(side, side, coefficients), NO);
    return Signals.of(algebra.multiply(half, NO, cosines, YES).data()).centered();
  }

  private static Coordinates lattice(int side, double spacing) {
    double[][] points = new double[side * side][];
    Arrays.setAll(
        points,
        node -> new double[] {spacing * Math.floor((double) node / side), spacing * (node % side)});
    return Coordinates.of(points);
  }

  static Stream<Arguments> sites() {
    Random random = new Random(2);
    double[][] cube =
        Stream.generate(() -> random.doubles(3).toArray()).limit(1500).toArray(double[][]::new);
    double[][] line =
        IntStream.range(0, 400)
            .mapToObj(node -> new double[] {node / 400.0})
            .toArray(double[][]::new);
    Coordinates sensors =
        Coordinates.of(
            Stream.generate(() -> random.doubles(2).toArray())
                .limit(1500)
                .toArray(double[][]::new));
    return Stream.of(
        Arguments.of(
            "grid", Graphs.grid(36, 36), lattice(36, 1 / 36.0), new double[] {0.1, 0.2, 0.4}),
        Arguments.of(
            "6 nearest",
            NearestNeighbors.of(6).graph(sensors),
            sensors,
            new double[] {0.1, 0.2, 0.4}),
        Arguments.of(
            "15 nearest",
            NearestNeighbors.of(15).graph(sensors),
            sensors,
            new double[] {0.15, 0.3}),
        Arguments.of(
            "volume",
            NearestNeighbors.of(8).graph(Coordinates.of(cube)),
            Coordinates.of(cube),
            new double[] {0.3, 0.5}),
        Arguments.of("line", Graphs.path(400), Coordinates.of(line), new double[] {0.01, 0.1}));
  }

  /** The truth is the exact median of an oblique wave's periodogram. */
  @Slow
  @ParameterizedTest(name = "{0}")
  @MethodSource("sites")
  void aPlaneWaveHasItsOwnLengthAtItsMedianFrequency(
      String name, Graph graph, Coordinates places, double[] lengths) {
    ShiftOperator laplacian = graph.laplacian();
    double[] direction = places.axisCount() == 1 ? new double[] {1} : new double[] {0.8, 0.6, 0};
    for (double length : lengths) {
      double[] wave = new double[graph.nodeCount()];
      Arrays.setAll(
          wave,
          node ->
              Math.cos(
                  1
                      + 2
                          * Math.PI
                          / length
                          * IntStream.range(0, places.axisCount())
                              .mapToDouble(axis -> direction[axis] * places.get(node, axis))
                              .sum()));
      PowerSpectrum power = Periodogram.on(laplacian).estimate(wave);
      double[] sums = power.psd();
      Arrays.parallelPrefix(sums, Double::sum);
      double median =
          power
              .frequencies()[
              (int) Arrays.stream(sums).filter(sum -> sum < sums[sums.length - 1] / 2).count()];
      WindowedFourier atMedian =
          WindowedFourier.on(laplacian).bands(1).step(median).coordinates(places);
      assertThat(atMedian.estimate(wave).wavelengths()[0])
          .as("%s, %s", name, length)
          .isCloseTo(length, withinPercentage(20));
    }
  }

  @Test
  void geographicWavelengthsAreInKilometres() {
    Graph graph = Graphs.grid(20, 20);
    Signals x = Fixtures.noise(400, 1, 1);
    PowerSpectrum inDegrees = octaves(graph).coordinates(lattice(20, 0.01)).estimate(x);
    PowerSpectrum onGlobe = octaves(graph).coordinates(lattice(20, 0.01).geographic()).estimate(x);
    assertClose(
        onGlobe.wavelengths(),
        Arrays.stream(inDegrees.wavelengths()).map(degrees -> 111.195 * degrees).toArray(),
        0.01);
    assertThat(onGlobe.wavelengthUnit()).isEqualTo("km");
  }

  @Test
  void negativeFrequenciesAndOtherWidthsAreRefused() {
    Signals x = Fixtures.noise(20, 1, 1);
    assertThatThrownBy(
            () -> WindowedFourier.on(Graphs.ring(20).adjacency()).rule(BandRule.OCTAVE).estimate(x))
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> octaves(Graphs.ring(20)).width(1).estimate(x))
        .extracting(Advised::text, STRING)
        .contains("BAND_RULE relative");
    assertThatThrownBy(() -> octaves(Graphs.ring(20)).bands(40).estimate(x))
        .hasMessageContaining("1 to 12");
  }

  private static WindowedFourier octaves(Graph graph) {
    return WindowedFourier.on(graph.laplacian()).rule(BandRule.OCTAVE);
  }
}

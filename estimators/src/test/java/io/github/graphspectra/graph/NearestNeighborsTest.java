package io.github.graphspectra.graph;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.ReferenceData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NearestNeighborsTest {
  @Test
  void brestsStationsGiveItsEdges() {
    List<List<String>> rows =
        ReferenceData.table("data/brest/stations.csv").stream().skip(1).toList();
    Coordinates stations =
        Coordinates.of(
            Labels.of(rows.stream().map(row -> row.get(0)).toList()),
            rows.stream()
                .map(row -> row.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new));
    assertSameGraph(NearestNeighbors.of(6).scale(1, 1, 5).graph(stations), Fixtures.graph("brest"));
  }

  @Test
  void karateIsTheReferenceGraph() {
    assertSameGraph(Graphs.karate(), Fixtures.graph("karate"));
  }

  @Property(tries = 40, seed = "1")
  void latticePointsWithTiesAndDuplicatesMatchAllPairsInAnyOrder(
      @ForAll @IntRange(min = 9, max = 120) int nodes,
      @ForAll @IntRange(min = 1, max = 8) int k,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = new double[nodes][];
    Arrays.setAll(points, i -> new double[] {random.nextInt(7), random.nextInt(7)});
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(order, random);
    Coordinates shuffled =
        Coordinates.of(
            Labels.of(order.stream().map(i -> String.valueOf(i + 1)).toList()),
            order.stream().map(i -> points[i]).toArray(double[][]::new));

    assertSameGraph(
        NearestNeighbors.of(k).scale(1, 3).graph(shuffled),
        allPairs(points, k, (a, b) -> Math.sqrt(square(a[0] - b[0]) + 9 * square(a[1] - b[1]))));
  }

  @Test
  void greatCirclesCrossTheDateLineAndThePoles() {
    Random random = new Random(2);
    double[][] places = new double[200][];
    Arrays.setAll(
        places,
        i ->
            new double[] {
              random.nextDouble(-180, 180), random.nextDouble(-90, 90), random.nextDouble(900)
            });
    assertSameGraph(
        NearestNeighbors.of(4).geographic().graph(Coordinates.of(places)),
        allPairs(places, 4, (a, b) -> Math.hypot(haversineKm(a, b), a[2] - b[2])));
  }

  @Test
  void theUnitOfTheCoordinatesDoesNotMatter() {
    Coordinates points = Graphs.sensorCoordinates(30, 1);
    for (double unit : new double[] {1e-200, 1e200}) {
      assertSameGraph(NearestNeighbors.of(5).scale(unit, unit).graph(points), Graphs.sensor(30, 1));
    }
  }

  @Test
  void aCrowdAtOnePointHasWeightOneAndARemoteNodeKeepsItsEdges() {
    double[][] points = new double[20_000][2];
    assertThat(NearestNeighbors.of(2).graph(Coordinates.of(points)).weights().get(0, 9)).isOne();
    points[9][0] = 1;
    assertThat(NearestNeighbors.of(2).graph(Coordinates.of(points)).componentCount()).isOne();
  }

  @Test
  void badInputNamesTheRemedy() {
    Coordinates points = Coordinates.of(new double[][] {{0, 0}, {48, 120}});
    NearestNeighbors nearest = NearestNeighbors.of(1);
    assertThatThrownBy(() -> NearestNeighbors.of(2).graph(points))
        .extracting(Advised::text, STRING)
        .contains("NEIGHBORS");
    assertThatThrownBy(() -> nearest.scale(1).graph(points))
        .extracting(Advised::text, STRING)
        .contains("AXIS_SCALES");
    assertThatThrownBy(() -> nearest.scale(0, 0))
        .extracting(Advised::text, STRING)
        .contains("AXIS_SCALES");
    assertThatThrownBy(() -> nearest.geographic().graph(points))
        .hasMessageContainingAll("'2'", "longitude first");
    assertThatThrownBy(() -> Coordinates.of(new double[][] {{0}, {Double.NaN}}))
        .hasMessageContaining("'2'");
  }

  private static double square(double value) {
    return value * value;
  }

  private static double haversineKm(double[] a, double[] b) {
    double across = square(Math.sin(Math.toRadians(a[0] - b[0]) / 2));
    double along = square(Math.sin(Math.toRadians(a[1] - b[1]) / 2));
    double shrink = Math.cos(Math.toRadians(a[1])) * Math.cos(Math.toRadians(b[1]));
    return 2 * 6371.0088 * Math.asin(Math.sqrt(along + shrink * across));
  }

  private static Graph allPairs(
      double[][] points, int k, ToDoubleBiFunction<double[], double[]> distance) {
    int size = points.length;
    boolean[][] joined = new boolean[size][size];
    for (int i = 0; i < size; i++) {
      int node = i;
      IntStream.range(0, size)
          .filter(j -> j != node)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingDouble(
                      j -> distance.applyAsDouble(points[node], points[j]))
                  .thenComparing(j -> points[j], Arrays::compare))
          .limit(k)
          .forEach(j -> joined[Math.min(node, j)][Math.max(node, j)] = true);
    }
    int[] edges = IntStream.range(0, size * size).filter(e -> joined[e / size][e % size]).toArray();
    IntToDoubleFunction length = e -> distance.applyAsDouble(points[e / size], points[e % size]);
    double mean = Arrays.stream(edges).mapToDouble(length).average().orElseThrow();
    double[][] weights = new double[size][size];
    for (int e : edges) {
      weights[e / size][e % size] = Math.exp(-square(length.applyAsDouble(e) / mean));
      weights[e % size][e / size] = weights[e / size][e % size];
    }
    return Graph.undirected(weights);
  }

  private static void assertSameGraph(Graph actual, Graph expected) {
    Graph aligned =
        actual.subgraph(expected.labels().stream().mapToInt(actual.labels()::indexOf).toArray());
    assertThat(actual.edgeCount()).isEqualTo(expected.edgeCount());
    assertClose(aligned.weights().toDense().data(), expected.weights().toDense().data(), 1e-12);
  }

  @Test
  void renumberingALatticeKeepsItsGraph() {
    double[][] points =
        IntStream.range(0, 100)
            .mapToObj(i -> new double[] {Math.floorDiv(i, 10), i % 10})
            .toArray(double[][]::new);
    double[][] renumbered =
        IntStream.range(0, 100).mapToObj(i -> points[37 * i % 100]).toArray(double[][]::new);
    Graph plain = NearestNeighbors.of(6).graph(Coordinates.of(points));
    Graph other = NearestNeighbors.of(6).graph(Coordinates.of(renumbered));

    assertThat(other.edgeCount()).isEqualTo(plain.edgeCount());
    other
        .weights()
        .forEach(
            (i, j, weight) ->
                assertThat(plain.weights().get(37 * i % 100, 37 * j % 100))
                    .isCloseTo(weight, within(1e-12)));
  }

  @Test
  void nodesThatAreAllButCutOffAreCountedAndAdaptiveWeightsKeepThem() {
    double[][] points = new double[103][];
    Arrays.setAll(
        points,
        i ->
            i < 100
                ? new double[] {Math.floorDiv(i, 10), i % 10}
                : new double[] {-10, 15 * (i - 101)});
    NearestNeighbors nearest = NearestNeighbors.of(4);
    assertThat(Advised.lines(nearest.graph(Coordinates.of(points)).warnings()))
        .contains("cut off 3 of the 103 nodes", "ADAPTIVE_WEIGHTS");

    Graph adaptive = nearest.adaptive().graph(Coordinates.of(points));
    assertThat(adaptive.warnings()).isEmpty();
    adaptive
        .weights()
        .forEach((i, j, weight) -> assertThat(weight).isBetween(Math.exp(-2.001), 1.0));
    // A corner's fourth nearest is 2 away, and that of the node beside it √2.
    assertThat(adaptive.weights().get(99, 98)).isCloseTo(Math.exp(-2 / 4.0), within(1e-12));
  }
}

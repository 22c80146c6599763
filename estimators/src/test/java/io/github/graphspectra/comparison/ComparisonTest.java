package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {
  private static final int NODES = 260;
  private static final Graph GRAPH = Graphs.sensor(NODES, 1);
  private static final Coordinates PLACES = Graphs.sensorCoordinates(NODES, 1);
  private static final ShiftOperator LAPLACIAN = GRAPH.laplacian();
  private static final Comparison COMPARISON =
      Comparison.on(LAPLACIAN).coordinates(PLACES).solver(Solver.EXACT);

  /** Red maps, of which the first two are related. */
  private static double[][] maps(int count) {
    Signals red = new Simulation(LAPLACIAN, 1).signals(Simulation.Colour.RED, count, 0);
    double[][] maps = IntStream.range(0, count).mapToObj(red::realization).toArray(double[][]::new);
    Arrays.setAll(maps[1], node -> 7 + maps[1][node] + 2 * maps[0][node]);
    return maps;
  }

  @Test
  void smoothMapsOnAGraphInPiecesNeedCoordinates() {
    double[][] halves = new double[NODES][NODES];
    GRAPH
        .weights()
        .forEach(
            (a, b, weight) ->
                halves[a][b] =
                    (PLACES.get(a, 0) < PLACES.get(a, 1)) == (PLACES.get(b, 0) < PLACES.get(b, 1))
                        ? weight
                        : 0);
    Comparison inPieces = Comparison.on(Graph.undirected(halves));
    Maps smooth = Maps.of(maps(3));

    assertThat(inPieces.among(smooth).doubts()).singleElement().asString().contains("in pieces");
    assertThat(inPieces.coordinates(PLACES).among(smooth).doubts())
        .noneMatch(doubt -> doubt.contains("in pieces"));
    assertThat(Comparison.on(GRAPH).among(smooth).doubts())
        .noneMatch(doubt -> doubt.contains("in pieces"));
  }

  private static Relation find(ComparisonResult result, String x, String y) {
    return result.pairs().stream()
        .filter(pair -> Set.of(x, y).equals(new HashSet<>(List.of(pair.x(), pair.y()))))
        .findAny()
        .orElseThrow();
  }

  private static void assertAlike(Relation actual, Relation expected, double tolerance) {
    Function<Relation, double[]> figures =
        pair ->
            DoubleStream.concat(
                    DoubleStream.of(
                        pair.r(),
                        Math.log(pair.effectiveSampleSize()),
                        Math.log(pair.pValue()),
                        Math.log(pair.scalePValue())),
                    pair.scales().stream()
                        .flatMapToDouble(
                            at ->
                                DoubleStream.of(
                                    at.r(),
                                    Math.log(at.degreesOfFreedom()),
                                    Math.log(at.wavelength()))))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    assertThat(figures.apply(actual)).containsExactly(figures.apply(expected), within(tolerance));
  }

  private static double[] filtered(double[] map, DoubleUnaryOperator kernel) {
    double[] response = Arrays.stream(LAPLACIAN.basis().frequencies().real()).map(kernel).toArray();
    return LAPLACIAN
        .basis()
        .filter(response, ComplexMatrix.of(DenseMatrix.wrap(NODES, 1, map)))
        .real()
        .data();
  }

  private static double cosine(double[] a, double[] b) {
    ToDoubleBiFunction<double[], double[]> dot =
        (u, v) -> IntStream.range(0, u.length).mapToDouble(i -> u[i] * v[i]).sum();
    return dot.applyAsDouble(a, b) / Math.sqrt(dot.applyAsDouble(a, a) * dot.applyAsDouble(b, b));
  }

  private static double partial(double[] x, double[] y, double[] z) {
    return (cosine(x, y) - cosine(x, z) * cosine(y, z))
        / Math.sqrt((1 - Math.pow(cosine(x, z), 2)) * (1 - Math.pow(cosine(y, z), 2)));
  }

  private static double[] centred(double[] map) {
    return Signals.of(map).centered().realization(0);
  }

  static Stream<Arguments> backendsAndSolvers() {
    return Fixtures.BACKENDS.stream()
        .flatMap(
            backend ->
                Stream.of(Solver.EXACT, Solver.CHEBYSHEV)
                    .map(solver -> Arguments.of(backend, solver)));
  }

  @Slow
  @ParameterizedTest
  @MethodSource("backendsAndSolvers")
  void matchesTheDenseFormulasOnEveryBackend(String backend, Solver solver) {
    double[][] maps = maps(3);
    Maps covariate = Maps.of(maps[2]);
    Relation pair =
        Comparison.on(LAPLACIAN.withBackend(backend))
            .coordinates(PLACES)
            .solver(solver)
            .given(covariate)
            .among(Maps.of(maps[0], maps[1]))
            .pairs()
            .get(0);

    assertThat(pair.r())
        .isCloseTo(partial(centred(maps[0]), centred(maps[1]), centred(maps[2])), within(1e-12));
    assertThat(pair.scales()).hasSizeGreaterThan(2);
    for (ScaleRelation at : pair.scales()) {
      double center = LAPLACIAN.highestFrequency() / Math.pow(4, at.scale() - 1);
      DoubleUnaryOperator kernel =
          frequency -> Math.pow(frequency / center * Math.exp(1 - frequency / center), 2);
      assertThat(at.r())
          .isCloseTo(
              partial(
                  filtered(maps[0], kernel), filtered(maps[1], kernel), filtered(maps[2], kernel)),
              within(1e-6));
    }
    assertAlike(
        pair, COMPARISON.given(covariate).among(Maps.of(maps[0], maps[1])).pairs().get(0), 1e-3);
  }

  @Slow
  @Test
  void aPairDependsNeitherOnItsOrderNorOnTheOtherMaps() {
    double[][] maps = maps(300);
    ComparisonResult all = COMPARISON.among(Maps.of(maps));
    assertThat(all.pairs()).hasSize(300 * 299 / 2);
    assertThat(all.pairs().get(0).x() + all.pairs().get(0).y()).isEqualTo("12");
    Relation expected = find(all, "3", "290");

    assertAlike(COMPARISON.among(Maps.of(maps[289], maps[2])).pairs().get(0), expected, 1e-9);
    Relation against =
        COMPARISON.between(Maps.of(maps), Maps.of(maps[289])).pairs().stream()
            .filter(pair -> pair.x().equals("3"))
            .findAny()
            .orElseThrow();
    assertAlike(against, expected, 1e-9);
    List<Map.Entry<String, String>> chain =
        IntStream.range(3, 291)
            .mapToObj(map -> Map.entry("" + map, map == 290 ? "3" : "" + (map + 1)))
            .toList();
    ComparisonResult listed = COMPARISON.pairs(Maps.of(maps), chain);
    assertThat(listed.pairs())
        .extracting(pair -> Map.entry(pair.x(), pair.y()))
        .containsExactlyInAnyOrderElementsOf(chain);
    assertAlike(find(listed, "3", "290"), expected, 1e-9);

    ComparisonResult top = COMPARISON.top(3).among(Maps.of(maps));
    assertThat(top.pairs())
        .extracting(Relation::qValue)
        .isEqualTo(all.pairs().stream().limit(3).map(Relation::qValue).toList());
    assertThat(top.findings().get(0)).isEqualTo(all.findings().get(0));
  }

  /** A grid has repeated eigenvalues, and its nodes tie in every way. */
  @ParameterizedTest
  @CsvSource({
    "true,true,EXACT",
    "true,false,EXACT",
    "true,true,CHEBYSHEV",
    "false,true,EXACT",
    "false,false,CHEBYSHEV"
  })
  void neitherTheNumbersOfTheNodesNorTheThreadsMatter(boolean grid, boolean placed, Solver solver) {
    Graph graph = grid ? Graphs.grid(16, 16) : GRAPH;
    int nodes = graph.nodeCount();
    double[][] points = new double[nodes][];
    Arrays.setAll(
        points,
        node ->
            grid
                ? new double[] {node >> 4, node & 15}
                : new double[] {PLACES.get(node, 0), PLACES.get(node, 1)});
    Signals red = new Simulation(graph.laplacian(), 2).signals(Simulation.Colour.RED, 2, 0);
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(shuffled, new Random(1));
    List<Relation> pairs = new ArrayList<>();
    for (List<Integer> order : List.of(IntStream.range(0, nodes).boxed().toList(), shuffled)) {
      double[][] weights =
          order.stream()
              .map(a -> order.stream().mapToDouble(b -> graph.weights().get(a, b)).toArray())
              .toArray(double[][]::new);
      Labels labels = Labels.numbered(nodes);
      Comparison comparison =
          Comparison.on(
                  Graph.undirected(Graph.undirected(weights).weights(), labels)
                      .laplacian()
                      .withThreads(1 + 2 * pairs.size()))
              .solver(solver);
      Coordinates places =
          Coordinates.of(labels, order.stream().map(node -> points[node]).toArray(double[][]::new));
      Maps maps =
          Maps.of(
              order.stream().mapToDouble(node -> red.get(node, 0)).toArray(),
              order.stream().mapToDouble(node -> red.get(node, 1)).toArray());
      pairs.add((placed ? comparison.coordinates(places) : comparison).among(maps).pairs().get(0));
    }
    assertAlike(pairs.get(1), pairs.get(0), solver == Solver.EXACT ? 1e-8 : 1e-5);
  }

  @Test
  void ranksIgnoreAnyRisingTransformAndSparseMapsEqualDenseOnes() {
    double[][] maps = maps(2);
    double[] clipped = Arrays.stream(maps[0]).map(value -> Math.max(0, value)).toArray();
    int[] nodes = IntStream.range(0, NODES).filter(node -> clipped[node] > 0).toArray();
    Maps bent =
        Maps.builder(NODES)
            .addSparse(
                "a",
                nodes,
                Arrays.stream(nodes).mapToDouble(node -> Math.pow(clipped[node], 3)).toArray())
            .add("b", Arrays.stream(maps[1]).map(value -> 1e200 * Math.exp(value)).toArray())
            .build();
    assertAlike(
        COMPARISON.ranked().among(bent).pairs().get(0),
        COMPARISON.ranked().among(Maps.of(clipped, maps[1])).pairs().get(0),
        1e-9);
    assertThat(COMPARISON.among(bent).pairs().get(0).r()).isFinite();
  }

  @Test
  void aCovariateTakesOutTheRelationThatItCauses() {
    double[][] maps = maps(4);
    Arrays.setAll(maps[2], node -> maps[2][node] + 3 * maps[0][node]);
    Arrays.setAll(maps[3], node -> maps[3][node] - 3 * maps[0][node]);
    Maps both = Maps.of(maps[2], maps[3]);
    assertThat(COMPARISON.among(both).findings().get(0))
        .startsWith("Of 1 pair, 1 is related overall and 1 at some scale");
    assertThat(COMPARISON.given(Maps.of(maps[0])).among(both).findings())
        .singleElement()
        .asString()
        .startsWith("No relation was found");
  }

  @Test
  void localCorrelationShowsWhereMapsAgree() {
    double[] x = Fixtures.noise(1600, 1, 1).realization(0);
    double[] y =
        IntStream.range(0, 1600).mapToDouble(node -> node < 800 ? x[node] : -x[node]).toArray();
    double[] local =
        Comparison.on(Graphs.grid(40, 40))
            .scales(2)
            .among(Maps.of(x, y))
            .pairs()
            .get(0)
            .localCorrelation(1);
    assertThat(Arrays.stream(local, 0, 400).min().orElseThrow()).isGreaterThan(0.99);
    assertThat(Arrays.stream(local, 1200, 1600).max().orElseThrow()).isLessThan(-0.99);
  }

  @Test
  void twoMapsThatShareOneBroadStripeAreFound() {
    Signals noise = Fixtures.noise(NODES, 2, 5);
    double[][] maps = new double[2][NODES];
    for (int map = 0; map < 2; map++) {
      double[] own = noise.realization(map);
      Arrays.setAll(
          maps[map], node -> (Math.abs(PLACES.get(node, 0) - 8) < 4 ? 1 : 0) + 0.1 * own[node]);
    }
    Relation pair = COMPARISON.among(Maps.of(maps)).pairs().get(0);
    assertThat(pair.r()).isCloseTo(0.96, within(0.02));
    assertThat(pair.pValue()).isLessThan(0.01);
  }

  @Test
  void aConstantMapGivesEmptyCellsAndAWarning() {
    double[][] maps = maps(3);
    Arrays.fill(maps[2], 0.1);
    ComparisonResult result = COMPARISON.among(Maps.of(maps));
    assertThat(result.pairs().subList(1, 3))
        .allMatch(
            pair ->
                Double.isNaN(pair.r())
                    && Double.isNaN(pair.qValue())
                    && pair.bestScale().isEmpty());
    assertThat(result.pairs().get(0).qValue()).isEqualTo(result.pairs().get(0).pValue());
    assertThat(result.warnings()).singleElement().asString().contains("constant", ": 3.");
  }

  @Test
  void badInputIsRefusedWithItsMend() {
    double[][] maps = maps(3);
    Maps three = Maps.of(maps);
    assertThatThrownBy(() -> COMPARISON.pairs(three, List.of(Map.entry("1", "x"))))
        .hasMessageContaining("No map is named \"x\"");
    assertThatThrownBy(
            () -> COMPARISON.pairs(three, List.of(Map.entry("1", "2"), Map.entry("2", "1"))))
        .hasMessageContaining("repeated");
    assertThatThrownBy(() -> Maps.builder(NODES).add("a", maps[0]).add("a", maps[1]))
        .hasMessageContaining("Two maps are named");
    assertThatThrownBy(() -> COMPARISON.given(Maps.of(maps[2], centred(maps[2]))).among(three))
        .hasMessageContaining("collinear");
    assertThatThrownBy(() -> COMPARISON.among(Maps.of(maps[0])))
        .hasMessageContaining("at least two");
    assertThatThrownBy(() -> Comparison.on(Graphs.ring(5)).among(Maps.of(new double[2][5])))
        .hasMessageContaining("too few");
    assertThatThrownBy(() -> Comparison.on(Graphs.ring(20)).among(three))
        .hasMessageContaining("20 nodes");
    assertThatThrownBy(() -> Comparison.on(NearestNeighbors.of(1).graph(PLACES)).among(three))
        .hasMessageContaining("pieces");
    assertThatThrownBy(() -> Comparison.on(Graphs.directedCycle(20)))
        .extracting(Advised::text, STRING)
        .contains("SYMMETRIZE");
    assertThatThrownBy(() -> Comparison.on(GRAPH.adjacency()).among(three))
        .hasMessageContaining("negative");
  }

  @Test
  void aJobThatCannotFitIsRefusedBeforeItStarts() {
    Maps.Builder many = Maps.builder(NODES);
    IntStream.range(0, 100_000)
        .forEach(map -> many.addSparse("gene" + map, new int[0], new double[0]));
    assertThatThrownBy(() -> COMPARISON.among(many.build()))
        .extracting(Advised::text, STRING)
        .contains("4,999,950,000 pairs", "GB", "SECOND_MAPS");
  }
}

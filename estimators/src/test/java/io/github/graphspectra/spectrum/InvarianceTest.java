package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.BACKENDS;
import static io.github.graphspectra.testing.Fixtures.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No result depends on the backend, solver, threads, order of the nodes or unit of the weights. */
class InvarianceTest {
  static Stream<Named<Graph>> graphsWithRepeatedEigenvalues() {
    return Stream.of(
        named("star", joining(40, (i, j) -> i == 0)),
        named("complete", joining(25, (i, j) -> true)),
        named("ring", joining(30, (i, j) -> j == i + 1 || j - i == 29)),
        named("grid", joining(36, (i, j) -> (j == i + 1 && j % 6 > 0) || j == i + 6)),
        named("disconnected", joining(32, (i, j) -> j == i + 1 && j % 10 > 0 && j < 30)));
  }

  private static Graph joining(int nodes, BiPredicate<Integer, Integer> joined) {
    double[][] weights = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = i + 1; j < nodes; j++) {
        weights[i][j] = joined.test(i, j) ? 1 : 0;
        weights[j][i] = weights[i][j];
      }
    }
    return Graph.undirected(weights);
  }

  private record Method(Function<ShiftOperator, Estimator> on, double dofTolerance) {}

  private static final List<Method> METHODS =
      List.of(
          new Method(Periodogram::on, 1e-8),
          new Method(operator -> WindowedFourier.on(operator).bands(20), 1e-8),
          new Method(operator -> WindowedFourier.on(operator).bands(20).solver(Solver.EXACT), 1e-8),
          // Moments round at 1e-13, and the Σg⁴ of a nearly empty band, which divides, is near
          // 1e-7.
          new Method(
              operator -> WindowedFourier.on(operator).bands(20).solver(Solver.CHEBYSHEV), 1e-6));

  @ParameterizedTest
  @MethodSource("graphsWithRepeatedEigenvalues")
  void backendsAndNodeOrdersAgree(Graph graph) {
    Signals x = noise(graph.nodeCount(), 3, 1);
    Signals y = noise(graph.nodeCount(), 3, 2);
    List<Function<Graph, ShiftOperator>> operators =
        List.of(Graph::laplacian, Graph::normalizedLaplacian, Graph::adjacency);
    for (var operator : operators) {
      for (Method method : METHODS) {
        CrossSpectrum expected = method.on().apply(operator.apply(graph)).estimate(x, y);
        for (String backend : BACKENDS) {
          int[] order = shuffled(graph.nodeCount(), backend.length());
          ShiftOperator reordered = operator.apply(graph.subgraph(order)).withBackend(backend);
          CrossSpectrum actual =
              method.on().apply(reordered).estimate(rows(x, order), rows(y, order));
          assertClose(actual.frequencies(), expected.frequencies(), 1e-8);
          assertSameValues(actual, expected, 1e-8, method.dofTolerance());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("graphsWithRepeatedEigenvalues")
  void scalingTheWeightsChangesOnlyTheFrequencies(Graph graph) {
    Signals x = noise(graph.nodeCount(), 2, 3);
    Signals y = noise(graph.nodeCount(), 2, 4);
    for (double factor : new double[] {1e9, 1e-9, 1e100}) {
      SparseMatrix.Builder scaled = SparseMatrix.builder(graph.nodeCount());
      graph.weights().forEach((i, j, weight) -> scaled.add(i, j, factor * weight));
      ShiftOperator heavy = Graph.undirected(scaled.build(), graph.labels()).laplacian();
      for (Method method : METHODS) {
        CrossSpectrum expected = method.on().apply(graph.laplacian()).estimate(x, y);
        CrossSpectrum actual = method.on().apply(heavy).estimate(x, y);
        double[] frequencies = Arrays.stream(actual.frequencies()).map(f -> f / factor).toArray();
        assertClose(frequencies, expected.frequencies(), 1e-8);
        assertSameValues(actual, expected, 1e-8, method.dofTolerance());
      }
    }
  }

  @Slow
  @Test
  void randomProbesDependOnlyOnTheSeed() {
    int nodes = 90_000;
    Random random = new Random(5);
    SparseMatrix.Builder weights = SparseMatrix.builder(nodes);
    for (int i = 0; i < nodes; i++) {
      for (int j : new int[] {(i + 1) % nodes, (i + 300) % nodes}) {
        double weight = 0.5 + random.nextDouble();
        weights.add(i, j, weight).add(j, i, weight);
      }
    }
    Graph graph = Graph.undirected(weights.build(), Labels.numbered(nodes));
    Signals x = noise(nodes, 1, 6);
    Signals y = noise(nodes, 1, 7);
    Function<ShiftOperator, WindowedFourier> wgft = op -> WindowedFourier.on(op).bands(8);

    CrossSpectrum expected = wgft.apply(graph.laplacian().withThreads(1)).estimate(x, y);
    assertSameValues(wgft.apply(graph.laplacian().withThreads(5)).estimate(x, y), expected, 0, 0);
    int[] order = shuffled(nodes, 8);
    assertSameValues(
        wgft.apply(graph.subgraph(order).laplacian()).estimate(rows(x, order), rows(y, order)),
        expected,
        1e-8,
        1e-8);
    CrossSpectrum reseeded = wgft.apply(graph.laplacian()).seed(1).estimate(x, y);
    assertThat(reseeded.psdX()).isNotEqualTo(expected.psdX());
    assertClose(reseeded.psdX(), expected.psdX(), 0.02);
    assertClose(reseeded.coherence(), expected.coherence(), 1e-12);
  }

  @Test
  void oneEstimatorServesManyThreads() {
    WindowedFourier shared = WindowedFourier.on(Fixtures.randomGraph(30, false, 1).laplacian());
    List<double[]> results =
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> shared.estimate(noise(30, 2, 1)).psd())
            .toList();
    assertThat(results).allSatisfy(psd -> assertClose(psd, results.get(0), 0));
  }

  private static void assertSameValues(
      CrossSpectrum actual, CrossSpectrum expected, double tolerance, double dofTolerance) {
    assertClose(actual.psdX(), expected.psdX(), tolerance);
    assertClose(actual.psdY(), expected.psdY(), tolerance);
    assertClose(actual.csd().real(), expected.csd().real(), tolerance);
    assertClose(actual.coherence(), expected.coherence(), tolerance);
    assertClose(actual.degreesOfFreedom(), expected.degreesOfFreedom(), dofTolerance);
  }

  private static int[] shuffled(int size, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order.stream().mapToInt(i -> i).toArray();
  }

  private static Signals rows(Signals signals, int[] order) {
    double[][] values = signals.toMatrix().toRows();
    return Signals.of(Arrays.stream(order).mapToObj(node -> values[node]).toArray(double[][]::new));
  }
}

package io.github.graphspectra.window;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Named.named;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.testing.Advised;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WindowsTest {
  @Test
  void randomWindowsHaveThePapersLawAndFollowTheSeed() {
    double[] window = Windows.random(20_000, 3, 1).window(2);
    // 1 + z/2 has the mean 1 and the mean square 5/4.
    assertThat(Arrays.stream(window).average().orElseThrow())
        .isCloseTo(1 / Math.sqrt(1.25), within(0.004));
    assertThat(window).isEqualTo(Windows.random(20_000, 3, 1).window(2));
    assertThat(window).isNotEqualTo(Windows.random(20_000, 3, 2).window(2));
  }

  @Test
  void everyWindowHasTheEnergyN() {
    for (Windows bank :
        List.of(
            Windows.random(3, 2, 1),
            Windows.communities(new int[] {7, -1, 7}),
            Windows.of(new double[][] {{1e-200, 1e100}, {0, -3}, {2e-200, 0}}))) {
      assertThat(bank.count()).isEqualTo(2);
      for (int m = 0; m < 2; m++) {
        assertThat(Arrays.stream(bank.window(m)).map(w -> w * w).sum()).isCloseTo(3, within(1e-12));
      }
    }
  }

  @Test
  void windowsOfAGraphFollowItsLabelsAndNotTheirOrder() {
    Graph graph = Graphs.grid(5, 6);
    int[] order = IntStream.range(0, 30).map(i -> 7 * i % 30).toArray();
    List<Function<Graph, Windows>> designs =
        List.of(g -> Windows.local(g, 4), g -> Windows.random(g, 4, 1));
    for (Function<Graph, Windows> design : designs) {
      double[] window = design.apply(graph).window(1);
      assertClose(
          design.apply(graph.subgraph(order)).window(1),
          Arrays.stream(order).mapToDouble(node -> window[node]).toArray(),
          1e-14);
    }
  }

  static Stream<Named<Graph>> evenGraphs() {
    return Stream.of(
        named("path", Graphs.path(400)),
        named("directed cycle", Graphs.directedCycle(400)),
        named("grid", Graphs.grid(17, 31)),
        named("sensor", Graphs.sensor(600, 1)),
        named("blocks", Graphs.stochasticBlock(new int[] {100, 200, 300}, 0.05, 0.002, 1)));
  }

  @ParameterizedTest
  @MethodSource("evenGraphs")
  void localWindowsAreWithinAQuarterOfEqual(Graph graph) {
    for (int count : new int[] {2, 7, 20}) {
      double equal = (double) graph.nodeCount() / count;
      assertThat(parts(graph, count))
          .allSatisfy(part -> assertThat(part.length / equal).isBetween(0.75, 1.25));
    }
  }

  @Property(tries = 100, seed = "1")
  void localWindowsCutAnyTreeIntoConnectedParts(
      @ForAll @IntRange(min = 2, max = 60) int nodes, @ForAll long seed) {
    Random random = new Random(seed);
    int hubs = 1 + random.nextInt(nodes);
    GraphBuilder builder = Graph.builder();
    for (int node = 1; node < nodes; node++) {
      builder.edge("n" + node, "n" + random.nextInt(Math.min(node, hubs)));
    }
    Graph tree = builder.build();
    assertThat(parts(tree, 1 + random.nextInt(nodes)))
        .allSatisfy(part -> assertThat(tree.subgraph(part).componentCount()).isOne());
  }

  @Test
  void componentsShareTheWindowsAndCrumbsJoinTheSmallest() {
    Graph graph = Graphs.stochasticBlock(new int[] {1, 30, 2, 10, 1}, 1, 0, 1);
    assertThat(parts(graph, 4)).map(part -> part.length).containsExactlyInAnyOrder(12, 11, 11, 10);
    assertThat(parts(graph, 1)).hasSize(1);
    assertThat(parts(graph, 44)).hasSize(44);
  }

  @Test
  void badBanksAreRefused() {
    assertThatThrownBy(() -> Windows.local(Graphs.path(3), 4))
        .extracting(Advised::text, STRING)
        .contains("WINDOWS");
    assertThatThrownBy(() -> Windows.random(3, 0, 1))
        .extracting(Advised::text, STRING)
        .contains("WINDOWS");
    assertThatThrownBy(() -> Windows.of(new double[][] {{1, 0}, {1, 0}}))
        .hasMessageContaining("Window 2");
    assertThatThrownBy(
            () -> WindowedPeriodogram.on(Graphs.ring(4).laplacian(), Windows.random(3, 1, 1)))
        .isInstanceOf(InputException.class);
  }

  /** Returns the windows' supports, having checked that they hold each node once. */
  private static List<int[]> parts(Graph graph, int count) {
    Windows windows = Windows.local(graph, count);
    List<int[]> parts =
        IntStream.range(0, windows.count())
            .mapToObj(windows::window)
            .map(w -> IntStream.range(0, w.length).filter(node -> w[node] != 0).toArray())
            .toList();
    assertThat(parts).hasSize(count);
    assertThat(parts.stream().flatMapToInt(Arrays::stream).sorted().toArray())
        .isEqualTo(IntStream.range(0, graph.nodeCount()).toArray());
    return parts;
  }
}

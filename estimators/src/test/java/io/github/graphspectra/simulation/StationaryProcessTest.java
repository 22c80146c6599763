package io.github.graphspectra.simulation;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.simulation.StationaryProcess.Sample;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Advised;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationaryProcessTest {
  @Test
  void theSeedFixesTheSampleWhateverTheThreadsSolverLengthOrNodeOrder() {
    Graph graph = Graphs.sensor(40, 1);
    int[] order = IntStream.range(0, 40).map(i -> 7 * i % 40).toArray();
    double[] expected = lastY(graph.laplacian().withThreads(1), Solver.EXACT, 3, 1);

    assertThat(lastY(graph.laplacian().withThreads(4), Solver.EXACT, 3, 1)).isEqualTo(expected);
    assertThat(lastY(graph.laplacian(), Solver.EXACT, 3, 2)).isNotEqualTo(expected);
    assertClose(
        lastY(graph.subgraph(order).laplacian(), Solver.CHEBYSHEV, 9, 1),
        Arrays.stream(order).mapToDouble(node -> expected[node]).toArray(),
        1e-9);
  }

  private static double[] lastY(ShiftOperator operator, Solver solver, int count, long seed) {
    return StationaryProcess.on(operator)
        .correlation(0.5)
        .solver(solver)
        .sample(count, seed)
        .y()
        .realization(2);
  }

  @Test
  void aGraphTooLargeForABasisShowsItsTrueSpectra() {
    ShiftOperator operator = Graphs.grid(200, 200).laplacian();
    StationaryProcess process = StationaryProcess.on(operator).correlation(-0.7);
    Sample sample = process.sample(2, 1);

    CrossSpectrum estimate =
        WindowedFourier.on(operator).bands(60).estimate(sample.x(), sample.y());

    CrossSpectrum truth = process.spectrum(estimate.frequencies());
    assertClose(estimate.psdX(), truth.psdX(), 0.1);
    assertClose(estimate.csd().real(), truth.csd().real(), 0.15);
    assertThat(truth.coherence()[10]).isCloseTo(0.49, within(1e-12));
  }

  @Test
  void processesThatCannotBeStationaryAreRefused() {
    Graph directed = randomGraph(8, true, 1);
    assertThatThrownBy(() -> StationaryProcess.on(directed.magneticLaplacian()))
        .extracting(Advised::text, STRING)
        .contains("OPERATOR");
    StationaryProcess process = StationaryProcess.on(directed.adjacency());
    Kernel shift = Kernel.polynomial(0, 1);
    assertThatThrownBy(() -> process.filters(shift, shift).sample(1, 1))
        .hasMessageContaining("normal");
    assertThatThrownBy(() -> process.correlation(1.1))
        .extracting(Advised::text, STRING)
        .contains("CORRELATION");
    assertThatThrownBy(() -> process.sample(0, 1))
        .extracting(Advised::text, STRING)
        .contains("REALIZATIONS");
  }
}

package io.github.graphspectra.theory;

import static io.github.graphspectra.testing.Fixtures.circulant;
import static org.junit.jupiter.api.Named.named;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.simulation.StationaryProcess;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Small operators with and without repeated eigenvalues, and two processes on each. */
final class Processes {
  static final int SIZE = 12;
  static final Kernel FIRST = Kernel.polynomial(1, -0.4);
  static final Kernel SECOND = Kernel.polynomial(0.5, 0.3, -0.1);

  private Processes() {}

  static Stream<Named<ShiftOperator>> symmetric() {
    return Stream.of(
        named("distinct eigenvalues", Graphs.sensor(SIZE, 1).laplacian()),
        named("pairs", Graphs.ring(SIZE).laplacian()),
        named(
            "star",
            Graphs.stochasticBlock(new int[] {1, SIZE - 1}, 0, 1, 1).normalizedLaplacian()));
  }

  static Stream<Named<ShiftOperator>> normal() {
    return Stream.concat(
        symmetric(), Stream.of(named("circulant", circulant(SIZE, 1, 7).adjacency())));
  }

  static StationaryProcess process(ShiftOperator operator) {
    return StationaryProcess.on(operator).filters(FIRST, SECOND);
  }
}

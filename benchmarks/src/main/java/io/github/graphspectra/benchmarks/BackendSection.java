package io.github.graphspectra.benchmarks;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.benchmarks.jmh.DenseBenchmark;
import io.github.graphspectra.benchmarks.jmh.Figure;
import io.github.graphspectra.benchmarks.jmh.Measurement;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import java.util.List;

/** Every backend on every graph: its own two operations, and each estimator end to end. */
final class BackendSection {
  /** A call that is expected to take this long needs no warm-up. */
  private static final double SLOW_SECONDS = 1;

  /** Beside one decomposition, the robust fit costs about this many N x N products. */
  private static final double ROBUST_PRODUCTS = 45;

  private final BenchmarkOptions settings;
  private final TimingTable table =
      new TimingTable(
              "Backends, in milliseconds. A call expected to take longer than --limit is left out, and one that fails gets a dash. The windowed GFT by Chebyshev uses no backend.",
              "Graph",
              "Nodes",
              "Backend",
              "Eigen",
              "Residual",
              "Orthogonality",
              "Product",
              "Periodogram",
              "Windowed",
              "Robust",
              "WGFT exact",
              "WGFT Chebyshev",
              "Compare")
          .charting(List.of("Eigen", "Product", "Robust", "Compare"), "Backend");

  BackendSection(BenchmarkOptions settings) {
    this.settings = settings;
  }

  TimingTable measure() {
    for (GraphSource graph : settings.graphs()) {
      int nodes = graph.load().nodeCount();
      Measurement chebyshev =
          trial("wgftChebyshev", graph, LinearAlgebra.preferred().backendName())
              .warm(2 * settings.rounds());
      settings.backends().forEach(backend -> addRow(graph, nodes, backend, chebyshev));
    }
    return table;
  }

  private void addRow(GraphSource graph, int nodes, String backend, Measurement chebyshev) {
    LinearAlgebra algebra = LinearAlgebra.named(backend);
    double guess = algebra.eigenSeconds(nodes) - algebra.eigenSeconds(0);
    Call eigen = call("eigen", graph, backend, guess);
    double decomposing = eigen.seconds();
    Call product = call("product", graph, backend, decomposing / 3);
    double fitting = decomposing + ROBUST_PRODUCTS * product.seconds();
    table.add(
        graph.label(),
        nodes,
        backend,
        eigen.cell(),
        eigen.measured().get(Figure.RESIDUAL),
        eigen.measured().get(Figure.ORTHOGONALITY),
        product.cell(),
        call("periodogram", graph, backend, decomposing).cell(),
        call("windowed", graph, backend, decomposing).cell(),
        call("robust", graph, backend, fitting).cell(),
        call("wgftExact", graph, backend, decomposing).cell(),
        1e3 * chebyshev.seconds(),
        call("compare", graph, backend, 0).cell());
  }

  static Trial trial(String method, GraphSource graph, String backend) {
    return new Trial(DenseBenchmark.class, method)
        .with("graph", graph.text())
        .with("backend", backend);
  }

  /** A call's measurement and its cell, with the seconds that it took or else would have. */
  private record Call(Measurement measured, Object cell, double seconds) {}

  private Call call(String method, GraphSource graph, String backend, double expected) {
    if (expected > settings.limit()) {
      return new Call(Measurement.NONE, "over " + Math.round(settings.limit()) + " s", expected);
    }
    Trial trial = trial(method, graph, backend);
    Measurement measured =
        expected < SLOW_SECONDS
            ? trial.warm(settings.rounds())
            : trial.cold(expected < 10 * SLOW_SECONDS ? settings.rounds() : 1);
    double seconds = measured.seconds();
    return new Call(measured, 1e3 * seconds, Double.isNaN(seconds) ? expected : seconds);
  }
}

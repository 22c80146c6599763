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

  /** The robust fit is expected to cost about this many decompositions. */
  private static final double ROBUST_COST = 10;

  private final BenchmarkOptions settings;

  BackendSection(BenchmarkOptions settings) {
    this.settings = settings;
  }

  MarkdownTable measure() {
    MarkdownTable table =
        new MarkdownTable(
            "Backends, in milliseconds. A dash: over --limit, or failed. The Chebyshev solver uses no backend.",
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
            "WGFT Chebyshev");
    List<String> backends = settings.backends();
    for (GraphSource graph : settings.graphs()) {
      int nodes = graph.load().nodeCount();
      Measurement chebyshev =
          trial("wgftChebyshev", graph, LinearAlgebra.preferred().backendName())
              .warm(2 * settings.rounds());
      for (String backend : backends) {
        double expected = LinearAlgebra.named(backend).eigenSeconds(nodes);
        double work = expected - LinearAlgebra.named(backend).eigenSeconds(0);
        Measurement eigen = time("eigen", graph, backend, work);
        table.add(
            graph.label(),
            nodes,
            backend,
            1e3 * eigen.seconds(),
            eigen.get(Figure.RESIDUAL),
            eigen.get(Figure.ORTHOGONALITY),
            1e3 * time("product", graph, backend, work).seconds(),
            1e3 * time("periodogram", graph, backend, work).seconds(),
            1e3 * time("windowed", graph, backend, work).seconds(),
            1e3 * time("robust", graph, backend, ROBUST_COST * work).seconds(),
            1e3 * time("wgftExact", graph, backend, work).seconds(),
            1e3 * chebyshev.seconds());
      }
    }
    return table;
  }

  static Trial trial(String method, GraphSource graph, String backend) {
    return new Trial(DenseBenchmark.class, method)
        .with("graph", graph.text())
        .with("backend", backend);
  }

  private Measurement time(String method, GraphSource graph, String backend, double expected) {
    if (expected > settings.limit()) {
      return Measurement.NONE;
    }
    Trial trial = trial(method, graph, backend);
    if (expected < SLOW_SECONDS) {
      return trial.warm(settings.rounds());
    }
    return trial.cold(expected < 10 * SLOW_SECONDS ? settings.rounds() : 1);
  }
}

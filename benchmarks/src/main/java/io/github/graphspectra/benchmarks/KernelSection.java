package io.github.graphspectra.benchmarks;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.benchmarks.jmh.KernelBenchmark;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.internal.chebyshev.FloatPanel;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;

/** The backends against the built-in loops, on the operations that dominate large graphs. */
final class KernelSection {
  /** Enough steps that filling the panel hardly counts. A library's steps take far longer. */
  private static final int BUILT_IN_STEPS = 64;

  private static final int BACKEND_STEPS = 4;

  /** On a larger graph a call outlasts a round, and one round must do. */
  private static final int MOST_NODES_IN_ROUNDS = 100_000;

  private final BenchmarkOptions settings;
  private final TimingTable table =
      new TimingTable(
              "Kernels, in milliseconds: %s maps times %<s in floats, one step of the recurrence on %s vectors and one thread, and a sparse Cholesky factor in a given order. A dash is an operation that is not offered. Costs are multiples of the built-in time."
                  .formatted(KernelBenchmark.MAPS, FloatPanel.WIDTH),
              "Graph",
              "Nodes",
              "Backend",
              "Dense product",
              "Sparse product",
              "Product cost",
              "Factorization",
              "Factor cost")
          .charting(List.of("Dense product", "Sparse product", "Factorization"), "Backend");

  KernelSection(BenchmarkOptions settings) {
    this.settings = settings;
  }

  TimingTable measure() {
    List<String> standard =
        new ArrayList<>(List.of("minnesota", "sensor:" + Math.min(100_000, settings.nodes())));
    if (settings.typicalNodes() > 100_000) {
      standard.add("road:" + settings.typicalNodes());
    }
    settings.graphsOr(standard).forEach(graph -> new Rows(graph, graph.load().nodeCount()).add());
    return table;
  }

  /** The rows of one graph. */
  private final class Rows {
    private final GraphSource graph;
    private final int nodes;

    Rows(GraphSource graph, int nodes) {
      this.graph = graph;
      this.nodes = nodes;
    }

    void add() {
      double step = builtInStep(true);
      double factor = milliseconds(trial("factorization", KernelBenchmark.BUILT_IN));
      double scalarStep = builtInStep(false);
      double none = Double.NaN;
      table.add(graph.label(), nodes, "built-in", none, step, 1.0, factor, 1.0);
      table.add(
          graph.label(),
          nodes,
          "built-in, scalar",
          none,
          scalarStep,
          scalarStep / step,
          none,
          none);
      SparseMatrix identity = identity();
      for (String backend : settings.backends()) {
        LinearAlgebra algebra = LinearAlgebra.named(backend);
        double ownStep =
            algebra.sparseProduct(identity).isPresent()
                ? step(trial("sparseProduct", backend), BACKEND_STEPS)
                : none;
        double ownFactor =
            algebra.cholesky(identity).isPresent()
                ? milliseconds(trial("factorization", backend))
                : none;
        double dense = milliseconds(trial("denseProduct", backend));
        table.add(
            graph.label(),
            nodes,
            backend,
            dense,
            ownStep,
            ownStep / step,
            ownFactor,
            ownFactor / factor);
      }
    }

    /** Shows what a backend offers at this size, without a JVM to find out. */
    private SparseMatrix identity() {
      SparseMatrix.Builder identity = SparseMatrix.builder(nodes, nodes);
      for (int node = 0; node < nodes; node++) {
        identity.add(node, node, 1);
      }
      return identity.build();
    }

    private double builtInStep(boolean vector) {
      return step(
          trial("sparseProduct", KernelBenchmark.BUILT_IN)
              .withJvmOption("-Dgraphspectra.vector=" + vector),
          BUILT_IN_STEPS);
    }

    private double step(Trial trial, int steps) {
      return milliseconds(trial.with("count", steps)) / steps;
    }

    private double milliseconds(Trial trial) {
      return 1e3 * trial.warm(nodes > MOST_NODES_IN_ROUNDS ? 1 : settings.rounds()).seconds();
    }

    private Trial trial(String method, String backend) {
      return new Trial(KernelBenchmark.class, method)
          .with("graph", graph.text())
          .with("backend", backend);
    }
  }
}

package io.github.graphspectra.benchmarks;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.benchmarks.jmh.LoopsBenchmark;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.internal.chebyshev.Vectorization;
import java.util.List;

/** The vector loops against the scalar ones. */
final class LoopsSection {
  private static final int NODES = 100_000;
  private static final int PRODUCT_SIZE = 2000;

  private LoopsSection() {}

  static TimingTable measure(BenchmarkOptions settings) {
    TimingTable table =
        new TimingTable(
                "The sparse loops (%s), in seconds on one thread: %s steps, or a bank of seven kernels, on %s columns. A dense product reaches %s GFLOP/s a core."
                    .formatted(
                        Vectorization.describe(),
                        LoopsBenchmark.STEPS,
                        LoopsBenchmark.COLUMNS,
                        TimingTable.text(peakFlops() / 1e9)),
                "Graph",
                "Nodes",
                "Job",
                "Scalar",
                "Vector",
                "Ratio",
                "GFLOP/s")
            .charting(List.of("Ratio"), "Job");
    for (String kind : List.of("road", "sensor", "power-law")) {
      for (String job : List.of("recurrence", "filterBank")) {
        double scalar = seconds(kind, job, false, settings.rounds());
        double vector = seconds(kind, job, true, settings.rounds());
        double flops = job.equals("recurrence") ? operations(kind) / vector : Double.NaN;
        table.add(kind, NODES, job, scalar, vector, scalar / vector, flops / 1e9);
      }
    }
    return table;
  }

  /** The best backend's product stands for the peak of arithmetic. */
  private static double peakFlops() {
    GraphSource graph = new GraphSource("road:" + PRODUCT_SIZE);
    Trial product = BackendSection.trial("product", graph, LinearAlgebra.preferred().backendName());
    return 2
        * Math.pow(PRODUCT_SIZE, 3)
        / product.warm(3).seconds()
        / Runtime.getRuntime().availableProcessors();
  }

  /** A step takes two operations for each entry, and eight more for a row with its dot products. */
  private static double operations(String kind) {
    double entries = new GraphSource(kind + ":" + NODES).load().weights().entryCount();
    return (2 * entries + 8 * NODES) * LoopsBenchmark.STEPS * LoopsBenchmark.COLUMNS;
  }

  static double seconds(String kind, String job, boolean vector, int rounds) {
    return new Trial(LoopsBenchmark.class, job)
        .with("graph", kind + ":" + NODES)
        .withJvmOption("-Dgraphspectra.vector=" + vector)
        .warm(rounds)
        .seconds();
  }
}

package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.jmh.LoopsBenchmark;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.internal.chebyshev.Vectorization;
import java.util.List;

/** The vector loops against the scalar ones. */
final class LoopsSection {
  private static final int NODES = 100_000;

  private LoopsSection() {}

  static MarkdownTable measure(BenchmarkOptions settings) {
    MarkdownTable table =
        new MarkdownTable(
            "The sparse loops (%s), in seconds on one thread: %s steps, or a bank of seven kernels, on %s columns."
                .formatted(Vectorization.describe(), LoopsBenchmark.STEPS, LoopsBenchmark.COLUMNS),
            "Graph",
            "Nodes",
            "Job",
            "Scalar",
            "Vector",
            "Ratio");
    for (String kind : List.of("road", "sensor", "power-law")) {
      for (String job : List.of("recurrence", "filterBank")) {
        double scalar = seconds(kind, job, false, settings.rounds());
        double vector = seconds(kind, job, true, settings.rounds());
        table.add(kind, NODES, job, scalar, vector, scalar / vector);
      }
    }
    return table;
  }

  private static double seconds(String kind, String job, boolean vector, int rounds) {
    return new Trial(LoopsBenchmark.class, job)
        .with("graph", kind + ":" + NODES)
        .withJvmOption("-Dgraphspectra.vector=" + vector)
        .warm(rounds)
        .seconds();
  }
}

package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.workload.Tissue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * All pairs on two executors of one core, against two threads. A quick run has a tenth of the
 * cells.
 */
final class SparkSection {
  private static final int GENES = 2000;

  private SparkSection() {}

  static TimingTable measure(BenchmarkOptions settings, Path scratch)
      throws IOException, InterruptedException {
    int cells = settings.typicalNodes() / 10;
    Path file = new Tissue(cells).writeGenes(GENES, scratch.resolve("genes.h5ad"));
    Function<String, Command> compare =
        where ->
            new Command(
                settings.launcher(),
                "compare",
                "--coordinates=" + file,
                "--maps=" + file,
                "--top=1000",
                where);
    // This builds the Spark module, outside the timings.
    new Command(settings.launcher(), "compare", "--spark=local", "--help").run();
    double alone = compare.apply("--threads=2").median(settings.rounds()).seconds();
    Targets targets = Targets.titled("Spark on one machine. Times are in seconds.");
    for (int gigabytes : List.of(4, 1)) {
      targets.atMost(
          1.6,
          "All pairs of %s genes on %s cells: two executors of %s GB / two threads"
              .formatted(GENES, cells, gigabytes),
          compare
              .apply("--spark=local-cluster[2,1,%s]".formatted(1024 * gigabytes))
              .median(settings.rounds())
              .seconds(),
          alone);
    }
    return targets.table();
  }
}

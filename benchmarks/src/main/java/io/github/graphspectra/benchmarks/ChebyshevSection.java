package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.jmh.BandwidthBenchmark;
import io.github.graphspectra.benchmarks.jmh.ChebyshevBenchmark;
import io.github.graphspectra.benchmarks.jmh.Figure;
import io.github.graphspectra.benchmarks.jmh.Measurement;
import io.github.graphspectra.benchmarks.jmh.Trial;
import java.util.List;

/** The Chebyshev solver by size, then by threads, bands and realizations, on two kinds of graph. */
final class ChebyshevSection {
  private static final int BANDS = 20;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final BenchmarkOptions settings;
  private final TimingTable table;

  ChebyshevSection(BenchmarkOptions settings) {
    this.settings = settings;
    double seconds = new Trial(BandwidthBenchmark.class, "stream").warm(3).seconds();
    table =
        new TimingTable(
                "The Chebyshev solver. This machine's memory moves %s GB/s on %s threads. Growth is over a tenth of the nodes."
                    .formatted(TimingTable.text(BandwidthBenchmark.BYTES / seconds / 1e9), CORES),
                "Graph",
                "Nodes",
                "Threads",
                "Bands",
                "Realizations",
                "Seconds",
                "Peak heap, MB",
                "GB/s",
                "Time growth",
                "Heap growth")
            .charting(List.of("Seconds", "GB/s"), "Nodes", "Threads", "Bands", "Realizations");
  }

  private record Case(String kind, int nodes, int threads, int bands, int realizations) {}

  TimingTable measure() {
    for (String kind : List.of("road", "power-law")) {
      Measurement smaller = Measurement.NONE;
      for (long nodes = 10_000; nodes <= settings.nodes(); nodes *= 10) {
        smaller = add(new Case(kind, (int) nodes, CORES, BANDS, 1), smaller);
      }
      int nodes = settings.typicalNodes();
      for (int threads = 1; threads < CORES; threads *= 2) {
        add(new Case(kind, nodes, threads, BANDS, 1), Measurement.NONE);
      }
      add(new Case(kind, nodes, CORES, 2 * BANDS, 1), Measurement.NONE);
      add(new Case(kind, nodes, CORES, BANDS, 8), Measurement.NONE);
    }
    return table;
  }

  private Measurement add(Case job, Measurement smaller) {
    Measurement result =
        new Trial(ChebyshevBenchmark.class, "moments")
            .with("graph", job.kind() + ":" + job.nodes())
            .with("threads", job.threads())
            .with("bands", job.bands())
            .with("realizations", job.realizations())
            .cold(job.nodes() > settings.typicalNodes() ? 1 : settings.rounds());
    table.add(
        job.kind(),
        job.nodes(),
        job.threads(),
        job.bands(),
        job.realizations(),
        result.seconds(),
        result.get(Figure.PEAK_HEAP) / 1e6,
        result.get(Figure.BYTES_PER_SECOND) / 1e9,
        result.seconds() / smaller.seconds(),
        result.get(Figure.PEAK_HEAP) / smaller.get(Figure.PEAK_HEAP));
    return result;
  }
}

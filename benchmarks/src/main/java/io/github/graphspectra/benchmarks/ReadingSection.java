package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.jmh.Figure;
import io.github.graphspectra.benchmarks.jmh.Measurement;
import io.github.graphspectra.benchmarks.jmh.ReadingBenchmark;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.InputFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Reading a road graph and two signals, at two sizes a factor of ten apart. */
final class ReadingSection {
  private ReadingSection() {}

  static TimingTable measure(BenchmarkOptions settings, Path scratch) throws IOException {
    TimingTable table =
        new TimingTable(
            "Reading an edge list and two signal files.",
            "Nodes",
            "Files, MB",
            "Seconds",
            "MB/s",
            "Peak heap, MB");
    for (int nodes : new int[] {settings.typicalNodes() / 10, settings.typicalNodes()}) {
      InputFiles files = InputFiles.write(new GraphSource("road:" + nodes).load(), scratch);
      Measurement result = trial(files).cold(settings.rounds());
      double megabytes = files.bytes() / 1e6;
      table.add(
          nodes,
          megabytes,
          result.seconds(),
          megabytes / result.seconds(),
          result.get(Figure.PEAK_HEAP) / 1e6);
    }
    return table;
  }

  static Trial trial(InputFiles files) {
    return new Trial(ReadingBenchmark.class, "read").with("folder", files.folder());
  }
}

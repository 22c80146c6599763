package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.jmh.Figure;
import io.github.graphspectra.benchmarks.jmh.Measurement;
import io.github.graphspectra.benchmarks.jmh.MethodBenchmark;
import io.github.graphspectra.benchmarks.jmh.Trial;
import java.util.List;

/** How {@code compare} and {@code lags} grow with ten times the nodes or columns. */
final class GrowthSection {
  private final BenchmarkOptions settings;
  private final TimingTable table =
      new TimingTable(
              "Growth of compare (maps, at %s scales) and lags (steps), on road graphs. Growth is over the method's first row."
                  .formatted(MethodBenchmark.SCALES),
              "Method",
              "Nodes",
              "Maps or steps",
              "Seconds",
              "Peak heap, MB",
              "Time growth",
              "Heap growth")
          .charting(List.of("Seconds", "Peak heap, MB"), "Nodes", "Maps or steps");

  GrowthSection(BenchmarkOptions settings) {
    this.settings = settings;
  }

  TimingTable measure() {
    addTenfold("compare", settings.typicalNodes() / 10, 2);
    addTenfold("lags", settings.typicalNodes() / 100, 200);
    return table;
  }

  private void addTenfold(String method, int nodes, int columns) {
    Measurement first = add(method, nodes, columns, Measurement.NONE);
    add(method, 10 * nodes, columns, first);
    add(method, nodes, 10 * columns, first);
  }

  private Measurement add(String method, int nodes, int columns, Measurement first) {
    Measurement result =
        new Trial(MethodBenchmark.class, method)
            .with("graph", "road:" + nodes)
            .with("columns", columns)
            .cold(1);
    table.add(
        method,
        nodes,
        columns,
        result.seconds(),
        result.get(Figure.PEAK_HEAP) / 1e6,
        result.seconds() / first.seconds(),
        result.get(Figure.PEAK_HEAP) / first.get(Figure.PEAK_HEAP));
    return result;
  }
}

package io.github.graphspectra.benchmarks;

import io.github.graphspectra.backend.BackendStatus;
import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.dataset.Datasets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the benchmark command, with the defaults of the quick and the full setting. */
final class BenchmarkOptions {
  @Option(names = "--full", description = "Larger graphs and more rounds. The default is quick.")
  private boolean full;

  @Option(
      names = "--graph",
      paramLabel = "GRAPH",
      description =
          "For 'backends' and 'kernels': a graph file, karate, minnesota, sensor:N, road:N or power-law:N. Repeatable.")
  private List<String> graphs = new ArrayList<>();

  @Option(names = "--backend", paramLabel = "NAME", description = "Only this backend. Repeatable.")
  private List<String> backends = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "For 'backends': leave out calls expected to take longer (3; full 600).")
  private @Nullable Double limit;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "The size of the largest sparse graph (100000; full 10000000).")
  private @Nullable Integer nodes;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Timings for each median (1; full 3).")
  private @Nullable Integer rounds;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where minnesota.mat is, if not in the cache.")
  private @Nullable Path data;

  @Option(
      names = "--baseline",
      paramLabel = "SCRIPT",
      description = "A script to run in place of scipy_spectrum.py, with its arguments and output.")
  private @Nullable Path baseline;

  @Option(
      names = "--compare-baseline",
      paramLabel = "SCRIPT",
      description = "The same for scipy_compare.py.")
  private @Nullable Path compareBaseline;

  @Option(
      names = "--release",
      paramLabel = "LAUNCHER",
      description = "For 'genome': the launcher of an earlier release, to time beside this one.")
  private @Nullable Path release;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Where results.json and results.html go (benchmarks/target).")
  private @Nullable Path outDir;

  @Option(names = "--checkout", hidden = true)
  private Path checkout = Path.of("");

  boolean isFull() {
    return full;
  }

  List<GraphSource> graphs() {
    List<String> standard =
        full
            ? List.of("karate", "sensor:400", "sensor:1000", "minnesota")
            : List.of("karate", "sensor:400", "minnesota");
    return graphsOr(standard);
  }

  /** Returns the graphs that were asked for, else these. */
  List<GraphSource> graphsOr(List<String> standard) {
    return (graphs.isEmpty() ? standard : graphs)
        .stream()
            .map(name -> name.equals("minnesota") ? minnesota() : new GraphSource(name))
            .toList();
  }

  GraphSource minnesota() {
    return GraphSource.minnesota(data == null ? Datasets.inCache() : Datasets.in(data));
  }

  /** Returns the names that were asked for, else those of all backends that load. */
  List<String> backends() {
    if (!backends.isEmpty()) {
      return backends.stream().map(name -> LinearAlgebra.named(name).backendName()).toList();
    }
    return Backends.statuses().stream()
        .filter(s -> s.failure().isEmpty())
        .map(BackendStatus::name)
        .toList();
  }

  double limit() {
    return limit != null ? limit : full ? 600 : 3;
  }

  int nodes() {
    return Math.max(10_000, nodes != null ? nodes : full ? 10_000_000 : 100_000);
  }

  /** Returns the size for all but the series by size: a million nodes, if that is allowed. */
  int typicalNodes() {
    return Math.min(nodes(), 1_000_000);
  }

  int rounds() {
    return Math.max(1, rounds != null ? rounds : full ? 3 : 1);
  }

  Path baseline() {
    return baseline != null ? baseline : checkout.resolve("benchmarks/scipy_spectrum.py");
  }

  Path compareBaseline() {
    return compareBaseline != null
        ? compareBaseline
        : checkout.resolve("benchmarks/scipy_compare.py");
  }

  Optional<Path> release() {
    return Optional.ofNullable(release).map(Path::toAbsolutePath);
  }

  Path outDir() {
    return outDir != null ? outDir : checkout.resolve("benchmarks/target");
  }

  Path launcher() {
    return checkout.resolve("graphspectra").toAbsolutePath();
  }
}

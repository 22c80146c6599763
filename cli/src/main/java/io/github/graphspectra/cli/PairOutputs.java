package io.github.graphspectra.cli;

import io.github.graphspectra.cli.cluster.Cluster;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReportOption;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.output.internal.ComparisonRows;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The tables and the report of {@code compare}, of which a cluster writes those in Parquet. */
final class PairOutputs {
  /** About 4 GB of CSV. */
  private static final long MOST_LOCAL_ROWS = 100_000_000;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ReportOption report = new ReportOption();

  @Option(
      names = "--by-scale",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each pair's correlation and test at each scale.")
  private @Nullable Path byScaleFile;

  @Option(
      names = "--by-sample",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each sample's own correlations, overall and at each scale.")
  private @Nullable Path bySampleFile;

  @Option(
      names = "--local",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each pair's correlation around each node, at each scale.")
  private @Nullable Path localFile;

  private final Map<ComparisonRows, Path> inParquet = new EnumMap<>(ComparisonRows.class);

  /** Refuses, before any work, an output that cannot be written. */
  void check(CommonOptions common, boolean hasSamples, Optional<Cluster> cluster) {
    if (!isParquet(ComparisonRows.PAIRS, "--out", common, cluster)) {
      output.check(common.outputs());
    } else {
      common.given().refuse("cannot go with a table in Parquet; leave it out", "--format");
    }
    if (!isParquet(ComparisonRows.BY_SCALE, "--by-scale", common, cluster)) {
      common.outputs().checkTable("--by-scale");
    }
    if (!isParquet(ComparisonRows.BY_SAMPLE, "--by-sample", common, cluster)) {
      common.outputs().checkTable("--by-sample");
    }
    common.outputs().checkTable("--local");
    common.outputs().checkPage("--report");
    if (hasSamples) {
      common
          .given()
          .refuse("cannot go with --samples; compare one sample alone for its own", "--local");
    } else if (bySampleFile != null) {
      throw new UsageException(
          "--by-sample needs samples; name their column with --samples FILE#COLUMN");
    }
  }

  private boolean isParquet(
      ComparisonRows table, String option, CommonOptions common, Optional<Cluster> cluster) {
    Optional<Path> folder = common.outputs().parquet(option);
    if (folder.isPresent()) {
      cluster
          .orElseThrow(
              () ->
                  new UsageException(
                      "Cannot write %s: end its name in .csv or .json, or add --spark for Parquet"
                          .formatted(folder.get())))
          .requireWritable(folder.get());
      inParquet.put(table, folder.get());
    }
    return folder.isPresent();
  }

  /** Returns whether this process writes a table, and so needs all its pairs. */
  boolean needsAllPairs() {
    return !inParquet.containsKey(ComparisonRows.PAIRS)
        || (byScaleFile != null && !inParquet.containsKey(ComparisonRows.BY_SCALE))
        || (bySampleFile != null && !inParquet.containsKey(ComparisonRows.BY_SAMPLE))
        || localFile != null;
  }

  void checkSizeOfLocal(MapInputs inputs, @Nullable Integer top) {
    long maps = inputs.maps().count();
    long all =
        inputs
            .with()
            .map(others -> maps * others.count())
            .orElse(inputs.pairs().isEmpty() ? maps * (maps - 1) / 2 : inputs.pairs().size());
    long pairs = top == null ? all : Math.min(all, top);
    if (localFile != null
        && pairs > 1
        && (double) pairs * inputs.graph().nodeCount() > MOST_LOCAL_ROWS / 8.0) {
      throw new UsageException(
          "--local would write a row for each scale of %s at %s; keep fewer pairs with --top or --pairs"
              .formatted(
                  Wording.count(pairs, "pair"), Wording.count(inputs.graph().nodeCount(), "node")));
    }
  }

  /** Writes them all, and the table of pairs last. */
  void write(MapJob job, ComparisonResult result, Optional<Cluster> cluster, Terminal terminal) {
    BiConsumer<ComparisonRows, Runnable> save =
        (table, plainly) -> {
          Path folder = inParquet.get(table);
          if (folder == null) {
            plainly.run();
          } else {
            cluster.orElseThrow().write(table, result, folder);
            terminal.note("Wrote " + folder);
          }
        };
    save.accept(
        ComparisonRows.BY_SCALE, () -> job.save(byScaleFile, () -> ResultTable.byScale(result)));
    save.accept(
        ComparisonRows.BY_SAMPLE, () -> job.save(bySampleFile, () -> ResultTable.bySample(result)));
    job.save(localFile, () -> ResultTable.byNode(result));
    job.report(report, graph -> Report.of(graph, result));
    save.accept(ComparisonRows.PAIRS, () -> output.write(ResultTable.of(result), terminal));
  }
}

package io.github.graphspectra.spark.internal.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.cli.cluster.Cluster;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.internal.ComparisonRows;
import io.github.graphspectra.spark.internal.run.MapFeed;
import io.github.graphspectra.spark.internal.run.SparkRunner;
import io.github.graphspectra.spark.internal.table.FileFeed;
import io.github.graphspectra.spark.internal.table.PairTables;
import io.github.graphspectra.spark.internal.table.ParquetFolder;
import io.github.graphspectra.spark.internal.transport.Jobs;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Runs the command line's comparison on Spark, in a context of its own unless one is active. */
final class SparkCluster implements Cluster {
  private static final int PATIENCE_SECONDS = 60;

  private record Started(Jobs jobs, SparkRunner runner, boolean ownsContext) {}

  private final String master;
  private final Consumer<Notice> warnings;
  private @Nullable Started started;
  private @Nullable PairTables tables;

  SparkCluster(String master, Consumer<Notice> warnings) {
    this.master = master;
    this.warnings = warnings;
  }

  @Override
  public void requireWritable(Path folder) {
    new ParquetFolder(folder).requireWritable();
  }

  @Override
  public Comparison start(Comparison comparison, MapInputs inputs, boolean keepsAllPairs) {
    ProgressListener progress = comparison.operator().progress();
    progress.progressed("Starting Spark", 0, 1);
    boolean ownsContext = SparkContext$.MODULE$.getActive().isEmpty();
    JavaSparkContext context = connect();
    warnOfALongWait(context.sc());
    Jobs jobs = new Jobs(context, progress);
    SparkRunner runner =
        new SparkRunner(
            jobs, feed(inputs.maps()), feed(inputs.with().orElse(inputs.maps())), keepsAllPairs);
    started = new Started(jobs, runner, ownsContext);
    return comparison.runBy(runner);
  }

  private static MapFeed feed(Maps maps) {
    return new FileFeed(maps.source().orElseThrow());
  }

  private JavaSparkContext connect() {
    SparkConf settings = SparkSettings.of(master);
    try {
      return new JavaSparkContext(SparkContext.getOrCreate(settings));
    } catch (Exception failure) {
      throw new InputException(
          Notice.of(
              "Spark did not start on %s: %s"
                  .formatted(
                      Wording.quote(master),
                      String.valueOf(failure.getMessage()).lines().findFirst().orElse("")),
              Remedy.of("check the master's address and Spark's settings")),
          failure);
    }
  }

  /** Spark waits for ever where no worker is as large as an executor. */
  private void warnOfALongWait(SparkContext context) {
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (!context.isLocal()
                  && !context.isStopped()
                  && context.getExecutorMemoryStatus().size() < 2) {
                warnings.accept(
                    Notice.of(
                        "The cluster has given no executor in a minute.",
                        Remedy.of("wait, if it is busy"),
                        Remedy.of("ask for no more cores and memory than its workers have"),
                        Remedy.of("see in their logs why executors do not start")));
              }
            });
  }

  @Override
  public String describe() {
    Started run = Objects.requireNonNull(started);
    return run.jobs.context().master() + ", " + run.runner.describe();
  }

  @Override
  public void write(ComparisonRows table, ComparisonResult result, Path folder) {
    Started run = Objects.requireNonNull(started);
    Dataset<Row> rows =
        run.jobs.whileRunning(
            () -> {
              if (tables == null) {
                tables = new PairTables(run.jobs, run.runner.parts(), result);
              }
              return tables.of(table, SparkSession.builder().getOrCreate());
            });
    new ParquetFolder(folder).write(run.jobs, rows);
  }

  @Override
  public void close() {
    if (started != null) {
      if (started.ownsContext) {
        started.jobs.context().stop();
      } else {
        started.jobs.close();
      }
    }
  }
}

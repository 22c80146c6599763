package io.github.graphspectra.cli.cluster;

import io.github.graphspectra.Notice;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.internal.ComparisonRows;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs one {@code compare} on a cluster. */
public interface Cluster extends AutoCloseable {
  /** The service that the Spark module provides. */
  interface Provider {
    /**
     * Returns the cluster of a master, and connects to nothing yet.
     *
     * @param debug whether the cluster's own log is shown
     * @param warnings hears of a long wait
     */
    Cluster of(String master, boolean debug, Consumer<Notice> warnings);
  }

  /** Refuses a folder that cannot take a table as Parquet. */
  void requireWritable(Path folder);

  /**
   * Connects, and returns the comparison with its pairs tested there.
   *
   * @param inputs read with their maps deferred
   * @param keepsAllPairs whether the result must hold every pair, unless a top is set
   */
  Comparison start(Comparison comparison, MapInputs inputs, boolean keepsAllPairs);

  /** Returns what the executors have worked with, for the summary. */
  String describe();

  /** Has the executors write a table of that comparison as Parquet, whole or not at all. */
  void write(ComparisonRows table, ComparisonResult result, Path folder);

  @Override
  void close();
}

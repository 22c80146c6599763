package io.github.graphspectra.spark;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.output.internal.ComparisonRows;
import io.github.graphspectra.spark.internal.run.SparkRunner;
import io.github.graphspectra.spark.internal.table.PairTables;
import io.github.graphspectra.spark.internal.transport.Jobs;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The pairs of a {@link SparkComparison}, which stay on the executors until this is closed. The
 * tables have the columns of {@link ResultTable}, with null for an empty cell, and no order. They
 * hold all pairs, unless the comparison keeps only the top.
 */
public final class SparkResult implements AutoCloseable {
  private final Jobs jobs;
  private final SparkSession session;
  private final ComparisonResult strongest;
  private final PairTables tables;
  private final String executors;

  SparkResult(Jobs jobs, SparkSession session, SparkRunner runner, ComparisonResult strongest) {
    this.jobs = jobs;
    this.session = session;
    this.strongest = strongest;
    tables = new PairTables(jobs, runner.parts(), strongest);
    executors = runner.describe();
  }

  /** Returns a row for each pair. */
  public Dataset<Row> pairs() {
    return tables.of(ComparisonRows.PAIRS, session);
  }

  /** Returns a row for each pair and scale. */
  public Dataset<Row> byScale() {
    return tables.of(ComparisonRows.BY_SCALE, session);
  }

  /**
   * Returns each sample's own correlations.
   *
   * @throws InputException if the comparison has no samples
   */
  public Dataset<Row> bySample() {
    return tables.of(ComparisonRows.BY_SAMPLE, session);
  }

  /**
   * Returns the findings and doubts of all pairs, with the comparison's top pairs or else the
   * strongest 10,000. A report can be made from it.
   */
  public ComparisonResult strongest() {
    return strongest;
  }

  /** Returns how many executors have worked, and with which backend and loops. */
  public String executors() {
    return executors;
  }

  /**
   * Frees the pairs and the broadcasts, so the tables can no longer be read. Spark itself removes
   * the shuffled features, once this result is garbage.
   */
  @Override
  public void close() {
    jobs.close();
  }
}

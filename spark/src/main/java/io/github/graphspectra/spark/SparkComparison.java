package io.github.graphspectra.spark;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.spark.internal.run.SparkRunner;
import io.github.graphspectra.spark.internal.table.MapRows;
import io.github.graphspectra.spark.internal.transport.Jobs;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a {@link Comparison} on Apache Spark: maps come as a dataset, and pairs return as one.
 *
 * <pre>{@code
 * try (SparkResult result = SparkComparison.of(Comparison.on(places)).among(genes)) {
 *   result.pairs().where("q_value < 0.05").write().parquet("pairs.parquet");
 * }
 * }</pre>
 *
 * <p>Each row is a map. Its column {@code name} is text, and {@code values} is an array of numbers
 * in the order of the graph's nodes. A sparse map also lists in {@code nodes} where its values lie,
 * counted from 0. The dataset is read several times, and must give the same rows each time.
 *
 * <p>The driver models the graph. The executors filter each map once, and test tiles of pairs or
 * whole samples. The results are those of one machine, to single precision. An interrupt cancels
 * the jobs, and bad input is an {@link InputException} wherever it is found.
 */
public final class SparkComparison {
  private final Comparison comparison;

  private SparkComparison(Comparison comparison) {
    this.comparison = comparison;
  }

  /** Takes the graph and every setting from a comparison. */
  public static SparkComparison of(Comparison comparison) {
    return new SparkComparison(comparison);
  }

  /** Compares every two of some maps. */
  public SparkResult among(Dataset<Row> maps) {
    return run(List.of(maps), (onSpark, sets) -> onSpark.among(sets.get(0)));
  }

  /** Compares each of some maps with each of some others, but not a map with itself. */
  public SparkResult between(Dataset<Row> maps, Dataset<Row> others) {
    return run(List.of(maps, others), (onSpark, sets) -> onSpark.between(sets.get(0), sets.get(1)));
  }

  /** Compares the listed pairs of maps, each given by their names. */
  public SparkResult pairs(Dataset<Row> maps, List<Map.Entry<String, String>> pairs) {
    return run(List.of(maps), (onSpark, sets) -> onSpark.pairs(sets.get(0), pairs));
  }

  private SparkResult run(
      List<Dataset<Row>> datasets, BiFunction<Comparison, List<Maps>, ComparisonResult> compare) {
    SparkSession session = datasets.get(0).sparkSession();
    ShiftOperator operator = comparison.operator();
    Jobs jobs = new Jobs(new JavaSparkContext(session.sparkContext()), operator.progress());
    try {
      List<MapRows> sets =
          datasets.stream().map(maps -> new MapRows(jobs, maps, operator.size())).toList();
      SparkRunner runner = new SparkRunner(jobs, sets.get(0), sets.get(sets.size() - 1), false);
      ComparisonResult strongest =
          compare.apply(
              comparison.runBy(runner),
              sets.stream().map(set -> Maps.storedIn(set, List.of())).toList());
      return new SparkResult(jobs, session, runner, strongest);
    } catch (RuntimeException failure) {
      jobs.close();
      throw failure;
    }
  }
}

package io.github.graphspectra.cli.option;

import io.github.graphspectra.GraphSpectra;
import io.github.graphspectra.cli.cluster.Cluster;
import io.github.graphspectra.cli.terminal.UsageException;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether a comparison runs on Apache Spark. */
public final class SparkOption {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = Order.METHOD,
      description =
          "Run on Apache Spark, as in local[2] or spark://HOST:7077. A table whose name ends in .parquet is then written by the executors.")
  private @Nullable String master;

  /** Returns the master that the option names, or else the one that spark-submit was given. */
  private Optional<String> master() {
    return Optional.ofNullable(master)
        .or(
            () ->
                Optional.ofNullable(System.getProperty("spark.master"))
                    .filter(any -> Boolean.getBoolean("SPARK_SUBMIT")));
  }

  /** Returns the Spark module if there is a master, or says what to install. */
  public Optional<Cluster> cluster(CommonOptions common) {
    return master()
        .map(
            name ->
                provider()
                    .orElseThrow(SparkOption::notInstalled)
                    .of(name, common.debug(), common.terminal()::warn));
  }

  private static Optional<Cluster.Provider> provider() {
    try {
      Class.forName("org.apache.spark.SparkConf", false, SparkOption.class.getClassLoader());
    } catch (ClassNotFoundException noSpark) {
      return Optional.empty();
    }
    return ServiceLoader.load(Cluster.Provider.class).findFirst();
  }

  private static UsageException notInstalled() {
    return new UsageException(
        "--spark needs Apache Spark 4 and our Spark module. Unpack Spark and set SPARK_HOME to its folder. Then put graphspectra-spark-%s-all.jar into a folder named spark, beside this installation's lib. See docs/spark.md, also for Windows"
            .formatted(GraphSpectra.version()));
  }
}

package io.github.graphspectra.spark.internal.cli;

import io.github.graphspectra.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.util.Utils;

/** Spark's settings for the command line. What the user has set comes before ours. */
final class SparkSettings {
  private static final String LOOPBACK = InetAddress.getLoopbackAddress().getHostAddress();
  private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC\\b");
  private static final Pattern LOCAL_CLUSTER =
      Pattern.compile("local-cluster\\[.*,\\s*(\\d+)\\s*]");

  private SparkSettings() {}

  static SparkConf of(String master) {
    SparkConf settings = new SparkConf();
    defaults()
        .forEach((key, value) -> settings.setIfMissing(key.toString(), value.toString().strip()));
    settings
        .setMaster(master)
        .setIfMissing("spark.app.name", "GraphSpectra")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // A tile's maps lie on many executors, so waiting for one of them gains nothing.
        .setIfMissing("spark.locality.wait", "0")
        // With few partitions, the default would write the features twice.
        .setIfMissing("spark.shuffle.sort.bypassMergeThreshold", "0")
        // The runner refuses more pairs than the driver can hold.
        .setIfMissing("spark.driver.maxResultSize", "0")
        // The names of groups become those of columns.
        .setIfMissing("spark.sql.caseSensitive", "true")
        .setIfMissing(
            "spark.executorEnv.OPENBLAS_NUM_THREADS", settings.get("spark.task.cpus", "1"))
        .set(JAVA_OPTIONS, javaOptions(settings));
    if (master.startsWith("local")) {
      // The master and the workers of a local cluster heed no setting.
      Utils.setCustomHostname(LOOPBACK);
      settings
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.executorEnv.SPARK_LOCAL_IP", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (master.matches("local(\\[.*)?")) {
      // A task that runs out of memory would else end this process, without a word.
      settings.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    } else if (!Boolean.getBoolean("SPARK_SUBMIT")) {
      settings.set("spark.jars", jars(settings.get("spark.jars", "")));
    }
    Matcher workers = LOCAL_CLUSTER.matcher(master);
    if (workers.matches()) {
      // As on any other cluster, executors on one host then read each other's files directly.
      settings
          .setIfMissing("spark.executor.memory", workers.group(1) + "m")
          .setIfMissing("spark.shuffle.readHostLocalDisk", "true");
    }
    return settings;
  }

  /** Sends our jar to the executors, and those of the user's own backends and formats. */
  private static String jars(String others) {
    URL code = SparkSettings.class.getProtectionDomain().getCodeSource().getLocation();
    String own = Path.of(URI.create(code.toString())).toString();
    String added = Objects.requireNonNullElse(System.getenv("GRAPHSPECTRA_CLASSPATH"), "");
    Stream<String> ours =
        Stream.concat(Stream.of(own), Stream.of(added.split(File.pathSeparator, -1)))
            .filter(jar -> jar.endsWith(".jar") && Files.isRegularFile(Path.of(jar)))
            .map(jar -> Path.of(jar).toUri().toString());
    return Stream.concat(ours, Stream.of(others).filter(jars -> !jars.isEmpty()))
        .collect(Collectors.joining(","));
  }

  /** Reads the file that spark-submit would. */
  private static Properties defaults() {
    Properties defaults = new Properties();
    Optional<Path> file =
        Optional.ofNullable(System.getenv("SPARK_CONF_DIR"))
            .map(Path::of)
            .or(
                () ->
                    Optional.ofNullable(System.getenv("SPARK_HOME"))
                        .map(home -> Path.of(home, "conf")))
            .map(folder -> folder.resolve("spark-defaults.conf"))
            .filter(path -> Files.exists(path) && !Boolean.getBoolean("SPARK_SUBMIT"));
    if (file.isPresent()) {
      try (Reader text = Files.newBufferedReader(file.get())) {
        defaults.load(text);
      } catch (IOException e) {
        throw new InputException(
            file.get() + ": the file cannot be read. Check its permissions and encoding", e);
      }
    }
    return defaults;
  }

  /** Gives the executors the launcher's options, on which the speed of the vector loops rests. */
  private static String javaOptions(SparkConf settings) {
    String own = settings.get(JAVA_OPTIONS, "");
    boolean hasCollector =
        COLLECTOR.matcher(own + " " + settings.get("spark.executor.defaultJavaOptions", "")).find();
    try (InputStream options = SparkSettings.class.getResourceAsStream("jvm.options")) {
      Stream<String> ours =
          new String(Objects.requireNonNull(options).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith("-"));
      return Stream.concat(
              ours,
              Stream.of(
                  "-XX:+UseTransparentHugePages", hasCollector ? "" : "-XX:+UseSerialGC", own))
          .collect(Collectors.joining(" "))
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

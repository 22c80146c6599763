package io.github.graphspectra.spark.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.spark.Fixture;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two executors of one core, each a process of its own. */
@Slow
class LocalClusterTest {
  private static final String MASTER = "local-cluster[2,1,1024]";
  private static final double ROUNDING = 1e-9;
  private static final double SINGLE_PRECISION = 1e-4;

  @TempDir static Path folder;
  private static Commands commands;
  private static SparkContext spark;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    new Fixture(800, 70).writeTo(folder);
    Files.writeString(folder.resolve("pairs.csv"), "x,y\ng1,g0\ng3,g69\ng7,g2\ng40,g3\n");
    commands = new Commands(folder, MASTER);
    // The executors take Spark from the tests' class path, so its home holds nothing.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    spark =
        SparkContext.getOrCreate(
            SparkSettings.of(MASTER)
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                // Fetch over the network, as between two machines, and give a dead executor up
                // soon.
                .set("spark.shuffle.readHostLocalDisk", "false")
                .set("spark.shuffle.io.maxRetries", "0")
                .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                .set("spark.cores.max", "2"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--maps maps.csv",
        "--maps maps.csv#g0,g1,g9 --with maps.csv",
        "--maps maps.csv --pairs pairs.csv",
        "--maps maps.csv --given cells.csv#depth,type --top 50",
        "--maps maps.csv#g0:g9 cells.csv#type --samples cells.csv#image --groups cells.csv#stage"
      })
  void thePairsEqualThoseOfOneMachine(String options) throws IOException {
    assertThat(commands.assertSame(options, ROUNDING).err())
        .contains("Spark: " + MASTER, "on the backend");
  }

  @Test
  void badInputOnAnExecutorGetsTheUsualMessage() throws IOException {
    new Fixture(800, 24).writeCounts(folder.resolve("negative.mtx"), "3 24 -1");
    String options = "--maps negative.mtx --normalize-counts";

    assertThat(Commands.refusal(commands.onSpark(options)))
        .isEqualTo(Commands.refusal(commands.alone(options)));
  }

  @Test
  void anExecutorThatIsEndedInMidJobChangesNoResult(@TempDir Path large) throws IOException {
    Fixture inSinglePrecision = new Fixture(20_000, 96);
    inSinglePrecision.writeArray(large.resolve("maps.npy"), false);
    new Fixture(20_000, 2).writeTo(large);
    Commands onLarge = new Commands(large, MASTER);
    String options = "--maps maps.npy --given cells.csv#depth";
    Saboteur saboteur = new Saboteur();
    spark.addSparkListener(saboteur);
    Commands.Result whole = onLarge.assertSame(options, SINGLE_PRECISION);
    assertThat(whole.err()).contains("single-precision", "2 executors on the backend");
    assertThat(saboteur.filterings).as("each chunk is filtered once").hasValue(96 / 16);

    saboteur.isArmed.set(true);
    Commands.Result disturbed = onLarge.onSpark(options);
    spark.removeSparkListener(saboteur);

    assertThat(saboteur.ended).isNotNull().matches(process -> !process.isAlive());
    assertThat(saboteur.filterings)
        .as("lost chunks are filtered again")
        .hasValueGreaterThan(2 * 96 / 16);
    assertThat(disturbed.status()).as(disturbed.err()).isZero();
    assertThat(disturbed.out()).isEqualTo(whole.out());
  }

  /** Ends an executor by its process id as the tiles start, while it holds features. */
  private static final class Saboteur extends SparkListener {
    final AtomicBoolean isArmed = new AtomicBoolean();
    final AtomicInteger filterings = new AtomicInteger();
    final long pid =
        new JavaSparkContext(spark)
            .parallelize(List.of(0), 1)
            .map(any -> ProcessHandle.current().pid())
            .first();
    volatile ProcessHandle ended;
    private final Set<Integer> tileStages = new HashSet<>();

    @Override
    public void onStageSubmitted(org.apache.spark.scheduler.SparkListenerStageSubmitted event) {
      String description = event.properties().getProperty("spark.job.description", "");
      if (description.endsWith("Testing pairs")) {
        tileStages.add(event.stageInfo().stageId());
      }
    }

    @Override
    public void onTaskStart(org.apache.spark.scheduler.SparkListenerTaskStart event) {
      if (tileStages.contains(event.stageId()) && isArmed.getAndSet(false)) {
        ended = ProcessHandle.of(pid).orElseThrow();
        ended.destroyForcibly();
      }
    }

    /** Only a task that filters reads 16 maps and writes more than their values. */
    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.taskInfo().successful()
          && event.taskMetrics().shuffleReadMetrics().recordsRead() == 16
          && event.taskMetrics().shuffleWriteMetrics().bytesWritten()
              > 16 * 20_000 * Double.BYTES) {
        filterings.incrementAndGet();
      }
    }
  }
}

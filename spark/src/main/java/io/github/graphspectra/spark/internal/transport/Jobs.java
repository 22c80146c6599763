package io.github.graphspectra.spark.internal.transport;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.StorageLevel;

/**
 * Runs the Spark jobs of one comparison. It reports their progress, cancels them at an interrupt,
 * and in the end frees what they have stored.
 */
public final class Jobs implements AutoCloseable {
  private final JavaSparkContext context;
  private final ProgressListener progress;
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();

  /** Starts nothing yet. */
  public Jobs(JavaSparkContext context, ProgressListener progress) {
    this.context = context;
    this.progress = progress;
  }

  /** Returns Spark. */
  public JavaSparkContext context() {
    return context;
  }

  /** Broadcasts a value until this is closed. */
  public <T> Shared<T> share(T value) {
    Shared<T> shared = new Shared<>(context, value);
    cleanUps.push(shared::destroy);
    return shared;
  }

  /**
   * Keeps some data on the executors' disks until this is closed. Their heaps are for the tasks.
   */
  public <T> JavaRDD<T> store(JavaRDD<T> data) {
    cleanUps.push(() -> data.unpersist(false));
    return data.persist(StorageLevel.DISK_ONLY());
  }

  /** Runs a job, and returns what it yields. */
  public <T> List<T> collect(String stage, JavaRDD<T> data) {
    return run(stage, data::collect);
  }

  /** Runs an action, whose tasks are the steps of a stage. */
  public <T> T run(String stage, Supplier<T> action) {
    String tag = "graphspectra-" + UUID.randomUUID();
    TaskCounter counter = new TaskCounter(stage, tag);
    SparkContext spark = context.sc();
    Map<String, Optional<String>> before = new HashMap<>();
    Stream.of("spark.job.description", "spark.job.interruptOnCancel")
        .forEach(key -> before.put(key, Optional.ofNullable(spark.getLocalProperty(key))));
    try {
      progress.progressed(stage, 0, 1);
      spark.addSparkListener(counter);
      spark.addJobTag(tag);
      spark.setInterruptOnCancel(true);
      spark.setJobDescription("GraphSpectra: " + stage);
      return action.get();
    } catch (Exception failure) {
      // Spark leaves a job running when the thread that waits for it is interrupted.
      if (!spark.isStopped()) {
        spark.cancelJobsWithTag(tag);
      }
      throw Failures.of(failure, spark);
    } finally {
      spark.removeJobTag(tag);
      before.forEach((key, value) -> spark.setLocalProperty(key, value.orElse(null)));
      spark.removeSparkListener(counter);
      counter.finish();
    }
  }

  /** Does some work of the driver, in which any call to Spark fails once that has stopped. */
  public <T> T whileRunning(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | CancellationException known) {
      throw known;
    } catch (RuntimeException failure) {
      throw context.sc().isStopped() ? Failures.of(failure, context.sc()) : failure;
    }
  }

  @Override
  public void close() {
    while (!cleanUps.isEmpty() && !context.sc().isStopped()) {
      cleanUps.pop().run();
    }
  }

  /** Follows the latest of Spark's stages that has a tag. */
  private final class TaskCounter extends SparkListener {
    private final String name;
    private final String tag;
    private int stage = -1;
    private int done;
    private int total = 1;

    TaskCounter(String name, String tag) {
      this.name = name;
      this.tag = tag;
    }

    @Override
    public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
      if (done < total
          && event.properties() != null
          && event.properties().getProperty("spark.job.tags", "").contains(tag)) {
        stage = event.stageInfo().stageId();
        done = 0;
        // The last step is the end of the action.
        total = event.stageInfo().numTasks() + 1;
      }
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.stageId() == stage && event.taskInfo().successful() && done + 1 < total) {
        progress.progressed(name, ++done, total);
      }
    }

    synchronized void finish() {
      done = total;
      progress.progressed(name, total, total);
    }
  }
}

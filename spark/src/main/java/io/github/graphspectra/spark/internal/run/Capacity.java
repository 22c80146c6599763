package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.spark.internal.transport.Jobs;
import java.util.Collections;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * What the executors can do, before any work.
 *
 * @param tasks how many run at once in the cluster
 * @param tasksOfAnExecutor how many of them share one heap
 * @param threads those of a task
 * @param spareBytes what the smallest heap has left for a job
 */
record Capacity(int tasks, int tasksOfAnExecutor, int threads, double spareBytes) {
  /** Asks the executors, and so waits until there are some. */
  static Capacity of(Jobs jobs) {
    JavaSparkContext context = jobs.context();
    int cores = context.defaultParallelism();
    JavaRDD<Double> heaps =
        context
            .parallelize(Collections.nCopies(cores, 0), cores)
            .map(any -> DenseBudget.spareBytes());
    double spare = Collections.min(jobs.collect("Waiting for executors", heaps));
    SparkConf settings = context.getConf();
    int threads = settings.getInt("spark.task.cpus", 1);
    // The driver is listed too, and more executors may have come.
    int executors = Math.max(1, context.sc().getExecutorMemoryStatus().size() - 1);
    int all = context.defaultParallelism();
    int ofAnExecutor =
        context.isLocal()
            ? all
            : settings.getInt("spark.executor.cores", (all + executors - 1) / executors);
    return new Capacity(
        Math.max(1, all / threads), Math.max(1, ofAnExecutor / threads), threads, spare);
  }

  /** Returns the bytes of one task, where each executor holds so many for all its tasks. */
  double ofATask(double shared) {
    return (spareBytes - shared) / tasksOfAnExecutor;
  }
}

package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.job.Workers;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs many steps of a recurrence over the chunks of a matrix, in the order that suits the cache.
 *
 * <p>A chunk can take its next step as soon as the chunks that it touches have caught up with it.
 * So several steps sweep the matrix together, each just behind the one before, and the vectors come
 * from memory once for all of them. Each thread takes a whole sweep and follows the thread ahead,
 * so that few cache lines move between cores. Where chunks touch distant ones, as in a graph with
 * hubs, the threads share one step at a time instead.
 */
final class Wavefront {
  private static final int MOST_STEPS_TOGETHER = 8;
  private static final long PAUSE_NANOS = 20_000;

  /** One step on one chunk. */
  @FunctionalInterface
  interface Task {
    void run(int step, int chunk);
  }

  private final Chunks chunks;
  private final Task task;
  private final AtomicIntegerArray stepsDone;
  private volatile boolean abandoned;

  private Wavefront(Chunks chunks, Task task) {
    this.chunks = chunks;
    this.task = task;
    stepsDone = new AtomicIntegerArray(chunks.count());
  }

  static void run(Chunks chunks, int steps, int threads, Task task) {
    int rounds = 1 + (steps - 1) / (threads * MOST_STEPS_TOGETHER);
    int sweeps = Math.min(steps, rounds * threads);
    if (threads == 1 || (long) chunks.longestReach() * steps / rounds <= chunks.count()) {
      Wavefront wavefront = new Wavefront(chunks, task);
      Workers.forEach(
          threads,
          sweeps,
          sweep -> wavefront.sweep(share(steps, sweep, sweeps), share(steps, sweep + 1, sweeps)));
    } else {
      for (int step = 0; step < steps; step++) {
        int current = step;
        chunks.forEach(threads, chunk -> task.run(current, chunk));
      }
    }
  }

  private static int share(int total, int parts, int outOf) {
    return (int) ((long) total * parts / outOf);
  }

  private void sweep(int firstStep, int endStep) {
    int[] fronts = new int[endStep - firstStep];
    try {
      while (fronts[0] < chunks.count() && awaitSweepAhead(firstStep, fronts[0])) {
        advance(firstStep, fronts[0]++);
        for (int i = 1; i < fronts.length; i++) {
          while (fronts[i] < chunks.count() && chunks.lastTouched(fronts[i]) < fronts[i - 1]) {
            advance(firstStep + i, fronts[i]++);
          }
        }
      }
    } catch (RuntimeException | Error e) {
      abandoned = true;
      throw e;
    }
  }

  private void advance(int step, int chunk) {
    task.run(step, chunk);
    stepsDone.set(chunk, step + 1);
  }

  /** Chunks finish a step in order, so the last one touched speaks for all. False if given up. */
  private boolean awaitSweepAhead(int step, int chunk) {
    while (!abandoned && stepsDone.get(chunks.lastTouched(chunk)) < step) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    Workers.stopIfInterrupted();
    return !abandoned;
  }
}

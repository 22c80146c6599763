package io.github.graphspectra.internal.job;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Shares numbered tasks between the calling thread and a few others. A parallel stream would do,
 * but for its fixed number of threads and its deafness to interrupts.
 */
public final class Workers {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "graphspectra-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** Throws a {@link CancellationException} if this thread is interrupted, which it stays. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The work was interrupted");
    }
  }

  /**
   * Runs the tasks 0 to {@code count - 1}, which start in that order, and returns when all are
   * done. After a failure or an interrupt no more are started, but none is ever passed over, so a
   * task may wait for an earlier one.
   */
  public static void forEach(int threads, int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore finished = new Semaphore(0);
    Runnable worker =
        () -> {
          try {
            for (int i = claim(next); i < count; i = claim(next)) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          } finally {
            finished.release();
          }
        };
    int workers = Math.max(1, Math.min(threads, count));
    for (int i = 1; i < workers; i++) {
      POOL.execute(worker);
    }
    worker.run();
    finished.acquireUninterruptibly(workers);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  /** Computes values that do not depend on each other, on up to so many threads. */
  public static void sideBySide(int threads, List<Lazy<?>> values) {
    forEach(threads, values.size(), value -> values.get(value).get());
  }

  /** Starts a task on another thread, and does not wait for it. */
  static void start(Runnable task) {
    POOL.execute(task);
  }

  private static int claim(AtomicInteger next) {
    stopIfInterrupted();
    return next.getAndIncrement();
  }
}

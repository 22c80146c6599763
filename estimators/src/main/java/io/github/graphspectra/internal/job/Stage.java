package io.github.graphspectra.internal.job;

import io.github.graphspectra.ProgressListener;

/** Counts the finished steps of some long work for a listener. Any thread may advance it. */
public final class Stage {
  private final ProgressListener listener;
  private final String name;
  private final long total;
  private long done;

  /** Starts a stage of {@code total} steps. */
  public Stage(ProgressListener listener, String name, long total) {
    this.listener = listener;
    this.name = name;
    this.total = total;
    advance(0);
  }

  /** Reports more finished steps, and stops the work if this thread is interrupted. */
  public synchronized void advance(long steps) {
    Workers.stopIfInterrupted();
    done += steps;
    listener.progressed(name, done, total);
  }

  /** Reports the end, which may come before the planned number of steps. */
  public synchronized void finish() {
    if (done < total) {
      advance(total - done);
    }
  }
}

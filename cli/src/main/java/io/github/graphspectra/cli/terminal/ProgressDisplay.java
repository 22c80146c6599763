package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.ProgressListener;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a progress bar is on the screen. It keeps time on a thread of its own, since an
 * eigendecomposition reports nothing until it is over.
 */
final class ProgressDisplay implements ProgressListener {
  private static final long REFRESH_MILLIS = 200;

  private record Progress(String stage, long done, long total) {}

  private static final Progress BETWEEN_STAGES = new Progress("Working", 0, 1);

  private final PrintWriter screen;
  private final long firstShownNanos;
  private final BooleanSupplier watched;
  private @Nullable Thread clock;
  private @Nullable Progress latest;
  private @Nullable Bar bar;
  private final Map<String, Long> unfinished = new HashMap<>();
  private @Nullable String enclosing;

  ProgressDisplay(PrintWriter screen, Duration patience, BooleanSupplier watched) {
    this.screen = screen;
    this.firstShownNanos = System.nanoTime() + patience.toNanos();
    this.watched = watched;
  }

  @Override
  public synchronized void progressed(String stage, long done, long total) {
    if (enclosing != null && !enclosing.equals(stage)) {
      return;
    }
    // A stage that goes on after others encloses them, and alone tells the time that is left.
    Long before = done < total ? unfinished.put(stage, done) : unfinished.remove(stage);
    boolean resumed =
        before != null && done > before && latest != null && !latest.stage.equals(stage);
    enclosing = done < total && (resumed || enclosing != null) ? stage : null;
    latest = done < total ? new Progress(stage, done, total) : BETWEEN_STAGES;
    if (clock == null) {
      clock = new Thread(this::keepTime, "graphspectra-progress");
      clock.setDaemon(true);
      clock.start();
    }
  }

  /** Frees the line for other text, until the next report. */
  synchronized void clear() {
    latest = null;
    removeBar();
  }

  synchronized void close() {
    clear();
    if (clock != null) {
      clock.interrupt();
    }
  }

  private void keepTime() {
    try {
      Thread.sleep(Math.max(0, Duration.ofNanos(firstShownNanos - System.nanoTime()).toMillis()));
      if (!watched.getAsBoolean()) {
        return;
      }
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
      while (true) {
        refresh();
        Thread.sleep(REFRESH_MILLIS);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } catch (IllegalStateException shuttingDown) {
      // It is too late for a bar.
    }
  }

  private synchronized void refresh() {
    Progress report = latest;
    if (report == null) {
      return;
    }
    if (bar == null || !bar.canShow(report.stage, report.done, report.total)) {
      removeBar();
      bar = new Bar(screen, report.stage, report.done, report.total);
    }
    bar.advanceTo(report.done);
  }

  private void removeBar() {
    if (bar != null) {
      bar.remove();
      bar = null;
    }
  }
}

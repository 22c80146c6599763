package io.github.graphspectra.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;

/** The bar of one stage. Only this class loads the library that draws it. */
final class Bar {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 200;

  private final String stage;
  private final long total;
  private final ProgressBar bar;

  Bar(PrintWriter screen, String stage, long done, long total) {
    this.stage = stage;
    this.total = total;
    ProgressBarBuilder builder = new ProgressBarBuilder();
    if (total <= 1) {
      builder.setRenderer(Bar::timeSoFar);
    }
    bar =
        builder
            .setTaskName(stage)
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new Line(screen))
            .build();
  }

  boolean canShow(String otherStage, long done, long otherTotal) {
    return stage.equals(otherStage) && total == otherTotal && done >= bar.getCurrent();
  }

  void advanceTo(long done) {
    bar.stepTo(done);
  }

  void remove() {
    bar.close();
  }

  /** Work of a single step has no share done to show. */
  private static String timeSoFar(ProgressState state, int width) {
    return state.getTaskName() + "... " + state.getTotalElapsed().toSeconds() + " s";
  }

  /** One line that is drawn over and over. The library's own loads native code to measure it. */
  private static final class Line implements ProgressBarConsumer {
    private final PrintWriter screen;
    private boolean erased;

    Line(PrintWriter screen) {
      this.screen = screen;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String text) {
      if (!erased) {
        screen.print(text + '\r');
        screen.flush();
      }
    }

    @Override
    public synchronized void close() {
      accept(" ".repeat(WIDTH));
      erased = true;
    }
  }
}

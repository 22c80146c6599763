package io.github.graphspectra.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** The bar of one stage. Only this class loads the library that draws it. */
final class Bar {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 200;
  private static final long INDEFINITE = -1;

  private final String stage;
  private final long total;
  private final ProgressBar bar;

  Bar(PrintWriter screen, String stage, long done, long total) {
    this.stage = stage;
    this.total = total;
    bar =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(total > 1 ? total : INDEFINITE)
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

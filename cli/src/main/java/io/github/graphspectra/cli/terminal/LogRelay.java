package io.github.graphspectra.cli.terminal;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Takes what libraries log, such as a backend that cannot load, off standard error. */
final class LogRelay extends Handler {
  private final Logger root = Logger.getLogger("");
  private final Handler[] replaced = root.getHandlers();
  private final Consumer<String> warnings;

  private LogRelay(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Sends the log to {@code warnings} until the relay is closed. */
  static LogRelay to(Consumer<String> warnings) {
    LogRelay relay = new LogRelay(warnings);
    for (Handler handler : relay.replaced) {
      relay.root.removeHandler(handler);
    }
    relay.root.addHandler(relay);
    return relay;
  }

  @Override
  public void publish(LogRecord entry) {
    warnings.accept(new SimpleFormatter().formatMessage(entry));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    root.removeHandler(this);
    for (Handler handler : replaced) {
      root.addHandler(handler);
    }
  }
}

package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.output.internal.AtomicFile.Content;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends results to standard output, and everything else to standard error. */
public final class Terminal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final String DOUBT = "Doubt: ";

  private final Writer out;
  private final PrintWriter err;
  private final ProgressDisplay progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean quiet;
  private @Nullable JsonMessages json;
  private @Nullable LogRelay log;

  /** Creates a terminal on these streams, which it flushes but never closes. */
  public Terminal(Writer out, Writer err) {
    this.out = out;
    this.err = new PrintWriter(err, true);
    progress = new ProgressDisplay(this.err, PATIENCE, Screen::showsStandardError);
  }

  /** Drops notes and progress from now on. */
  public void beQuiet() {
    quiet = true;
  }

  /**
   * Writes messages as lines of JSON from now on.
   *
   * @param switches the options that take no value, without their dashes
   * @param choices the words that other options take
   */
  public void speakJson(Set<String> switches, Map<String, List<String>> choices) {
    JsonMessages messages = new JsonMessages(err, switches, choices);
    json = messages;
    log = LogRelay.to(warning -> messages.send(MessageKind.WARNING, warning));
  }

  /** Returns whether a program reads the messages. */
  public boolean speaksJson() {
    return json != null;
  }

  /** Returns whether notes are dropped, so that working them out is a waste. */
  public boolean isQuiet() {
    return quiet;
  }

  /** Returns a listener that draws a bar once the command has kept a user at a screen waiting. */
  public ProgressListener progress() {
    return quiet ? ProgressListener.NONE : json == null ? progress : json;
  }

  /** Names work of unknown length for the progress bar. */
  public void working(String stage) {
    progress().progressed(stage, 0, 1);
  }

  /** Prints text as a result. */
  public void print(String text) {
    print(writer -> writer.write(text));
  }

  /** Prints a result, and fails if a closed pipe or a full disk cuts it short. */
  public void print(Content<Writer> result) {
    progress.clear();
    try {
      result.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new InputException(
          "Standard output did not take all the results: " + e.getMessage(), e);
    }
  }

  /** Shows a line of the summary. */
  public void note(String line) {
    summarize(MessageKind.SUMMARY, "", line);
  }

  /** Shows a headline, and indents the lines after it. */
  public void findings(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      summarize(MessageKind.FINDING, i == 0 ? "" : "  ", lines.get(i));
    }
  }

  private void summarize(MessageKind kind, String indent, String line) {
    if (quiet) {
      return;
    }
    if (line.startsWith(DOUBT)) {
      show(MessageKind.DOUBT, indent + DOUBT, line.substring(DOUBT.length()));
    } else {
      show(kind, indent, line);
    }
  }

  /** Shows a reason to distrust the findings, as a warning is shown. */
  public void doubt(String doubt) {
    if (warnings.add(doubt)) {
      show(MessageKind.DOUBT, "Warning: ", doubt);
    }
  }

  /** Shows a warning once, even when quiet. */
  public void warn(String warning) {
    if (warnings.add(warning)) {
      show(MessageKind.WARNING, "Warning: ", warning);
    }
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Shows why the command failed. */
  public void error(String message) {
    show(MessageKind.ERROR, "Error: ", message);
  }

  /** Shows a stack trace. */
  public void trace(Throwable failure) {
    failure.printStackTrace(err);
    err.flush();
  }

  @Override
  public void close() {
    progress.close();
    if (log != null) {
      log.close();
    }
  }

  /** Messages quote labels and file names, whose control characters would steer the screen. */
  private void show(MessageKind kind, String lead, String message) {
    String text = message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    if (json == null) {
      progress.clear();
      err.println(lead + text);
    } else {
      json.send(kind, text);
    }
  }
}

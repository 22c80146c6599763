package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.output.internal.AtomicFile.Content;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Sends results to standard output, and everything else to standard error. */
public final class Terminal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Writer out;
  private final PrintWriter err;
  private final ProgressDisplay progress;
  private final Set<Notice> warnings = new LinkedHashSet<>();
  private Advice advice = new Advice(CommandSpec.create());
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

  /** Writes messages as lines of JSON from now on. */
  public void speakJson() {
    json = new JsonMessages(err);
    log = LogRelay.to(warning -> show(MessageKind.WARNING, "", Notice.of(warning)));
  }

  /** Words remedies as the options of this command from now on. */
  public void adviseFor(CommandSpec command) {
    advice = new Advice(command);
  }

  /** Returns how remedies are worded. */
  public Advice advice() {
    return advice;
  }

  /** Returns whether a program reads the messages. */
  public boolean speaksJson() {
    return json != null;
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
  public void note(String line, Remedy... remedies) {
    note(Notice.of(line, remedies));
  }

  /** Shows lines of the summary. */
  public void notes(List<String> lines) {
    Notices.copyOf(lines).all().forEach(this::note);
  }

  private void note(Notice line) {
    if (!quiet) {
      show(MessageKind.SUMMARY, "", line);
    }
  }

  /** Shows a conclusion. A quiet terminal gets its doubts alone, as it gets warnings. */
  public void conclude(Conclusion conclusion) {
    if (quiet) {
      conclusion.doubts().forEach(doubt -> show(MessageKind.DOUBT, "Warning: ", doubt));
      return;
    }
    show(MessageKind.FINDING, "", conclusion.headline());
    conclusion.findings().forEach(finding -> show(MessageKind.FINDING, "  ", finding));
    conclusion.doubts().forEach(doubt -> show(MessageKind.DOUBT, "  Doubt: ", doubt));
    if (!conclusion.assumption().equals(conclusion.headline())) {
      note(conclusion.assumption());
    }
  }

  /** Shows each warning once, even when quiet. */
  public void warn(List<String> more) {
    Notices.copyOf(more).all().forEach(this::warn);
  }

  /** Shows a warning once, even when quiet. */
  public void warn(Notice warning) {
    if (warnings.add(warning)) {
      show(MessageKind.WARNING, "Warning: ", warning);
    }
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return Notices.from(warnings);
  }

  /** Shows why the command failed. */
  public void error(Notice error) {
    show(MessageKind.ERROR, "Error: ", error);
  }

  /** Shows what is wrong with the options, which the message names as they are typed. */
  public void usageError(String message) {
    if (json == null) {
      error(Notice.of(message));
    } else {
      json.sendUsageError(message, advice);
    }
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

  private void show(MessageKind kind, String lead, Notice notice) {
    if (json == null) {
      progress.clear();
      err.println(lead + printable(advice.text(notice)));
    } else {
      json.send(kind, notice, advice);
    }
  }

  /** Messages quote labels and file names, whose control characters would steer the screen. */
  static String printable(String message) {
    return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }
}

package io.github.graphspectra.testing;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import java.util.List;
import java.util.stream.Collectors;

/** Shows the library's messages with their remedies' data, as in "drop it (MISSING drop-nodes)". */
public final class Advised {
  private Advised() {}

  /** Returns the message of an input error. */
  public static String text(Throwable error) {
    return ((InputException) error).notice().text(Advised::words);
  }

  /** Returns warnings, doubts or findings, one to a line. */
  public static String lines(List<String> notices) {
    return Notices.copyOf(notices).all().stream()
        .map(notice -> notice.text(Advised::words))
        .collect(Collectors.joining("\n"));
  }

  private static String words(Remedy remedy) {
    return remedy.setting() == null
        ? remedy.action()
        : remedy.action() + (" (" + remedy.setting() + " " + remedy.value()).stripTrailing() + ")";
  }
}

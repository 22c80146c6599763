package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.ProgressListener;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes each message as a line of JSON in ASCII. Its text is also cut at the options that it
 * mentions, so that a caller can spell them in its own way.
 */
final class JsonMessages implements ProgressListener {
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![^ (])(?<quote>'?)--(?<name>[a-z][a-z-]*)\\k<quote>"
              + "(?= (?<word>[a-z][a-z-]*)| (?<number>(0|[1-9]\\d*)(\\.\\d+)?)(?![.,]?\\w)|)");
  private static final long PROGRESS_STEPS = 100;

  private final PrintWriter err;
  private final Set<String> switches;
  private final Map<String, List<String>> choices;
  private String stage = "";
  private long step = -1;

  JsonMessages(PrintWriter err, Set<String> switches, Map<String, List<String>> choices) {
    this.err = err;
    this.switches = switches;
    this.choices = choices;
  }

  void send(MessageKind kind, String text) {
    err.println(
        "{\"kind\":%s,\"text\":%s,\"parts\":%s}"
            .formatted(quote(kind.name().toLowerCase(Locale.ROOT)), quote(text), parts(text)));
  }

  @Override
  public synchronized void progressed(String name, long done, long total) {
    long reached = (long) (PROGRESS_STEPS * (double) done / Math.max(1, total));
    if (!name.equals(stage) || reached != step) {
      stage = name;
      step = reached;
      err.println(
          "{\"kind\":\"progress\",\"text\":%s,\"done\":%s,\"total\":%s}"
              .formatted(quote(name), done, total));
    }
  }

  private String parts(String text) {
    StringJoiner parts = new StringJoiner(",", "[", "]");
    Matcher mention = MENTION.matcher(text);
    int end = 0;
    while (mention.find()) {
      parts.add(quote(text.substring(end, mention.start())));
      String name = mention.group("name");
      String word = mention.group("word");
      String value = "null";
      end = mention.end();
      if (switches.contains(name)) {
        value = "true";
      } else if (mention.group("number") != null) {
        value = mention.group("number");
        end = mention.end("number");
      } else if (word != null
          && (word.equals("none") || choices.getOrDefault(name, List.of()).contains(word))) {
        value = quote(word);
        end = mention.end("word");
      }
      parts.add("{\"option\":" + quote(name) + ",\"value\":" + value + "}");
    }
    return parts.add(quote(text.substring(end))).toString();
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter > '~') {
        json.append("\\u%04x".formatted((int) letter));
      } else {
        json.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return json.append('"').toString();
  }
}

package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.Notice;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes each message as a line of JSON in ASCII: its text, that text in parts with each option as
 * an object, and then its problem and its remedies apart, so that a caller can word its own advice.
 */
final class JsonMessages implements ProgressListener {
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![^ (])(?<quote>'?)(?<name>--[a-z][a-z-]*)\\k<quote>(?= (?<word>[a-z][a-z-]*)|)");
  private static final long PROGRESS_STEPS = 100;

  private final PrintWriter err;
  private String stage = "";
  private long step = -1;

  JsonMessages(PrintWriter err) {
    this.err = err;
  }

  void send(MessageKind kind, Notice notice, Advice advice) {
    Notice fitted = advice.fitted(notice);
    String text = advice.text(fitted);
    List<String> parts = new ArrayList<>();
    List<String> remedies = new ArrayList<>();
    int end = 0;
    int position = fitted.problem().length() + (fitted.problem().endsWith(".") ? 1 : 2);
    for (Remedy remedy : fitted.remedies()) {
      Optional<OptionSpec> option = advice.option(remedy);
      if (option.isPresent()) {
        int start = position + remedy.action().length() + Advice.lead(remedy).length();
        String mention = mention(option.get(), remedy.value(), remedy.omits());
        parts.addAll(List.of(quote(text.substring(end, start)), "{" + mention + "}"));
        end = start + Advice.spelling(option.get(), remedy).length();
        remedies.add(
            "{\"action\":%s,%s,\"omits\":%s}"
                .formatted(quote(remedy.action()), mention, remedy.omits()));
      } else {
        remedies.add("{\"action\":%s}".formatted(quote(advice.words(remedy))));
      }
      position += advice.words(remedy).length() + ", or ".length();
    }
    parts.add(quote(text.substring(end)));
    write(kind, text, parts, List.of(quote(fitted.problem())), remedies);
  }

  /** The parser has only prose for a usage error, so that is cut at the command's options. */
  void sendUsageError(String text, Advice advice) {
    List<String> parts = new ArrayList<>();
    int end = 0;
    for (Matcher found = MENTION.matcher(text); found.find(); ) {
      parts.add(quote(text.substring(end, found.start())));
      Optional<OptionSpec> option = advice.option(found.group("name"));
      String word = found.group("word");
      boolean isValue = option.filter(one -> takes(one, word)).isPresent();
      String unknown = "\"option\":%s,\"value\":null".formatted(name(found.group("name")));
      parts.add(
          "{" + option.map(one -> mention(one, isValue ? word : "", false)).orElse(unknown) + "}");
      end = isValue ? found.end("word") : found.end();
    }
    parts.add(quote(text.substring(end)));
    write(MessageKind.ERROR, text, parts, parts, List.of());
  }

  private static boolean takes(OptionSpec option, String word) {
    return option.type().isEnum()
        && Stream.of(option.type().getEnumConstants())
            .anyMatch(choice -> Advice.word(choice).equals(word));
  }

  private static String mention(OptionSpec option, String value, boolean omitted) {
    String json = Advice.isSwitch(option) && !omitted ? "true" : "null";
    if (!value.isEmpty()) {
      json = value.matches("0|[1-9]\\d*") ? value : quote(value);
    }
    return "\"option\":%s,\"value\":%s".formatted(name(option.longestName()), json);
  }

  private static String name(String option) {
    return quote(option.substring("--".length()));
  }

  private void write(
      MessageKind kind,
      String text,
      List<String> parts,
      List<String> problem,
      List<String> remedies) {
    err.println(
        "{\"kind\":%s,\"text\":%s,\"parts\":%s,\"problem\":%s,\"remedies\":%s}"
            .formatted(
                quote(Advice.word(kind)),
                quote(text),
                array(parts),
                array(problem),
                array(remedies)));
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

  private static String array(List<String> items) {
    return items.stream().collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String text) {
    String printable = Terminal.printable(text);
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < printable.length(); i++) {
      char letter = printable.charAt(i);
      if (letter < ' ' || letter > '~') {
        json.append("\\u%04x".formatted((int) letter));
      } else {
        json.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return json.append('"').toString();
  }
}

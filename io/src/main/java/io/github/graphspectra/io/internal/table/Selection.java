package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the selector of a path: names, ranges such as {@code 1929:2009}, and numbers. */
public final class Selection {
  /** A path on Windows cannot hold a colon. */
  private static final String RANGE_MARK = ":|\\.\\.";

  private final Source source;
  private final String kind;
  private final List<String> names;
  private final Map<String, List<Integer>> places = new HashMap<>();

  /**
   * Prepares to choose among things that are numbered from 1.
   *
   * @param kind what they are, such as "column"
   * @param names the name of each, which may be empty
   */
  public Selection(Source source, String kind, List<String> names) {
    this.source = source;
    this.kind = kind;
    this.names = names;
    for (int place = 0; place < names.size(); place++) {
      if (!names.get(place).isEmpty()) {
        places.computeIfAbsent(folded(names.get(place)), name -> new ArrayList<>()).add(place);
      }
    }
  }

  /** Takes the sheet or variable with which the selector starts, and leaves what follows a #. */
  public static Optional<String> takePart(Source source, Collection<String> parts) {
    String selector = source.selector() + "#";
    Optional<String> part =
        parts.stream()
            .filter(name -> selector.startsWith(name + "#"))
            .findFirst()
            .or(
                () ->
                    parts.stream()
                        .filter(name -> folded(selector).startsWith(folded(name) + "#"))
                        .findFirst());
    part.ifPresent(
        name ->
            source.leaveSelector(
                source
                    .selector()
                    .substring(Math.min(name.length() + 1, source.selector().length()))));
    return part;
  }

  /** Returns a test of a name and a number that passes whatever the selector may choose. */
  public static BiPredicate<String, Integer> mayChoose(Source source) {
    String selector = source.selector();
    if (selector.isEmpty() || selector.contains(":") || selector.contains("..")) {
      return (name, number) -> true;
    }
    Set<String> items =
        Arrays.stream(selector.split(",", -1)).map(Selection::folded).collect(Collectors.toSet());
    return (name, number) ->
        name.contains(",") || items.contains(folded(name)) || items.contains(number.toString());
  }

  /** Returns whether the selector starts with one of the names, or with a range of them. */
  public boolean startsWithName() {
    String selector = source.selector();
    return IntStream.rangeClosed(1, selector.length())
        .filter(
            end ->
                end == selector.length()
                    || ",:".indexOf(selector.charAt(end)) >= 0
                    || selector.startsWith("..", end))
        .anyMatch(end -> places.containsKey(folded(selector.substring(0, end))));
  }

  /** Takes the selector, and returns the places that it chooses: all, if it is empty. */
  public int[] take() {
    if (source.selector().isEmpty()) {
      return IntStream.range(0, names.size()).toArray();
    }
    List<String> pieces = List.of(source.selector().split(",", -1));
    Set<Integer> chosen = new LinkedHashSet<>();
    int from = 0;
    while (from < pieces.size()) {
      int to = endOfItem(pieces, from);
      for (int place : item(String.join(",", pieces.subList(from, to)))) {
        if (!chosen.add(place)) {
          throw source.error(describe(place) + " is chosen twice. Name it once");
        }
      }
      from = to;
    }
    source.leaveSelector("");
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  /** A name may hold a few commas of its own. */
  private int endOfItem(List<String> pieces, int from) {
    int to = Math.min(pieces.size(), from + 8);
    while (to > from + 1
        && !places.containsKey(folded(String.join(",", pieces.subList(from, to))))) {
      to--;
    }
    return to;
  }

  private int[] item(String text) {
    int single = find(text);
    if (single >= 0) {
      return new int[] {single};
    }
    for (Matcher mark = Pattern.compile(RANGE_MARK).matcher(text); mark.find(); ) {
      String first = text.substring(0, mark.start());
      String last = text.substring(mark.end());
      if (named(first) >= 0 && named(last) >= 0) {
        return range(named(first), named(last));
      }
      if (named(first) < 0 && named(last) < 0 && numbered(first) >= 0 && numbered(last) >= 0) {
        return range(numbered(first), numbered(last));
      }
    }
    throw unknown(
        Arrays.stream(text.split(RANGE_MARK, -1))
            .filter(end -> named(end) < 0)
            .findFirst()
            .orElse(text),
        null);
  }

  private static int[] range(int first, int last) {
    int step = first <= last ? 1 : -1;
    return IntStream.iterate(first, place -> place != last + step, place -> place + step).toArray();
  }

  /** Returns the place with this name or else this number, or -1. */
  public int find(String text) {
    int named = named(text);
    return named >= 0 ? named : numbered(text);
  }

  /**
   * Returns the place that an option gives by name or number, and refuses one that is not there.
   */
  public int require(String text, Setting setting) {
    int place = find(text);
    if (place < 0) {
      throw unknown(text, setting);
    }
    return place;
  }

  /** Letter case counts only where it tells two names apart. */
  private int named(String text) {
    List<Integer> alike = places.getOrDefault(folded(text), List.of());
    List<Integer> same =
        alike.stream()
            .filter(
                place -> LabelText.canonical(names.get(place)).equals(LabelText.canonical(text)))
            .toList();
    List<Integer> fitting = same.isEmpty() ? alike : same;
    if (fitting.size() > 1) {
      throw source.error(
          describe(fitting.get(0))
              + " and "
              + describe(fitting.get(1))
              + " have one name. Rename one, or choose by number");
    }
    return fitting.isEmpty() ? -1 : fitting.get(0);
  }

  private int numbered(String text) {
    long number = text.strip().matches("\\d{1,10}") ? Long.parseLong(text.strip()) : 0;
    return number <= names.size() ? (int) number - 1 : -1;
  }

  private InputException unknown(String text, @Nullable Setting setting) {
    List<String> known = names.stream().filter(name -> !name.isEmpty()).toList();
    String near =
        Suggestions.likely(text, known.stream())
            .map(name -> " (did you mean " + Wording.quote(name) + "?)")
            .orElse("");
    String choices = known.isEmpty() ? "" : "one of " + Wording.list(known) + ", or ";
    Notice notice =
        Notice.of(
            "there is no %s %s%s".formatted(kind, Wording.quote(text), near),
            new Remedy(
                "give " + choices + "a number from 1 to " + names.size(), setting, "", false));
    return source.errorAt(
        "", setting == Setting.WEIGHT_COLUMN ? notice.or(Remedies.NO_WEIGHTS) : notice);
  }

  private String describe(int place) {
    String name = names.get(place);
    return kind + " " + (place + 1) + (name.isEmpty() ? "" : " (" + Wording.shorten(name) + ")");
  }

  private static String folded(String name) {
    return LabelText.canonical(name).toLowerCase(Locale.ROOT);
  }
}

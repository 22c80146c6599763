package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.TimeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the names of realizations as times. The whole series decides between the spellings. */
public final class Timelines {
  /** No time is longer, and the patterns' work grows faster than the name. */
  private static final int LONGEST = 120;

  /** So many measurements are not evenly spaced by chance. */
  static final int BEYOND_CHANCE = 8;

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

  /** The day of the week says nothing more, nor does the end of a period that pandas writes. */
  private static final Pattern REDUNDANT =
      Pattern.compile(
          "(?i)^(mon|tue|tues|wed|wednes|thu|thurs|fri|sat|satur|sun)(day)?[.,]? (?=.*\\d\\D+\\d)"
              + "|(?<=^\\d{4}-\\d\\d-\\d\\d)/\\d{4}-\\d\\d-\\d\\d$");

  private static final Pattern DATE_OR_CLOCK =
      Pattern.compile("\\d[-/:]\\d|\\d\\.\\d+\\.\\d|(?i)^t-\\d|^X\\.\\d");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");

  private Timelines() {}

  /**
   * Returns the readings in which the steps are even: as dates, or else as numbers. If there is
   * none, returns all readings, the most nearly even first.
   */
  public static List<Timeline> read(List<String> given) {
    if (given.isEmpty()
        || given.stream().anyMatch(name -> name.length() > LONGEST || !hasDigit(name))) {
      return List.of();
    }
    List<String> names = given.stream().map(Timelines::tidy).toList();
    List<Supplier<List<? extends Timeline>>> attempts =
        List.of(() -> dates(names, true), () -> dates(names, false), () -> numbers(names));
    List<Timeline> uneven = new ArrayList<>();
    for (Supplier<List<? extends Timeline>> attempt : attempts) {
      List<? extends Timeline> readings = attempt.get();
      List<Timeline> even = new ArrayList<>(readings);
      even.removeIf(reading -> !reading.spacing().faults().isEmpty());
      if (!even.isEmpty()) {
        return even;
      }
      uneven.addAll(readings);
    }
    uneven.sort(Comparator.comparingInt(reading -> reading.spacing().faults().size()));
    return uneven;
  }

  /** Returns the likeliest reading. */
  public static Optional<Timeline> best(List<String> names) {
    return read(names).stream().findFirst();
  }

  /** Returns whether the names are dates. */
  public static boolean areDates(List<String> names) {
    return best(names).filter(Timeline::isDated).isPresent();
  }

  /** Returns whether the names are evenly spaced times, in any order, and too many for chance. */
  public static boolean areEven(List<String> names) {
    return names.size() >= BEYOND_CHANCE
        && best(names).filter(line -> line.spacing().faults().isEmpty()).isPresent();
  }

  /** Returns whether two files' names are times, which is not known of numbered trials or genes. */
  public static boolean areTimes(List<String> first, List<String> second) {
    Optional<Timeline> a = best(first);
    Optional<Timeline> b = best(second);
    if (a.orElse(null) instanceof NumberLine x && b.orElse(null) instanceof NumberLine y) {
      boolean areYears = x.asYears().isPresent() && y.asYears().isPresent();
      return areYears
          || (first.size() > 1 && x.isTime() && y.isTime() && CommonScale.of(x, y).isPresent());
    }
    return (a.isPresent() ? CommonScale.asDates(a.get()).isPresent() : looksDated(first.get(0)))
        && (b.isPresent() ? CommonScale.asDates(b.get()).isPresent() : looksDated(second.get(0)));
  }

  private static String tidy(String name) {
    return REDUNDANT
        .matcher(SPACE.matcher(LabelText.canonical(name)).replaceAll(" "))
        .replaceAll("");
  }

  /** A spelling that takes a part of the date for words around it is a wrong one. */
  private static List<DateLine> dates(List<String> names, boolean usual) {
    List<DateLine> all =
        Arrays.stream(DateSpelling.values())
            .filter(spelling -> spelling.isUsual == usual)
            .flatMap(spelling -> spelling.read(names).stream())
            .toList();
    int fewest = all.stream().mapToInt(line -> line.affixes.length()).min().orElse(0);
    return all.stream().filter(line -> line.affixes.length() == fewest).toList();
  }

  /** The same number in every name, as in PM10, is a part of the words. */
  private static List<Timeline> numbers(List<String> names) {
    return NumberLine.read(names).stream()
        .filter(line -> names.size() == 1 || line.spacing().step() > 0 || line.words().isEmpty())
        .sorted(Comparator.comparing(line -> !line.spacing().faults().isEmpty()))
        .limit(1)
        .map(line -> line.asEpoch().<Timeline>map(dates -> dates).orElse(line))
        .toList();
  }

  /** Returns the first of the few names that are not times like the rest. */
  static Optional<String> oddOneOut(List<String> names) {
    boolean areCopies = names.size() > 1 && names.get(1).equals(names.get(0) + ".1");
    return Stream.of(names.size() / 2, names.size() / 3)
        .map(names::get)
        .filter(usual -> !areCopies && names.stream().filter(usual::equals).count() == 1)
        .map(
            usual ->
                names.stream()
                    .filter(name -> !name.equals(usual) && read(List.of(usual, name)).isEmpty())
                    .toList())
        .filter(odd -> !odd.isEmpty() && 2 * odd.size() < names.size() - 1)
        .filter(
            odd ->
                best(names.stream().filter(Predicate.not(Set.copyOf(odd)::contains)).toList())
                    .filter(
                        rest ->
                            rest.spacing().faults().size() <= Math.min(odd.size(), BEYOND_CHANCE))
                    .isPresent())
        .map(odd -> odd.get(0))
        .findFirst();
  }

  /** Returns whether a name that could not be read looks like a date or a time of day. */
  static boolean looksDated(String name) {
    return TimeText.isDated(name)
        || DATE_OR_CLOCK.matcher(name).find()
        || (hasDigit(name) && hasMonth(name));
  }

  /** Returns whether names differ only in their numbers, as d1h23 and d2h0 do, and ever fall. */
  static boolean fall(List<String> names) {
    List<String> padded =
        names.stream()
            .map(
                name ->
                    DIGITS
                        .matcher(name)
                        .replaceAll(run -> "0".repeat(18 - run.group().length()) + run.group()))
            .toList();
    return names.stream().map(name -> DIGITS.matcher(name).replaceAll("0")).distinct().count() == 1
        && !padded.equals(padded.stream().sorted().toList());
  }

  /** Returns whether it may have something to do with time. */
  static boolean mayBeTime(String name) {
    return hasDigit(name)
        || hasMonth(name)
        || name.matches("(?i)(mon|tue|wed|thu|fri|sat|sun)(\\w*day)?");
  }

  private static boolean hasDigit(String name) {
    return name.chars().anyMatch(Character::isDigit);
  }

  private static boolean hasMonth(String name) {
    return NO_LETTERS.splitAsStream(name).anyMatch(word -> MonthNames.number(word) > 0);
  }
}

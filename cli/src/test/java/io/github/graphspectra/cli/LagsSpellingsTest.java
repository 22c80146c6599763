package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One pair of series, in which y follows x by three steps, written in random spellings, zones,
 * orders and layouts. Each gives that delay, unless it was made to be refused.
 */
class LagsSpellingsTest {
  private static final int NODES = 6;
  private static final int STEPS = 110;
  private static final int DELAY = 3;
  private static final double[][] VALUES = values();

  private static final List<String> ZONES =
      List.of("UTC", "Europe/Berlin", "America/New_York", "Asia/Kolkata", "Australia/Sydney");
  private static final List<String> ZONED =
      List.of(
          "uuuu-MM-dd'T'HH:mm:ssXXX",
          "uuuu-MM-dd HH:mmxx",
          "uuuu-MM-dd HH:mm:ss.SSSx",
          "uuuuMMdd'T'HHmmssXX",
          "uuuu-MM-dd'T'HH:mmxxx'['VV']'",
          "EEE, d MMM uuuu HH:mm:ss Z",
          "M/d/uuuu h:mm a O");
  private static final List<String> CLOCKS =
      List.of(
          "uuuu-MM-dd HH:mm:ss",
          "uuuu/MM/dd HH:mm",
          "uuuuMMddHHmm",
          "uuuuMMdd'T'HHmm",
          "dd.MM.uuuu HH:mm",
          "M/d/uu h:mm a",
          "MMM d, uuuu hh:mm:ss a",
          "'X'uuuu.MM.dd.HH.mm.ss");
  private static final List<String> DAYS =
      List.of(
          "uuuu-MM-dd",
          "uuuuMMdd",
          "'X'uuuu.MM.dd",
          "dd/MM/uuuu",
          "M/d/uuuu",
          "d.M.uu",
          "d MMMM uuuu",
          "dd-MMM-uu",
          "'rain_'uuuu_MM_dd",
          "uuuu-DDD");
  private static final List<String> MONTHS =
      List.of("uuuu-MM", "uuuuMM", "MMM uuuu", "MM/uuuu", "uuuu'M'MM", "uuuu-MM-dd", "dd/MM/uuuu");
  private static final List<String> NUMBERS = List.of("%s", "t%s", "day_%s", "%s_mean", "step %s");

  private enum Flaw {
    NONE(""),
    GAP("gap between"),
    REPEAT("is repeated|is on both line"),
    OTHER_INTERVAL("need one interval"),
    NO_ZONE("time zone");

    final String cause;

    Flaw(String cause) {
      this.cause = cause;
    }
  }

  /** A kind of series: the length of a step in the findings, and a way to name steps from 0. */
  private enum Kind {
    ZONED_HOURS(1),
    HALF_HOURS(0.5),
    DAYS(1),
    WEEKS(7),
    MONTHS(365.2425 / 12),
    QUARTERS(365.2425 / 4),
    YEARS(1),
    NUMBERS(1),
    DECIMALS(1);

    final double step;

    Kind(double step) {
      this.step = step;
    }
  }

  @TempDir Path folder;
  private final StringBuilder story = new StringBuilder();
  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("spellings", 108));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheDelayOrARefusalWithItsCause(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    Kind kind = Kind.values()[seed % Kind.values().length];
    Flaw flaw = random.nextInt(3) > 0 ? Flaw.NONE : any(List.of(Flaw.values()));
    flaw = flaw == Flaw.NO_ZONE && kind != Kind.ZONED_HOURS ? Flaw.NONE : flaw;
    // The first two starts are just before the clocks change in Europe.
    ZonedDateTime start =
        ZonedDateTime.parse(any(List.of("2024-03-29", "2023-10-27", "1999-12-30")) + "T00:00Z");
    boolean inX = random.nextBoolean();
    Shell shell = new Shell(folder);
    shell.write(
        "g.csv",
        IntStream.range(0, NODES)
            .mapToObj(node -> "n" + node + ",n" + (node + 1) % NODES)
            .collect(Collectors.joining("\n", "source,target\n", "\n")));
    shell.write("x.csv", file(kind, start, 0, inX ? flaw : Flaw.NONE));
    shell.write("y.csv", file(kind, start, DELAY, inX ? Flaw.NONE : flaw));

    Shell.Result result =
        shell.run("lags --graph g.csv --x x.csv --y y.csv --bands 2 --segment 16");

    String told = story + "\n" + result.err();
    if (flaw != Flaw.NONE) {
      assertThat(result.status()).as(told).isEqualTo(2);
      assertThat(result.err().substring(result.err().indexOf("Error: ")))
          .as(told)
          .containsPattern(flaw.cause)
          .contains(inX ? "x.csv" : "y.csv");
      return;
    }
    Matcher finding =
        Pattern.compile("y rises ([\\d.]+) \\w+ after x rises\\.").matcher(result.err());
    assertThat(finding.find()).as(told).isTrue();
    assertThat(Double.parseDouble(finding.group(1)) / kind.step)
        .as(told)
        .isCloseTo(DELAY, within(0.3));
  }

  private String file(Kind kind, ZonedDateTime start, int delay, Flaw flaw) {
    int first = random.nextInt(8);
    List<Integer> steps =
        new ArrayList<>(IntStream.range(first, STEPS - random.nextInt(8)).boxed().toList());
    switch (flaw) {
      case GAP -> steps.remove(20 + random.nextInt(40));
      case REPEAT -> steps.add(30, steps.get(30));
      case OTHER_INTERVAL -> steps.removeIf(step -> step % 2 == 1);
      default -> {}
    }
    IntFunction<String> name = naming(kind, start, flaw);
    switch (any(List.of("ascending", "descending", "as text", "shuffled"))) {
      case "descending" -> Collections.reverse(steps);
      case "as text" -> steps.sort(Comparator.comparing(name::apply));
      case "shuffled" -> Collections.shuffle(steps, random);
      default -> {}
    }
    return table(steps, step -> '"' + name.apply(step) + '"', delay);
  }

  private IntFunction<String> naming(Kind kind, ZonedDateTime start, Flaw flaw) {
    ZonedDateTime month = start.withMonth(1).withDayOfMonth(1);
    return switch (kind) {
      case ZONED_HOURS -> {
        if (flaw == Flaw.NO_ZONE) {
          yield dates(start, Duration.ofHours(1), CLOCKS);
        }
        yield random.nextInt(6) == 0
            ? step -> Long.toString(start.plusHours(step).toEpochSecond())
            : dates(start.withZoneSameInstant(ZoneId.of(any(ZONES))), Duration.ofHours(1), ZONED);
      }
      case HALF_HOURS -> dates(start, Duration.ofMinutes(30), CLOCKS);
      case DAYS ->
          dates(
              start.withZoneSameLocal(ZoneId.of("Europe/Berlin")),
              Period.ofDays(1),
              random.nextInt(4) == 0 ? ZONED : DAYS);
      case WEEKS ->
          dates(
              start.with(DayOfWeek.MONDAY),
              Period.ofWeeks(1),
              random.nextBoolean() ? DAYS : List.of("YYYY-'W'ww", "YYYY'W'ww"));
      case MONTHS -> dates(month.plusDays(any(List.of(0, 14, 30))), Period.ofMonths(1), MONTHS);
      case QUARTERS ->
          dates(
              month.plusDays(any(List.of(0, 30))),
              Period.ofMonths(3),
              List.of("uuuuQQQ", "uuuu-QQQ", "QQQ uuuu", "uuuu-MM-dd"));
      case YEARS ->
          dates(month.withYear(1900), Period.ofYears(1), List.of("uuuu", "'X'uuuu", "'pop_'uuuu"));
      case NUMBERS -> {
        String form = any(NUMBERS);
        yield step -> form.formatted(step + 2);
      }
      case DECIMALS -> {
        String form = any(List.of("%.2f", "%.3fs", "t=%.4f", "%s"));
        yield step -> String.format(Locale.ROOT, form, 0.72 * step);
      }
    };
  }

  private IntFunction<String> dates(
      ZonedDateTime start, TemporalAmount step, List<String> patterns) {
    // Britain's weeks are ISO's, and America's abbreviations the usual ones.
    String pattern = any(patterns);
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, pattern.contains("W") ? Locale.UK : Locale.US);
    return count ->
        format.format(
            start.plus(
                step instanceof Period period
                    ? period.multipliedBy(count)
                    : ((Duration) step).multipliedBy(count)));
  }

  private String table(List<Integer> steps, IntFunction<String> name, int delay) {
    List<String> rows = new ArrayList<>();
    List<Integer> nodes = IntStream.range(0, NODES).boxed().toList();
    String time = any(List.of("time", "date", "t", "Datum"));
    String header;
    switch (any(List.of("nodes in rows", "nodes in columns", "long"))) {
      case "nodes in rows" -> {
        header = row(any(List.of("node", "", "region")), steps, name);
        nodes.forEach(node -> rows.add(row("n" + node, steps, step -> cell(node, step - delay))));
      }
      case "nodes in columns" -> {
        header = row(random.nextInt(4) == 0 ? "" : time, nodes, node -> "n" + node);
        steps.forEach(
            step -> rows.add(row(name.apply(step), nodes, node -> cell(node, step - delay))));
      }
      default -> {
        header = "node," + (time.equals("Datum") ? "timestamp" : time) + ",value";
        for (int node : nodes) {
          steps.forEach(
              step ->
                  rows.add("n" + node + "," + name.apply(step) + "," + cell(node, step - delay)));
        }
        if (any(List.of("by node", "in any order")).equals("in any order")) {
          Collections.shuffle(rows, random);
        }
      }
    }
    return header + "\n" + String.join("\n", rows) + "\n";
  }

  private static String row(String first, List<Integer> items, IntFunction<String> cell) {
    return items.stream().map(cell::apply).collect(Collectors.joining(",", first + ",", ""));
  }

  private static String cell(int node, int step) {
    return String.format(Locale.ROOT, "%.3f", VALUES[node][step + DELAY]);
  }

  private static double[][] values() {
    Random random = new Random(1);
    double[][] values = new double[NODES][STEPS + DELAY];
    for (double[] node : values) {
      Arrays.setAll(node, step -> random.nextGaussian());
    }
    return values;
  }

  private <T> T any(List<T> choices) {
    T choice = choices.get(random.nextInt(choices.size()));
    story.append(choice).append("; ");
    return choice;
  }
}

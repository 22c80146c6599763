package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.terminal.Advice;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.internal.job.DenseBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Every option in any advice belongs to the command that gave it, and leads somewhere. */
class AdviceTest {
  private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");
  private static final Pattern ADVISED = Pattern.compile("\\((without )?(--[a-z-]+)( [^)]+)?\\)");

  /** Comments and characters are matched too, so that their quotes start no string. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'])++'|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"])*+\"");

  private static final Pattern VALUE =
      Pattern.compile("Setting\\.([A-Z_]+),\\s*\"([^\"]*)\"\\s*\\)");
  private static final List<String> LIBRARY = List.of("api", "estimators", "io", "formats");
  private static final Map<String, CommandLine> COMMANDS = commands();

  @TempDir static Path folder;
  private static Shell shell;

  private static Map<String, CommandLine> commands() {
    Terminal terminal = new Terminal(Writer.nullWriter(), Writer.nullWriter());
    return new Main(new CommonOptions(terminal, List.of())).parser(new String[0]).getSubcommands();
  }

  private static Set<String> optionsOf(CommandLine command) {
    return command.getCommandSpec().optionsMap().keySet();
  }

  private static List<String> allOptions() {
    return COMMANDS.values().stream().flatMap(command -> optionsOf(command).stream()).toList();
  }

  private static List<String> mentioned(String text) {
    return OPTION.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<String> mentionedInStrings(Path source) {
    return TOKEN
        .matcher(read(source))
        .results()
        .map(MatchResult::group)
        .filter(token -> token.startsWith("\""))
        .flatMap(literal -> mentioned(literal).stream())
        .toList();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> sources(Collection<String> modules) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : modules) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return sources;
  }

  private static Path source(Class<?> type) {
    return Path.of("src/main/java", type.getName().replace('.', '/') + ".java");
  }

  @Test
  void theLibraryNamesNoOption() throws IOException {
    List<String> options = allOptions();
    List<String> others = new ArrayList<>();
    for (Path source : sources(LIBRARY)) {
      List<String> flags = mentionedInStrings(source);
      assertThat(flags).as(source.toString()).noneMatch(options::contains);
      others.addAll(flags);
    }
    assertThat(others).as("the JVM's flags, which the scan must see").contains("--add-modules");
  }

  @Test
  void aCommandAndItsGroupsOfOptionsNameOnlyItsOwn() {
    COMMANDS.forEach(
        (name, command) ->
            Stream.concat(classes(command.getCommandSpec()), Stream.of(Failure.class))
                .forEach(
                    type ->
                        assertThat(mentionedInStrings(source(type)))
                            .as("%s in %s", type, name)
                            .isSubsetOf(optionsOf(command))));
  }

  private static Stream<Class<?>> classes(CommandSpec spec) {
    return Stream.concat(
        Stream.of(spec.userObject().getClass()),
        spec.mixins().values().stream().flatMap(AdviceTest::classes));
  }

  @ParameterizedTest
  @EnumSource(names = "HEAP", mode = EnumSource.Mode.EXCLUDE)
  void aSettingIsWordedAsAnOptionOfTheCommandOrLeftOut(Setting setting) {
    Notice notice = Notice.of("Wrong.", Remedy.of("change it", setting));
    List<String> worded = new ArrayList<>();
    for (CommandLine command : COMMANDS.values()) {
      String text = new Advice(command.getCommandSpec()).text(notice);
      if (!text.equals(notice.problem())) {
        assertThat(mentioned(text)).hasSize(1).isSubsetOf(optionsOf(command));
        worded.add(text);
      }
    }
    assertThat(worded).isNotEmpty();
  }

  @Test
  void everyAdvisedValueParses() throws IOException {
    List<MatchResult> remedies =
        Stream.concat(sources(LIBRARY).stream(), sources(List.of("cli")).stream())
            .flatMap(source -> VALUE.matcher(read(source)).results())
            .toList();
    assertThat(remedies).extracting(remedy -> remedy.group(2)).contains("drop-nodes", "octave");
    assertThat(shell.refusal("analyze --missing drop-maps --seed=none")).doesNotContain("'--seed'");
    for (MatchResult remedy : remedies) {
      List<String> names = Advice.names(Setting.valueOf(remedy.group(1)));
      COMMANDS.forEach(
          (name, command) ->
              names.stream()
                  .filter(optionsOf(command)::contains)
                  .findFirst()
                  .ifPresent(
                      option ->
                          assertThat(
                                  shell
                                      .run(
                                          name
                                              + " "
                                              + option
                                              + " "
                                              + remedy.group(2)
                                              + " --seed=none")
                                      .err())
                              .as("the first fault of %s is the seed", remedy.group())
                              .contains("'--seed'")));
    }
  }

  @BeforeAll
  static void writeFiles() {
    shell = Weather.in(folder);
    shell.write("gap.csv", shell.read("temperature.csv").replaceFirst("(\n[^,]+,)[^,]+", "$1"));
    table("ring.csv", "source,target", 30, node -> "" + (node + 1) % 30);
    table("chain.csv", "source,target", 29, node -> "" + (node + 1));
    table("pieces.csv", "source,target", 30, node -> "" + (node ^ 1));
    table("two.csv", "node,a,b", 30, node -> Math.sin(node * node) + "," + Math.cos(node * node));
    table(
        "series.csv",
        "node" + ",".repeat(40),
        30,
        node ->
            new Random(node)
                .doubles(40)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",")));
    table("crossed.csv", "node,a,b", 30, node -> node % 2 == 0 ? node + ".5," : "," + node + ".5");
    table(
        "three.csv",
        "node,a,b,c",
        30,
        node ->
            Math.sin(node * node)
                + ","
                + Math.cos(node * node)
                + ","
                + (node == 3 ? "" : Math.sin(node)));
    table(
        "remote.csv",
        "node,x,y",
        60,
        node -> (node == 0 ? 1e4 : Math.sin(node * node)) + "," + Math.cos(node));
    table("long.csv", "source,target", DenseBudget.LARGEST_SIZE, node -> "" + (node + 1));
    table("along.csv", "node,a", DenseBudget.LARGEST_SIZE + 1, node -> "" + node * 7 % 11);
    shell.write(
        "uneven.csv",
        shell.read("ring.csv").replace("target", "target,weight").replaceAll("(?m)(\\d)$", "$1,1")
            + "1,0,2\n");
    shell.write(
        "points.json",
        """
        {"type":"FeatureCollection","features":[{"type":"Feature","properties":{},
        "geometry":{"type":"Point","coordinates":[1,2]}}]}""");
  }

  private static void table(String name, String header, int rows, IntFunction<String> cells) {
    shell.write(
        name,
        IntStream.range(0, rows)
            .mapToObj(node -> node + "," + cells.apply(node))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyze --graph edges.csv --x gap.csv | has a missing value | --missing drop-nodes; --missing drop-realizations
          lags --graph edges.csv --x gap.csv | has a missing value | --missing drop-nodes
          analyze --graph ring.csv --x crossed.csv | has a missing value |
          analyze --graph ring.csv --x crossed.csv --missing drop-nodes | no edges remain |
          analyze --graph ring.csv --x crossed.csv --missing drop-realizations | every realization |
          compare --graph ring.csv --maps crossed.csv --missing drop-nodes | no edges remain |
          compare --graph ring.csv --maps crossed.csv --missing drop-realizations | each of its maps |
          compare --graph ring.csv --maps three.csv | drop the maps | --missing drop-nodes; --missing drop-realizations
          compare --graph ring.csv --maps three.csv#a,c | has a missing value | --missing drop-nodes
          compare --graph ring.csv --maps two.csv --given three.csv#c | has a missing value | --missing drop-nodes
          compare --graph pieces.csv --maps two.csv | pieces |
          compare --graph uneven.csv --maps two.csv | not symmetric | --symmetrize
          compare --graph points.json --maps two.csv | which are neighbours | --coordinates
          analyze --graph points.json --x two.csv | nearest neighbours |
          analyze --graph uneven.csv --x two.csv | not symmetric | --directed; --symmetrize
          lags --graph uneven.csv --x series.csv | not symmetric | --symmetrize
          analyze --graph long.csv --x along.csv --method periodogram | dense matrices | --method wgft
          analyze --graph ring.csv --x two.csv --operator magnetic | the plain one | --directed
          analyze --graph ring.csv --x two.csv --operator magnetic --directed --symmetrize | the plain one | without --symmetrize
          analyze --graph ring.csv --x two.csv#a --y two.csv#b --method periodogram | too little data | --method wgft
          analyze --graph ring.csv --x two.csv#a --y two.csv#b --method periodogram --directed | too little data |
          analyze --graph ring.csv --x two.csv --bands 200 | hold no eigenvalue | --bands; --band-width
          analyze --graph ring.csv --x two.csv --band-width 1e-9 --solver chebyshev | too narrow | --band-width; --solver exact
          stationarity --graph chain.csv --x two.csv --directed | not normal | --symmetrize
          stationarity --graph chain.csv --x two.csv --operator adjacency | A constant | --center none
          simulate --graph chain.csv --directed --out-dir drawn | directed graph | --symmetrize
          predict --graph chain.csv --train-y two.csv --y three.csv --directed | directed graph | --symmetrize; --operator magnetic
          predict --graph ring.csv --train-y two.csv --train-x two.csv --y three.csv --x three.csv | only y may |
          knn --coordinates remote.csv --k 3 | all but cut off | --adaptive-weights
          reproduce brest --data none.txt --out-dir paper | did not run | --download; --data
          """)
  void adviceFitsTheRunAndLeadsOn(String line, String phrase, String expected) {
    String message =
        shell.run(line).err().lines().filter(text -> text.contains(phrase)).findFirst().orElse("");
    assertThat(message).contains(phrase);
    assertThat(ADVISED.matcher(message).results().map(one -> one.group().replaceAll("[()]", "")))
        .containsExactly(expected == null ? new String[0] : expected.split("; "));
    // Following advice to download would reach for the network.
    if (!line.startsWith("reproduce")) {
      follow(line, message, List.of(phrase));
    }
  }

  /** Takes each remedy that leaves no choice, and then those of any error that comes next. */
  private static void follow(String line, String message, List<String> met) {
    CommandSpec command = COMMANDS.get(line.split(" ", -1)[0]).getCommandSpec();
    assertThat(mentioned(message)).isSubsetOf(command.optionsMap().keySet());
    for (MatchResult remedy : ADVISED.matcher(message).results().toList()) {
      boolean isSwitch = command.findOption(remedy.group(2)).type() == boolean.class;
      boolean omits = remedy.group(1) != null;
      if (omits || isSwitch || remedy.group(3) != null) {
        String next =
            line.replaceAll(" " + remedy.group(2) + (isSwitch ? "" : " \\S+"), "")
                + (omits ? "" : " " + remedy.group().replaceAll("[()]", ""));
        Shell.Result result = shell.run(next);
        assertThat(result.err()).as(next).doesNotContain(met);
        if (result.status() != 0) {
          String error = result.err().substring(result.err().indexOf("Error: "));
          assertThat(error).as("the way on from %s", next).containsPattern(ADVISED);
          follow(next, error, Stream.concat(met.stream(), Stream.of(error)).toList());
        }
      }
    }
  }
}

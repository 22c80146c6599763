package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.output.ResultTable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the command line to what each release accepted and wrote. A release has a folder of its
 * options and commands, whose outputs the script {@code record} fills in.
 */
class ReleaseTest {
  private static final Path RECORDS = Path.of("src/test/resources/release").toAbsolutePath();
  private static final double TOLERANCE = 1e-9;

  private static final List<String> LABELS = List.of("node", "source", "target", "pair", "x", "y");

  /** These columns must stay, but a later release may correct their figures. */
  private static final Pattern UNCERTAINTY =
      Pattern.compile("dof|n_effective|(scale_)?[pq]_value|best_.*|.*_(low|high|se)");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RECORDS)) {
      return folders.filter(one -> Files.exists(one.resolve("commands.txt"))).sorted().toList();
    }
  }

  static List<String> usages() throws IOException {
    List<String> usages = new ArrayList<>();
    for (Path release : releases()) {
      String options = Files.readString(release.resolve("options.txt"));
      Arrays.stream(options.split("\\R\\R")).skip(1).forEach(usages::add);
    }
    return usages;
  }

  static Stream<ReleasedCommand> commandsWithTables() throws IOException {
    return commands().stream().filter(command -> !command.keepsMessages());
  }

  static Stream<ReleasedCommand> commandsWithMessages() throws IOException {
    return commands().stream().filter(ReleasedCommand::keepsMessages);
  }

  private static List<ReleasedCommand> commands() throws IOException {
    List<ReleasedCommand> commands = new ArrayList<>();
    for (Path release : releases()) {
      Files.readAllLines(release.resolve("commands.txt")).stream()
          .filter(line -> !line.startsWith("#"))
          .forEach(line -> commands.add(new ReleasedCommand(release, line)));
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("usages")
  void everyOptionIsAccepted(String usage) {
    String[] parts = usage.strip().split("\\R\\s+", 2);
    for (String option : parts[1].split("\\s+", -1)) {
      String[] arguments = (parts[0] + " " + option).split(" ", -1);
      Terminal terminal = new Terminal(Writer.nullWriter(), Writer.nullWriter());
      Main main = new Main(new CommonOptions(terminal, List.of()));
      assertThatCode(() -> main.parser(arguments).parseArgs(arguments))
          .as("%s %s", parts[0], option)
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @MethodSource("commandsWithTables")
  void theColumnsAndEstimatesAreTheSame(ReleasedCommand command) throws IOException {
    Shell.Result result = command.runIn(folder);
    assertThat(result.status()).as("%s%n%s", command, result.err()).isZero();
    assertThat(command.outputs()).isNotEmpty();
    for (String output : command.outputs()) {
      Csv written = table(folder.resolve(output));
      Csv released = table(command.written(output));
      assertAll(command + ", in " + output, () -> assertAgrees(written, released));
    }
  }

  @ParameterizedTest
  @MethodSource("commandsWithMessages")
  void theMessagesKeepTheirShape(ReleasedCommand command) throws IOException {
    Set<String> released = shape(command.messages());
    Shell.Result result = command.runIn(folder);
    assertThat(result.status()).as(result.err()).isEqualTo(released.contains("error") ? 2 : 0);
    assertThat(shape(result.err().lines().toList())).as(result.err()).containsAll(released);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsEdgeListIsReadWhole(Path release) throws IOException {
    Path written = release.resolve("written");
    ResultTable.of(graph(written)).write(folder.resolve("edges.csv"));
    assertThat(undirectedEdges(folder)).hasSameElementsAs(undirectedEdges(written));
  }

  @Test
  void loopsOfWeightZeroStateTheOrderOfTheNodes() throws IOException {
    Csv stations = table(RECORDS.resolve("inputs/stations.csv"));
    assertThat(graph(RECORDS.resolve("0.2.0/written")).labels())
        .isEqualTo(stations.cells("station"));
  }

  @ParameterizedTest
  @CsvSource({"0.1.0,drawn/x.csv", "0.1.0,once/y.csv", "0.1.0,filled.csv", "0.2.0,drawn/x.csv"})
  void itsSignalsAndPredictionsAreReadWhole(String version, String name) throws IOException {
    Path written = RECORDS.resolve(version).resolve("written");
    Graph graph = graph(written);
    Path file = written.resolve(name);
    Path copy = folder.resolve("copy.csv");
    ResultTable.of(InputReader.create().readSignals(file, graph), graph).write(copy);
    assertThat(table(copy).rows()).containsExactlyInAnyOrderElementsOf(table(file).rows());
  }

  private static Graph graph(Path written) {
    return InputReader.create().read(written.resolve("edges.csv")).graph();
  }

  private static List<List<String>> undirectedEdges(Path folder) throws IOException {
    return withoutNodeOrder(table(folder.resolve("edges.csv"))).rows().stream()
        .map(edge -> edge.stream().sorted().toList())
        .toList();
  }

  /** An edge list may state the order of its nodes, by loops of weight 0 that are no edges. */
  private static Csv withoutNodeOrder(Csv table) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    if (table.header().contains("source")) {
      rows.removeIf(edge -> edge.get(0).equals(edge.get(1)) && edge.get(2).equals("0.0"));
    }
    return new Csv(table.header(), rows);
  }

  /** Pairs come in the order of their p-values, which may be corrected. */
  private static Csv inOrderOfPairs(Csv table) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    if (table.header().contains("x")) {
      rows.sort(Comparator.comparing(row -> row.get(0) + "," + row.get(1)));
    }
    return new Csv(table.header(), rows);
  }

  /** Scripts may take columns by position, so a new column goes after the released ones. */
  private static void assertAgrees(Csv written, Csv recorded) {
    boolean statesOrder = !recorded.equals(withoutNodeOrder(recorded));
    Csv actual = inOrderOfPairs(statesOrder ? written : withoutNodeOrder(written));
    Csv released = inOrderOfPairs(recorded);
    assertThat(actual.header()).startsWith(released.header().toArray(String[]::new));
    for (String column : released.header()) {
      if (LABELS.contains(column)) {
        assertThat(actual.cells(column)).isEqualTo(released.cells(column));
      } else if (!UNCERTAINTY.matcher(column).matches()) {
        assertAll(
            column, () -> assertClose(actual.numbers(column), released.numbers(column), TOLERANCE));
      }
    }
  }

  private static Csv table(Path file) throws IOException {
    return file.toString().endsWith(".json") ? fromJson(file) : Csv.parse(Files.readString(file));
  }

  private static Csv fromJson(Path file) throws IOException {
    List<String> header = List.of();
    List<List<String>> rows = new ArrayList<>();
    for (Object element : (List<?>) Json.parse(Files.readString(file))) {
      Map<?, ?> row = (Map<?, ?>) element;
      header = texts(row.keySet());
      rows.add(texts(row.values()));
    }
    return new Csv(header, rows);
  }

  private static List<String> texts(Collection<?> values) {
    return values.stream().map(value -> Objects.toString(value, "")).toList();
  }

  /**
   * Returns what a program sees of messages, apart from their wording: the kinds, the types of
   * their fields and parts, and the options that an error mentions.
   */
  private static Set<String> shape(List<String> messages) throws IOException {
    Set<String> shape = new TreeSet<>();
    for (String message : messages) {
      Map<?, ?> fields = (Map<?, ?>) Json.parse(message);
      Object kind = fields.get("kind");
      shape.add(kind.toString());
      fields.forEach((name, value) -> shape.add(kind + " " + name + ": " + type(value)));
      if (fields.get("parts") instanceof List<?> parts) {
        for (Object part : parts) {
          if (part instanceof Map<?, ?> mention) {
            assertThat(mention.containsKey("value")).as(message).isTrue();
            assertThat(mention.get("option")).as(message).asString().matches("[a-z][a-z-]*");
            if (kind.equals("error")) {
              Object value = mention.get("value");
              shape.add("--%s: %s %s".formatted(mention.get("option"), type(value), value));
            }
          } else {
            assertThat((String) fields.get("text")).contains((String) part);
          }
        }
      }
    }
    return shape;
  }

  private static String type(Object value) {
    return value == null ? "null" : value.getClass().getSimpleName();
  }
}

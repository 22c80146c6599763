package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the command line to what release 0.1.0 accepted and wrote. */
class ReleaseTest {
  private static final Path RELEASE = Path.of("src/test/resources/release").toAbsolutePath();
  private static final Path WRITTEN = RELEASE.resolve("written");
  private static final double TOLERANCE = 1e-9;

  private static final List<String> LABELS = List.of("node", "source", "target", "pair");

  /** These columns must stay, but a later release may correct their figures. */
  private static final Pattern UNCERTAINTY = Pattern.compile("dof|[pq]_value|.*_(low|high|se)");

  @TempDir Path folder;

  static Stream<String> usages() throws IOException {
    return Arrays.stream(Files.readString(RELEASE.resolve("options.txt")).split("\\R\\R")).skip(1);
  }

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt")).stream()
        .filter(line -> !line.startsWith("#"));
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
  @MethodSource("commands")
  void theColumnsAndEstimatesAreTheSame(String command) throws IOException {
    String output = command.substring(command.lastIndexOf(' ') + 1);
    for (String input : command.split(" ", -1)) {
      if (input.endsWith(".csv") && !input.equals(output)) {
        Files.createDirectories(folder.resolve(input).getParent());
        Path given = RELEASE.resolve(input);
        Files.copy(Files.exists(given) ? given : WRITTEN.resolve(input), folder.resolve(input));
      }
    }
    new Shell(folder).succeed(command);
    try (Stream<Path> files = Files.walk(WRITTEN.resolve(output))) {
      for (Path released : files.filter(Files::isRegularFile).toList()) {
        Csv written = table(folder.resolve(WRITTEN.relativize(released)));
        assertAgrees(withoutNodeOrder(written), table(released));
      }
    }
  }

  @Test
  void itsEdgeListIsReadWhole() throws IOException {
    ResultTable.of(graph()).write(folder.resolve("edges.csv"));
    assertThat(undirectedEdges(folder)).hasSameElementsAs(undirectedEdges(WRITTEN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"drawn/x.csv", "once/y.csv", "filled.csv"})
  void itsSignalsAndPredictionsAreReadWhole(String name) throws IOException {
    Graph graph = graph();
    Path file = WRITTEN.resolve(name);
    Path copy = folder.resolve("copy.csv");
    ResultTable.of(InputReader.create().readSignals(file, graph), graph).write(copy);
    assertThat(table(copy).rows()).containsExactlyInAnyOrderElementsOf(table(file).rows());
  }

  private static Graph graph() {
    return InputReader.create().read(WRITTEN.resolve("edges.csv")).graph();
  }

  private static List<List<String>> undirectedEdges(Path folder) throws IOException {
    return withoutNodeOrder(table(folder.resolve("edges.csv"))).rows().stream()
        .map(edge -> edge.stream().sorted().toList())
        .toList();
  }

  /** An edge list may now state the order of its nodes, by loops of weight 0 that are no edges. */
  private static Csv withoutNodeOrder(Csv table) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    if (table.header().contains("source")) {
      rows.removeIf(edge -> edge.get(0).equals(edge.get(1)) && edge.get(2).equals("0.0"));
    }
    return new Csv(table.header(), rows);
  }

  /** Scripts may take columns by position, so a new column goes after the released ones. */
  private static void assertAgrees(Csv actual, Csv released) {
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
    List<List<String>> rows = new ArrayList<>();
    Map<String, String> row = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          row.put(json.currentName(), json.getValueAsString(""));
        } else if (token == JsonToken.END_OBJECT) {
          rows.add(List.copyOf(row.values()));
        }
      }
    }
    return new Csv(List.copyOf(row.keySet()), rows);
  }
}

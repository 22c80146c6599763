package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables like the World Bank's, where the graph's nodes come long after the first rows. */
class LateLabelsTest extends ReadingTest {
  private static final InputReader DROPPING = READER.extraNodes(ExtraNodes.DROP);

  private static List<List<Object>> table(
      List<Object> header, IntFunction<Stream<List<Object>>> rows) {
    return Stream.concat(Stream.of(header), IntStream.range(0, 300).boxed().flatMap(rows::apply))
        .toList();
  }

  private Path text(List<List<Object>> rows) {
    return file(
        rows.stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining("~")));
  }

  private void assertFound(String prefix, Path table) {
    Path graph = file("from,to~@290,@295~@295,@299".replace("@", prefix));
    assertThat(values(DROPPING.read(graph, table), 0))
        .isDeepEqualTo(new double[][] {{290.5, -290.5}, {295.5, -295.5}, {299.5, -299.5}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "10"})
  void theCodesAreFoundBesideTheNames(String prefix) throws IOException {
    List<List<Object>> rows =
        table(
            List.of("Country Name", "Indicator", "Country Code", "2000", "2001"),
            row ->
                Stream.of(List.of("Land " + row, "growth", prefix + row, row + 0.5, -row - 0.5)));
    assertFound(prefix, text(rows));
    assertFound(prefix, Path.of(text(rows) + "#2000:2001"));
    assertFound(prefix, file(Exports.xlsx(Map.of("Data", rows))));
  }

  @Test
  void soTheyAreInTheLongForm() {
    assertFound(
        "C",
        text(
            table(
                List.of("Entity", "Code", "Year", "value"),
                row ->
                    Stream.of(
                        List.of("Land " + row, "C" + row, 2000, row + 0.5),
                        List.of("Land " + row, "C" + row, 2001, -row - 0.5)))));
  }
}

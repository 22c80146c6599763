package io.github.graphspectra.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that pyarrow, Polars and fastparquet wrote. */
class ParquetTest {
  @TempDir Path folder;

  private static List<String> lines(Opened table) {
    return table.file.read(bytes -> new String(bytes.readAllBytes(), UTF_8)).lines().toList();
  }

  private static String row(int row) {
    return String.join(
        ",",
        "\"cell " + row + "\"",
        "" + (row * row % 17 - 5),
        "" + (BigInteger.valueOf(row).pow(7).longValueExact() - (1L << 40)),
        number(row / 4.0),
        row % 5 == 2 ? "NA" : number(row / 7.0),
        "" + row % 2,
        row % 7 == 3 ? "" : row / 40 % 2 == 0 ? "\"glia\"" : "\"a \"\"b\"\", Größe\"");
  }

  private static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "snappy",
        "gzip",
        "zstd",
        "lz4",
        "brotli",
        "pages",
        "version2",
        "polars",
        "fastparquet"
      })
  void everyFormHoldsTheSameTable(String form) {
    List<String> lines = lines(new Opened("parquet/" + form + ".parquet"));
    assertThat(lines.get(0).replace("\"", "")).isEqualTo("node,count,long,half,gappy,odd,kind");
    assertThat(lines.subList(1, lines.size()))
        .isEqualTo(IntStream.range(0, 300).mapToObj(ParquetTest::row).toList());
  }

  @ParameterizedTest
  @CsvSource({"types,Z", "old-types,''"})
  void logicalTypesAreWrittenOut(String name, String zone) {
    Opened table = new Opened("parquet/" + name + ".parquet");
    assertThat(lines(table).get(1).replace(".250", ".25").split(",", -1))
        .containsExactly(
            "\"aaaa-1\"",
            "4294967295",
            "18446744073709551615",
            "-3",
            "-1.5",
            "-12.34",
            "1969-12-31",
            "1969-12-31T23:59:58.25",
            "1969-12-31T23:59:58.25" + zone,
            "23:59:58.25",
            "NA");
    assertThat(table.warnings()).singleElement().asString().contains("list, record");
  }

  @Test
  void theIndexOfPandasLabelsTheRows() {
    assertThat(InputReader.create().readTable(Fixtures.path("parquet/indexed.parquet")).labels())
        .containsExactly("007", "b");
  }

  @Test
  void itServesWhereverATableDoes() {
    String file = "parquet/pages.parquet";
    MapInputs inputs =
        MapReader.of(InputReader.create().missing(MissingPolicy.DROP_NODES))
            .coordinates(Fixtures.path(file + "#half,count"))
            .maps(Fixtures.path(file + "#gappy,kind"))
            .read();
    assertThat(inputs.maps().names()).containsExactly("gappy", "kind=a \"b\", Größe", "kind=glia");
    assertThat(inputs.maps().values(0)).startsWith(0, 1 / 7.0, 4 / 7.0);
    Graph graph =
        InputReader.create()
            .edgeColumns("node", "count")
            .weightColumn("none")
            .read(Fixtures.path(file))
            .graph();
    assertThat(graph.edgeCount()).isEqualTo(300);
  }

  @Test
  void visiumHdHasItsBinsInTheTissue() {
    Opened file = new Opened("square_008um/spatial/tissue_positions.parquet");
    Positions bins = file.positions();
    assertThat(bins.nodes().labels().orElseThrow())
        .hasSize(400)
        .startsWith("s_008um_00000_00000-1");
    assertThat(bins.values().toRows()[22]).containsExactly(258.5, 129.25);
    assertThat(file.file.unit()).isEqualTo("px");
  }

  @Test
  void aPagesChecksumIsChecked() throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.path("parquet/pages.parquet"));
    int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("cell 0");
    bytes[at]++;
    Opened damaged = new Opened(Files.write(folder.resolve("a"), bytes));
    assertThatThrownBy(() -> lines(damaged)).hasMessageContainingAll("damaged", "\"node\"");
  }
}

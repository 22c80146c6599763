package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.GraphFiles;
import io.github.graphspectra.io.SignalFiles;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
  private static final String ANALYZE = "analyze" + Weather.FILES;

  private Shell shell;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    shell = Weather.in(folder);
  }

  @Test
  void theColumnsAreTheDocumentedOnes() {
    assertThat(String.join(",", shell.succeed(ANALYZE).table().header()))
        .isEqualTo(
            "frequency,psd_x,psd_y,csd_re,csd_im,coherence,dof,psd_x_low,psd_x_high,psd_y_low,"
                + "psd_y_high,csd_se,coherence_low,coherence_high,p_value,q_value,gain,phase");
    assertThat(shell.succeed("analyze --graph edges.csv --x humidity.csv").table().header())
        .containsExactly("frequency", "psd_x", "dof", "psd_x_low", "psd_x_high");
  }

  @Test
  void numbersAreWrittenInFullPrecision() {
    Graph graph = GraphFiles.read(shell.folder().resolve("edges.csv"));
    double[] expected =
        Periodogram.on(graph.laplacian().withBackend("ejml"))
            .estimate(SignalFiles.read(shell.folder().resolve("temperature.csv"), graph))
            .psd();
    Csv table =
        shell
            .succeed(
                "analyze --graph edges.csv --x temperature.csv --method periodogram --center none --backend ejml")
            .table();
    assertThat(table.numbers("psd_x")).containsExactly(expected);
  }

  @Test
  void jsonHoldsWhatCsvHoldsWithNullForAnEmptyCell() throws IOException {
    String command = ANALYZE + "--method periodogram --backend ejml ";
    assertThat(shell.succeed(command + "--out s.json").out()).isEmpty();
    Csv csv = shell.succeed(command).table();
    assertThat(csv.cells("coherence")).contains("");
    Map<String, List<String>> json = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(shell.read("s.json"))) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          json.computeIfAbsent(parser.currentName(), name -> new ArrayList<>())
              .add(token == JsonToken.VALUE_NULL ? "" : Double.toString(parser.getDoubleValue()));
        }
      }
    }
    assertThat(json.keySet()).containsExactlyElementsOf(csv.header());
    json.forEach((name, cells) -> assertThat(cells).isEqualTo(csv.cells(name)));
    assertThat(shell.succeed(command + "--format json").out()).isEqualTo(shell.read("s.json"));
  }

  @Test
  void theSummaryNamesTheSharedComponentAndQuietDropsIt() {
    Shell.Result loud = shell.succeed(ANALYZE + "--bands 10");
    assertThat(loud.err()).contains("40 nodes", "60 realizations", "y falls where x rises");
    Shell.Result quiet = shell.succeed("--quiet " + ANALYZE + "--bands 10");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out()).isEqualTo(loud.out());
  }

  @Test
  void theSummarySaysWhyCellsAreEmpty() {
    Shell.Result single =
        shell.succeed(
            "analyze --graph edges.csv --x temperature.csv#r1 --y humidity.csv#r1 --center none"
                + " --method periodogram");
    assertThat(single.table().cells("coherence")).containsOnly("");
    assertThat(single.err()).contains("empty in 40 of 40 rows", "one degree of freedom");
    Shell.Result windowed = shell.succeed(ANALYZE + "--method windowed");
    assertThat(windowed.table().cells("p_value")).containsOnly("");
    assertThat(windowed.err()).contains("100 random windows", "degrees of freedom");
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "'', --bands 7, frequency",
    "--bands 7, --band-rule paper, frequency",
    "--bands 7, --band-step 0.3, frequency",
    "--bands 7, --band-width 0.3, psd_x",
    "'', --confidence 0.5, psd_x_low",
    "'', --operator normalized, frequency",
    "'', --operator adjacency, frequency",
    "'', --center realizations, psd_x",
    "'', --weight-column none, frequency",
    "--method periodogram, --robust, psd_x",
    "--method periodogram --robust, --cutoff 0.01, psd_x",
    "--method windowed, --windows 3, psd_x",
    "--method windowed, --seed 1, psd_x",
    "--method windowed --windows 4, --window-design local, psd_x",
    "--method windowed, --window-file stations.csv, psd_x",
  })
  void eachOptionReachesTheResult(String base, String option, String column) {
    String command = ANALYZE + "--backend ejml " + base + " ";
    assertThat(shell.succeed(command + option).table().cells(column))
        .isNotEqualTo(shell.succeed(command).table().cells(column));
  }

  @Test
  void oneCommunityIsNoWindowAtAll() {
    shell.write(
        "parts.csv",
        IntStream.rangeClosed(1, Weather.STATIONS)
            .mapToObj(node -> node + ",all\n")
            .collect(Collectors.joining("", "node,community\n", "")));
    assertClose(
        shell
            .succeed(ANALYZE + "--method windowed --communities parts.csv")
            .table()
            .numbers("csd_re"),
        shell.succeed(ANALYZE + "--method periodogram").table().numbers("csd_re"),
        1e-12);
  }

  @Test
  void missingValuesAreDroppedOnRequest() {
    String command = "analyze --graph edges.csv --x humidity-today.csv --method periodogram ";
    assertThat(shell.refusal(command)).contains("--missing");
    Csv table = shell.succeed(command + "--missing drop-nodes").table();
    assertThat(table.rows()).hasSize(Weather.STATIONS - 1);
  }

  @Test
  void neitherThreadsNorLocaleChangeAnything() {
    String command = ANALYZE + "--solver chebyshev --threads ";
    Shell.Result expected = shell.succeed(command + 1);
    Locale before = Locale.getDefault();
    try {
      for (String locale : Arrays.asList("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(shell.succeed(command + 3)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theReportHoldsWhatIsNeededToRunItAgain() {
    shell.succeed(ANALYZE + "--report r.html --coordinates stations.csv --seed 77 --backend ejml");
    assertThat(shell.read("r.html"))
        .contains("graphspectra analyze --graph", "--seed 77", "backend ejml", "humidity.csv");
  }
}

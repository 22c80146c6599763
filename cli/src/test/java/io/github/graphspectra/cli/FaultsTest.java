package io.github.graphspectra.cli;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that release 0.1.0 misread or refused. */
class FaultsTest {
  private static final Path FILES = Path.of("src/test/resources/faults").toAbsolutePath();
  private static final String ANALYZE = "analyze --method periodogram ";
  private static final Map<String, double[]> SPECTRA =
      Map.of(
          "one", new double[] {0, 26.15469876, 2.25, 0.3453012433},
          "two", new double[] {0, 13.07842712, 1.25, 7.421572875},
          "cycle", new double[] {0, 2.25, 26.15469876, 0.3453012433});

  @TempDir Path folder;

  /** Gives each file of the test resources its whole path. */
  private static String located(String line) {
    return Arrays.stream(line.split(" +", -1))
        .map(
            word ->
                word.contains(".")
                        && !word.startsWith("/")
                        && Files.exists(FILES.resolve(word.replaceFirst("#.*", "")))
                    ? FILES + "/" + word
                    : word)
        .collect(Collectors.joining(" "));
  }

  private Shell.Result run(String line) {
    return new Shell(folder).succeed(located(line));
  }

  private String refusal(String line) {
    return new Shell(folder).refusal(located(line));
  }

  private static List<String> warnings(Shell.Result result) {
    return result.err().lines().filter(line -> line.startsWith("Warning")).toList();
  }

  private static List<String> edges(Shell.Result result) {
    return result.table().rows().stream().map(edge -> edge.get(0) + "-" + edge.get(1)).toList();
  }

  private static Graph graph(InputReader reader, String name) {
    return reader.read(FILES.resolve(name)).graph();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--graph path.csv --x genes.csv#g1 --y genes.csv#g2 | one | row g1;row g2 |",
        "--graph path.csv --x with-codes.csv | two | columns 2001, 2002 | STATE_FIPS",
        "--graph counties.csv --x lost-zeros.csv | one | (fips) | leading zeros",
        "--graph countries.csv --x titled.csv | two | (Country Code) | as a title",
        "--graph stations.csv --x label-third.csv#jan | one | (code) | --label-column",
        "--graph stations.csv --x label-third.csv#jan --label-column code | one | (code) |",
        "--graph stations.csv --x label-third.csv --label-column 3 | one | column jan | (line)",
        "--graph path-numbered.csv --x korean.csv | one | 일월 | --encoding",
        "--graph path-numbered.csv --x korean.csv --encoding cp949 | one | 일월 | 역명",
        "--graph path.csv --x with-codes.csv#2001,2002 | two | columns 2001, 2002 |",
        "--graph path.csv --x with-codes.csv#2001:2002 | two | columns 2001, 2002 |",
        "--graph path.csv --x no-header.csv#1 | one | column 1 | a guess",
        "--graph two-ids.csv --x x.csv | one | name_1, name_2;unweighted | --edge-columns",
        "--graph two-ids.csv --x x.csv --edge-columns name_1,name_2 | one | unweighted |",
        "--graph triangle.csv --x x.txt | cycle | 4 edges | --directed",
        "--graph infinite-diagonal.csv --x x.txt | cycle | 4 edges | diagonal",
        "--graph tuples.txt --x tuples-values.csv | one | 3 edges |"
      })
  void givesTheRightSpectrum(String options, String spectrum, String summary, String warning) {
    Shell.Result result = run(ANALYZE + options);
    assertClose(result.table().numbers("psd_x"), SPECTRA.get(spectrum), 1e-9);
    assertThat(result.err()).contains(summary.split(";"));
    List<String> ofFiles =
        warnings(result).stream().filter(line -> line.contains(FILES.toString())).toList();
    if (warning == null) {
      assertThat(ofFiles).isEmpty();
    } else {
      assertThat(ofFiles).anyMatch(line -> line.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--graph path.csv --x genes.csv#nosuch | genes.csv;nosuch;g1, g2, g3",
        "--graph path-numbered.csv --x cube-and-xy.mat | cube-and-xy.mat;data (4 x 3 x 2);xy (4 x 2)",
        "--graph path.csv --x korean.csv | korean.csv;--encoding",
        "--graph path-numbered.csv --x korean.csv#3 --y korean.csv#nosuch | nosuch;--encoding",
        "--graph path-numbered.csv --x korean.csv#2 | korean.csv;line 2;--encoding"
      })
  void isRefused(String options, String phrases) {
    assertThat(refusal(ANALYZE + options)).contains(phrases.split(";"));
  }

  @Test
  void twoRowsOfOneFileAreTwoSignals() {
    Csv both = run(ANALYZE + "--graph path.csv --x genes.csv#g1 --y genes.csv#g2").table();
    double[] expected = new double[4];
    Arrays.setAll(expected, row -> 2 * SPECTRA.get("two")[row] - SPECTRA.get("one")[row]);
    assertClose(both.numbers("psd_y"), expected, 1e-8);
  }

  @Test
  void datesInAWorkbookAreNoRealization() {
    new Shell(folder)
        .write(
            "dates.csv",
            "station,last calibrated,jan,feb\n1,2024-01-01,1.5,1.7\n2,2024-01-02,2.5,2.7\n3,2024-01-03,3.5,3.7\n4,2024-01-04,4.5,4.7\n");
    Shell.Result book = run(ANALYZE + "--graph path-numbered.csv --x date-column.xlsx");
    assertThat(book.err())
        .contains("2 realizations (sheet ", "columns jan, feb", "(last calibrated)");
    assertThat(book.out())
        .isEqualTo(run(ANALYZE + "--graph path-numbered.csv --x dates.csv").out());
  }

  @Test
  void cellsOfTypeDateAreDates() {
    Inputs inputs =
        InputReader.create()
            .read(FILES.resolve("path-numbered.csv"), FILES.resolve("iso-dates.xlsx"));
    assertThat(inputs.realizationNames())
        .map(name -> name.substring(0, 10))
        .containsExactly("2024-01-01", "2024-01-02", "2024-01-03");
    assertThat(inputs.signals().get(0).realization(2)).containsExactly(1.5, 2.5, 3.5, 4.5);
  }

  @ParameterizedTest
  @CsvSource({
    "weighted.mtx --weight-column none, 0 2 2 4",
    "triangle.csv, 0 2 4.585786438 7.414213562",
    "infinite-diagonal.csv, 0 2 4.585786438 7.414213562"
  })
  void givesTheRightFrequencies(String graph, String frequencies) {
    assertClose(
        run(ANALYZE + "--x x.txt --graph " + graph).table().numbers("frequency"),
        Arrays.stream(frequencies.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p1 p2 p3 p4 p5 p6", "30 10 60 20 50 40", "6 5 1 2 3 4"})
  void knnKeepsTheOrderOfTheNodes(String labels) throws IOException {
    String places = Files.readString(FILES.resolve("places.csv"));
    String[] names = labels.split(" ", -1);
    new Shell(folder)
        .write(
            "named.csv",
            Pattern.compile("p(\\d)")
                .matcher(places)
                .replaceAll(label -> names[Integer.parseInt(label.group(1)) - 1]));
    run("knn --coordinates named.csv --k 2 -o g.csv");
    assertClose(
        run(ANALYZE + "--graph g.csv --x places-values.txt").table().numbers("psd_x"),
        new double[] {42.1875, 42.1875, 1.07553896, 0.026619329, 0.92446104, 0.473380671},
        1e-9);
    assertThat(
            InputReader.create()
                .weightColumn("none")
                .read(folder.resolve("g.csv"))
                .graph()
                .edgeCount())
        .isEqualTo(6);
  }

  @Test
  void populationIsNoAxisUnlessItIsAskedFor() {
    String knn = "knn --k 1 --geographic --coordinates ";
    Shell.Result plain = run(knn + "with-population.csv");
    assertThat(edges(plain)).containsExactly("a-b", "c-d");
    assertThat(warnings(plain)).singleElement().asString().contains("left out", "population");
    for (String asked :
        List.of("with-population.csv#lat,lon,population", "with-population.csv --scale 1,1,1")) {
      Shell.Result result = run(knn + asked);
      assertThat(edges(result)).contains("a-c", "b-d");
      assertThat(warnings(result)).singleElement().asString().contains("population outweighs");
    }
    assertThat(warnings(run(knn + "with-population.csv --scale 1,1,0.0001"))).isEmpty();
  }

  @Test
  void aHeightStaysAnAxis() throws IOException {
    new Shell(folder)
        .write(
            "high.csv",
            Files.readString(FILES.resolve("with-population.csv"))
                .replace("population", "Elevation (m)"));
    Shell.Result result = run("knn --k 1 --geographic --coordinates high.csv");
    assertThat(edges(result)).contains("a-c", "b-d");
    assertThat(warnings(result)).singleElement().asString().contains("Elevation (m) outweighs");
  }

  @Test
  void aColumnOfDatesIsNoAxis() {
    assertThat(edges(run("knn --coordinates with-dates.csv --k 1 --geographic")))
        .containsExactly("1-2", "3-4");
  }

  @Test
  void distancesBecomeTheWeightsOfKnn() {
    SparseMatrix weights = graph(InputReader.create().distances(true), "distances.csv").weights();
    double[] path = {weights.get(0, 1), weights.get(1, 2), weights.get(2, 3)};
    assertClose(path, new double[] {0.89483932, 0.16901332, 0.16901332}, 1e-8);
    Shell shell = new Shell(folder);
    shell.write("weights.csv", "a,b,%s\nb,c,%s\nc,d,%s\n".formatted(path[0], path[1], path[2]));
    assertThat(run(ANALYZE + "--graph distances.csv --x x.csv --distances").out())
        .isEqualTo(run(ANALYZE + "--graph weights.csv --x x.csv").out());
    shell.write("costs.csv", "from,to,travel_cost\na,b,1\nb,c,4\nc,d,4\n");
    assertThat(warnings(run(ANALYZE + "--graph costs.csv --x x.csv")))
        .anyMatch(line -> line.contains("travel_cost") && line.contains("--distances"));
  }

  @Test
  void everyGzipMemberIsReadFromAPipeThatPauses() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "there are no named pipes here");
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder(
                "sh",
                "-c",
                "(cat first-half.gz; sleep 1; cat second-half.gz) > \"$0\"",
                pipe.toString())
            .directory(FILES.toFile())
            .start();
    try {
      assertThat(run(ANALYZE + "--x hundred.csv --graph " + pipe).err()).contains("189 edges");
    } finally {
      writer.destroy();
    }
  }

  @Test
  void aGzipMemberThatIsCutAnywhereIsRefused() throws IOException {
    byte[] second = Files.readAllBytes(FILES.resolve("second-half.gz"));
    for (int length : new int[] {1, 2, 5, 10, 11, second.length / 2, second.length - 1}) {
      ByteArrayOutputStream cut = new ByteArrayOutputStream();
      cut.writeBytes(Files.readAllBytes(FILES.resolve("first-half.gz")));
      cut.write(second, 0, length);
      Path file = Files.write(folder.resolve("cut.gz"), cut.toByteArray());
      assertThat(refusal(ANALYZE + "--x hundred.csv --graph " + file)).contains("cut.gz", "again");
    }
  }

  @Test
  void edgesWithoutAWeightAreCounted() {
    assertThat(graph(InputReader.create(), "one-weight-missing.graphml").warnings())
        .singleElement()
        .asString()
        .contains("1 edge without \"weight\"");
  }

  @ParameterizedTest
  @CsvSource({
    "entities.gml, Zürich Genève, 1",
    "one-line.gml, 1 2, 1",
    "yed.graphml, Oslo Bergen Bodo, 2"
  })
  void markupGivesItsLabels(String file, String labels, int edges) {
    Graph graph = graph(InputReader.create(), file);
    assertThat(graph.labels()).containsExactly(labels.split(" "));
    assertThat(graph.edgeCount()).isEqualTo(edges);
  }
}

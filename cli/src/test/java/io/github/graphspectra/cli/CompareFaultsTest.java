package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Awkward graphs, awkward maps and real data, through {@code compare}. */
class CompareFaultsTest {
  private static final Path FILES = Path.of("src/test/resources/compare").toAbsolutePath();
  private static final int SIDE = 20;
  private static final int NODES = SIDE * SIDE;

  @TempDir Path folder;
  private Shell shell;
  private final Random random = new Random(1);

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  private static String onFiles(String coordinates, String maps) {
    return "compare --coordinates %s --maps %s"
        .formatted(FILES.resolve(coordinates), FILES.resolve(maps));
  }

  private static String onData(String coordinates, String maps) {
    return "compare --coordinates %s --maps %s"
        .formatted(ReferenceData.path("data/" + coordinates), ReferenceData.path("data/" + maps));
  }

  private static List<Integer> inOrder(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private List<Integer> shuffled() {
    List<Integer> nodes = new ArrayList<>(inOrder(NODES));
    Collections.shuffle(nodes, random);
    return nodes;
  }

  private void write(String file, String header, List<Integer> rows, IntFunction<String> row) {
    shell.write(
        file, rows.stream().map(row::apply).collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private static String place(int node) {
    return node % SIDE + "," + node / SIDE;
  }

  /** Returns the cells of two noisy waves at each node of the lattice. */
  private List<String> waves() {
    return inOrder(NODES).stream()
        .map(
            node ->
                (Math.sin(0.4 * (node % SIDE)) + random.nextGaussian())
                    + ","
                    + (Math.sin(0.3 * (node % SIDE) + 0.005 * node) + random.nextGaussian()))
        .toList();
  }

  private static long discoveries(Csv pairs, String column) {
    return Arrays.stream(pairs.numbers(column)).filter(q -> q < 0.05).count();
  }

  private static void assertTested(Shell.Result run) {
    for (String column : List.of("p_value", "scale_p_value")) {
      assertThat(Arrays.stream(run.table().numbers(column)).boxed().toList())
          .isNotEmpty()
          .allMatch(p -> p > 0 && p <= 1);
    }
  }

  @Test
  void nodesThatTheWeightsCutOffAreCountedAndAdaptiveWeightsJoinThem() {
    Shell.Result plain = shell.succeed(onFiles("cloud.csv", "maps1000.csv"));
    assertTested(plain);
    assertThat(plain.err()).contains("cut off 21 of the 1000 nodes", "(--adaptive-weights)");
    Shell.Result adaptive =
        shell.succeed(onFiles("cloud.csv", "maps1000.csv") + " --adaptive-weights");
    assertTested(adaptive);
    assertThat(adaptive.err()).doesNotContain("Warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"line.csv", "huge.csv"})
  void pointsOnALineOrVeryFarApartGiveAResult(String coordinates) {
    assertTested(shell.succeed(onFiles(coordinates, "maps600.csv")));
  }

  @Test
  void nodesAtOnePointAreRefused() {
    assertThat(shell.refusal(onFiles("allsame.csv", "maps600.csv")))
        .contains("600 of the 600 nodes lie at one or two points");
  }

  @Slow
  @Test
  void fiveThousandPointsNeedNoEigenvectors() {
    write("xy.csv", "x,y", inOrder(5000), node -> random.nextDouble() + "," + random.nextDouble());
    write("m.csv", "a,b", inOrder(5000), node -> random.nextDouble() + "," + random.nextDouble());
    Shell.Result run = shell.succeed("compare --coordinates xy.csv --maps m.csv");
    assertTested(run);
    assertThat(run.err()).contains("Solver: chebyshev");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--coordinates xy.csv",
        "--graph edges.csv",
        "--graph edges.csv --coordinates xy.csv"
      })
  void renumberingALatticeChangesNoPValue(String inputs) {
    List<String> maps = waves();
    double[] expected = pValuesOnLattice(inputs, maps, inOrder(NODES));
    assertThat(expected).hasSizeGreaterThan(3).doesNotContain(Double.NaN);
    assertThat(pValuesOnLattice(inputs, maps, shuffled())).containsExactly(expected, within(1e-6));
  }

  /** The node with the number i lies at the site {@code sites.get(i)}. */
  private double[] pValuesOnLattice(String inputs, List<String> maps, List<Integer> sites) {
    write("xy.csv", "node,x,y", inOrder(NODES), node -> node + "," + place(sites.get(node)));
    write("m.csv", "node,a,b", inOrder(NODES), node -> node + "," + maps.get(sites.get(node)));
    StringBuilder edges = new StringBuilder("source,target\n");
    for (int site : sites) {
      if (site % SIDE > 0) {
        edges.append(sites.indexOf(site) + "," + sites.indexOf(site - 1) + "\n");
      }
      if (site >= SIDE) {
        edges.append(sites.indexOf(site) + "," + sites.indexOf(site - SIDE) + "\n");
      }
    }
    shell.write("edges.csv", edges.toString());
    Csv pair = shell.succeed("compare --maps m.csv --by-scale scales.csv " + inputs).table();
    return List.of(
            pair.numbers("p_value"),
            pair.numbers("scale_p_value"),
            shell.table("scales.csv").numbers("p_value"))
        .stream()
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .toArray();
  }

  /** In a layout, # is the row's number, @ its id, and $ its two numbers. */
  @Slow
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FIPS   |   | #,@,$ | @,$",
        "FIPS   |   | #,@,$ | #,@,$",
        "FIPS   |   | $,@   | @,$",
        "region |   | @,$   | @,$",
        "region | s | $,@   | $,@",
        "region | s | $,@   | @,$",
        "region | s | #,$,@ | #,@,$"
      })
  void shuffledCoordinatesAreMatchedByTheIdsThatTheMapsShare(
      String name, String prefix, String ofPlaces, String ofMaps) {
    List<String> maps = waves();
    double[] expected = pValuesOnLattice("--coordinates xy.csv", maps, inOrder(NODES));
    IntFunction<String> id = node -> (prefix == null ? "" : prefix) + node;
    List<Integer> rows = shuffled();
    write(
        "xy.csv",
        fill(ofPlaces, "", name, "x,y"),
        rows,
        node -> fill(ofPlaces, "" + rows.indexOf(node), id.apply(node), place(node)));
    write(
        "m.csv",
        fill(ofMaps, "", name, "a,b"),
        inOrder(NODES),
        node -> fill(ofMaps, "" + node, id.apply(node), maps.get(node)));
    Shell.Result run = shell.succeed("compare --coordinates xy.csv --maps m.csv");
    assertThat(run.table().numbers("p_value")[0]).isCloseTo(expected[0], within(1e-6));
    assertThat(run.err()).doesNotContain("Warning");
  }

  private static String fill(String layout, String row, String id, String numbers) {
    return layout.replace("#", row).replace("@", id).replace("$", numbers);
  }

  @Test
  void knnSaysWhenItPassesOverAColumnOfIds() {
    write("xy.csv", "x,y,FIPS", shuffled(), node -> place(node) + "," + node);
    assertThat(shell.succeed("knn --coordinates xy.csv --k 4").err())
        .contains("numbered by row", "(--label-column FIPS)");
    assertThat(shell.succeed("knn --coordinates xy.csv --k 4 --label-column FIPS").err())
        .doesNotContain("Warning");
  }

  @Test
  void aSharedWallOfZerosIsDoubtedUntilItIsNoData() {
    write("xy.csv", "x,y", inOrder(NODES), CompareFaultsTest::place);
    write(
        "m.csv",
        "a,b",
        inOrder(NODES),
        node -> node < 80 ? "0,0" : random.nextGaussian(5, 1) + "," + random.nextGaussian(5, 1));
    String line = "compare --coordinates xy.csv --maps m.csv";
    assertThat(shell.succeed(line).err()).contains("Doubt", "region of 80 nodes", "(--no-data 0)");
    Shell.Result masked = shell.succeed(line + " --no-data 0");
    assertThat(masked.err()).contains("No relation was found").doesNotContain("Doubt");
  }

  @Test
  void twoSingleCountsOnOneNodeAreAsLikelyAsThatCoincidence() {
    Csv pair = shell.succeed(onFiles("rare_xy.csv.gz", "rare_two.csv")).table();
    assertThat(pair.numbers("p_value")[0]).isGreaterThan(0.95 / 900);
    assertThat(pair.numbers("scale_p_value")[0]).isGreaterThan(0.95 / 900);
  }

  @Slow
  @Test
  void unrelatedRareCountsGiveNoDiscovery() {
    assertThat(shell.succeed(onFiles("rare_xy.csv.gz", "rare_counts.csv.gz") + " --top 1").err())
        .contains("No relation was found in 370230 pairs");
  }

  @Slow
  @Test
  void snailAndTwistAreRelatedInTheEmbryo() {
    Csv pairs = shell.succeed(onData("embryo/cells.csv", "embryo/genes.csv.gz")).table();
    int row =
        pairs.rows().stream()
            .map(cells -> cells.subList(0, 2))
            .toList()
            .indexOf(List.of("sna", "twi"));
    assertThat(pairs.numbers("r")[row]).isCloseTo(0.96, within(0.005));
    assertThat(pairs.numbers("q_value")[row]).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aparc", "schaefer_100", "schaefer_400"})
  void theHemispheresOfAnAtlasMirrorEachOther(String atlas) {
    Shell.Result run =
        shell.succeed(
            onData("atlas/centroids_" + atlas + ".csv", "receptors/receptors_" + atlas + ".csv"));
    assertThat(run.err()).contains("Mirror: maps may be symmetric across the axis x");
    assertThat(discoveries(run.table(), "q_value")).isGreaterThan(20);
  }

  @Test
  void aMirrorThatWasFoundCanBeTurnedOff() {
    String line = onData("atlas/centroids_aparc.csv", "receptors/receptors_aparc.csv");
    Shell.Result without = shell.succeed(line + " --mirror none");
    assertThat(without.err()).doesNotContain("Mirror");
    assertThat(discoveries(without.table(), "q_value"))
        .isGreaterThan(discoveries(shell.succeed(line).table(), "q_value"));
  }

  @Slow
  @Test
  void oneGeneOfTheBulbIsComparedWithTheRest() {
    Path bulb = ReferenceData.path("data/bulb/bulb.h5ad");
    Shell.Result run =
        shell.succeed(
            "compare --coordinates %s --maps %s#Penk --with %s --normalize-counts --top 5"
                .formatted(bulb, bulb, bulb));
    assertTested(run);
    assertThat(run.table().cells("x")).hasSize(5).containsOnly("Penk");
  }

  @Test
  void aMirrorNeedsFlatCoordinates() {
    pValuesOnLattice("--coordinates xy.csv", waves(), inOrder(NODES));
    String line = "compare --maps m.csv --mirror x ";
    assertThat(shell.succeed(line + "--coordinates xy.csv").err()).contains("across the axis x");
    assertThat(shell.succeed("compare --maps m.csv --mirror none --graph edges.csv").err())
        .doesNotContain("Mirror");
    for (String inputs : List.of("--graph edges.csv", "--coordinates xy.csv --geographic")) {
      assertThat(shell.refusal(line + inputs)).contains("flat coordinates", "without --mirror");
    }
  }
}

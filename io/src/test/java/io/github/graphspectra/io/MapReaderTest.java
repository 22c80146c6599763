package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.testing.Advised;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapReaderTest extends ReadingTest {
  private static final String PATH = "from,to~a,b~b,c~c,d";
  private static final String TABLE =
      "node,x,y,p,q,depth~a,0,0,1,5,10~b,1,0,2,6,20~c,3,0,4,7,30~d,7,0,8,9,50";

  private static Path part(Path file, String selector) {
    return Path.of(file + "#" + selector);
  }

  private MapReader onPath(InputReader reader) {
    return MapReader.of(reader).graph(file(PATH));
  }

  @Test
  void oneTableGivesCoordinatesMapsAndCovariates() {
    Path table = file(TABLE);
    MapInputs inputs =
        MapReader.of(READER)
            .coordinates(table)
            .neighbors(NearestNeighbors.of(1))
            .maps(table)
            .given(part(table, "depth"))
            .read();
    assertThat(inputs.maps().names()).containsExactly("p", "q");
    assertThat(inputs.maps().values(1)).containsExactly(5, 6, 7, 9);
    assertThat(inputs.given().orElseThrow().values(0)).containsExactly(10, 20, 30, 50);
    assertThat(inputs.with()).isEmpty();
    Graph expected =
        NearestNeighbors.of(1)
            .graph(Coordinates.of(new double[][] {{0, 0}, {1, 0}, {3, 0}, {7, 0}}));
    assertThat(weights(inputs.graph())).isDeepEqualTo(weights(expected));
    assertThat(inputs.warnings()).isEmpty();
    assertThat(String.join("\n", inputs.summary()))
        .contains("columns x, y", "columns p, q", "column depth");
  }

  @Test
  void aNodeWithoutValuesIsMaskedBeforeNeighboursAreSought() {
    Path maps = file("node,p,q~a,1,5~b,NA,~d,8,9~c,4,7");
    MapInputs inputs =
        MapReader.of(READER)
            .coordinates(part(file(TABLE), "x,y"))
            .neighbors(NearestNeighbors.of(1))
            .maps(maps)
            .read();
    assertThat(inputs.maskedCount()).isEqualTo(1);
    assertThat(inputs.graph().labels()).containsExactly("a", "c", "d");
    assertThat(inputs.graph().weights().get(0, 1)).isPositive();
    assertThat(inputs.coordinates().orElseThrow().get(1, 0)).isEqualTo(3);
    assertThat(inputs.maps().values(0)).containsExactly(1, 4, 8);
  }

  @Test
  void otherGapsFollowThePolicy() {
    Path maps = file("node,p,q,r~a,1,5,1~b,2,,0~c,4,7,1~d,8,9,2");
    assertRefused(() -> onPath(READER).maps(maps).read(), "line 3", "(q)", "MISSING");
    assertThat(onPath(READER.missing(MissingPolicy.DROP_NODES)).maps(maps).read().maps().values(0))
        .containsExactly(1, 4, 8);
    assertThat(
            onPath(READER.missing(MissingPolicy.DROP_REALIZATIONS))
                .maps(maps)
                .read()
                .maps()
                .names())
        .containsExactly("p", "r");
    assertRefused(
        () ->
            onPath(READER.missing(MissingPolicy.DROP_REALIZATIONS))
                .maps(part(maps, "p"))
                .given(part(maps, "q,r"))
                .read(),
        "(q)");
  }

  @Test
  void countingFromZeroIsNeverTakenForAMask() {
    Path maps = file("node,p~0,1~1,2~2,4");
    assertRefused(() -> MapReader.of(READER).graph(file("1,2~2,3")).maps(maps).read(), "from 0");
    MapInputs inputs =
        MapReader.of(READER)
            .coordinates(file("x,y~0.5,0~1.5,0~3.5,0"))
            .neighbors(NearestNeighbors.of(1))
            .maps(maps)
            .read();
    assertThat(inputs.graph().labels()).containsExactly("0", "1", "2");
    assertThat(inputs.maps().values(0)).containsExactly(1, 2, 4);
  }

  @Test
  void mapsAreNamedByHeaderOrFileOrNumber() throws IOException {
    Path alone = Files.writeString(folder.resolve("lh.thickness.txt"), "1.5\n2\n3\n4\n");
    Path bare = file(Exports.npy(new double[][] {{1, 2}, {3, 4}, {5, 6}, {7, 9}}, false));
    Path variable = file(Exports.mat(Map.of("myelin", new double[][] {{1, 2, 3, 5}}), false));
    Maps maps = onPath(READER).maps(part(file(TABLE), "p"), alone, bare, variable).read().maps();
    assertThat(maps.names()).containsExactly("p", "lh.thickness", "1", "2", "myelin");
    assertThat(maps.values(3)).containsExactly(2, 4, 6, 9);
  }

  @Test
  void unknownAndRepeatedNamesAreRefused() {
    Path table = file(TABLE);
    assertRefused(() -> onPath(READER).maps(part(table, "p,dept")).read(), "\"dept\"", "\"depth\"");
    assertRefused(() -> onPath(READER).maps(part(table, "p,p")).read(), "twice");
    assertRefused(() -> onPath(READER).maps(table, part(table, "q")).read(), "\"q\" is repeated");
    assertRefused(
        () -> onPath(READER).maps(file("node,p,p~a,1,2~b,1,2~c,1,2~d,1,2")).read(),
        "\"p\" is repeated");
  }

  @Test
  void pairsThatCannotBeComparedAreCountedAndLeftOut() {
    MapInputs inputs =
        onPath(READER).maps(file(TABLE)).pairs(file("p,dept~q,q~p,q~zinc,iron")).read();
    assertThat(inputs.pairs()).containsExactly(Map.entry("p", "q"));
    assertThat(Advised.lines(inputs.warnings()))
        .contains(
            "2 pairs with a name that no map has: dept, zinc, iron",
            "\"depth\"?",
            "1 pair of a map with itself: q");
    assertRefused(
        () -> onPath(READER).maps(file(TABLE)).pairs(file("q,q~p,zinc")).read(),
        "no pair is left",
        "zinc");
  }

  @ParameterizedTest
  @CsvSource({
    "one.csv,two.csv,d,one two",
    "a/d.csv,b/d.csv,d,a/d b/d",
    "d.csv,d.txt,d,d.csv d.txt",
    "one.csv,two.csv,'d,e',one#d one#e two#d two#e"
  })
  void equalNamesInSeveralFilesGiveWayToThoseOfTheFiles(
      String first, String second, String columns, String names) throws IOException {
    Path[] files = new Path[2];
    for (int file = 0; file < 2; file++) {
      Path path = folder.resolve(file == 0 ? first : second);
      Files.createDirectories(path.getParent());
      files[file] =
          part(
              Files.writeString(path, "node,d,e\na,%s.5,1\nb,2,1\nc,3,1\nd,4,2".formatted(file)),
              columns);
    }
    Maps maps = onPath(READER).maps(files).read().maps();
    assertThat(String.join(" ", maps.names())).isEqualTo(names);
    assertThat(maps.values(maps.count() / 2)).startsWith(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b,,0~", "b,NaN,NaN~", ""})
  void aNodeWithoutAPlaceFollowsThePolicyForGaps(String row) {
    Path places = file("node,x,y~a,0,0~" + row + "c,3,0~d,7,1");
    Path maps = part(file(TABLE), "p");
    assertRefused(() -> onPath(READER).coordinates(places).maps(maps).read(), "MISSING drop-nodes");
    InputReader dropping = READER.missing(MissingPolicy.DROP_NODES);
    assertThat(onPath(dropping).coordinates(places).maps(maps).read().maps().values(0))
        .containsExactly(1, 4, 8);
    assertThat(
            MapReader.of(dropping)
                .coordinates(places)
                .neighbors(NearestNeighbors.of(1))
                .maps(maps)
                .read()
                .graph()
                .labels())
        .containsExactly("a", "c", "d");
  }

  @Test
  void degreesThatAreTakenAsFlatGetAWarning() {
    Path maps = part(file(TABLE), "p");
    Path degrees = file("node,lat,long~a,60,0~b,61,2~c,62,1~d,63,5");
    assertThat(Advised.lines(onPath(READER).coordinates(degrees).maps(maps).read().warnings()))
        .contains("long and lat", "GEOGRAPHIC");
    assertThat(onPath(READER).coordinates(degrees).maps(maps).geographic().read().warnings())
        .isEmpty();
    assertWarns(READER.readWithCoordinates(file(PATH), degrees, maps), "GEOGRAPHIC");
    Inputs onGlobe = READER.geographic(true).readWithCoordinates(file(PATH), degrees, maps);
    assertThat(onGlobe.warnings()).isEmpty();
    assertThat(onGlobe.coordinates().orElseThrow().isGeographic()).isTrue();
    Path metres = file("node,lat,long~a,6000,0~b,6100,200~c,6200,100~d,6300,500");
    assertThat(onPath(READER).coordinates(metres).maps(maps).read().warnings()).isEmpty();
  }

  /** The totals rise from node to node, as the depth does. */
  private Path counts(int maps, double unit) {
    double[][] counts = new double[4][maps];
    for (int node = 0; node < 4; node++) {
      for (int map = 0; map < maps; map++) {
        counts[node][map] = unit * node * (1 + map % 3);
      }
    }
    return file(Exports.npy(counts, false));
  }

  @Test
  void normalizingIsAdvisedForManyCountsAndRatesForFew() {
    assertThat(Advised.lines(onPath(READER).maps(counts(60, 1)).read().warnings()))
        .contains("NORMALIZE_COUNTS");
    assertThat(Advised.lines(onPath(READER).maps(counts(2, 1)).read().warnings()))
        .contains("rates")
        .doesNotContain("NORMALIZE_COUNTS");
    assertThat(Advised.lines(onPath(READER).maps(counts(2, 1)).normalizeCounts().read().warnings()))
        .contains("only 2 maps");
  }

  @ParameterizedTest
  @CsvSource({
    "'z~a,1~b,2~c,4~d,5',false",
    "'total_counts~a,2~b,1~c,1~d,2',false",
    "'z~a,2~b,1~c,3~d,1',true"
  })
  void countsNeedNoAdviceWhereTheirSizeIsACovariate(String covariate, boolean advises) {
    MapInputs inputs = onPath(READER).maps(counts(60, 1)).given(file("node," + covariate)).read();
    assertThat(Advised.lines(inputs.warnings()).contains("counts, which")).isEqualTo(advises);
  }

  @ParameterizedTest
  @CsvSource({"1,false", "0.37,true"})
  void onlyWholeNumbersAreNormalizedInSilence(double unit, boolean warns) {
    MapInputs inputs = onPath(READER).maps(counts(60, unit)).normalizeCounts().read();
    assertThat(Advised.lines(inputs.warnings()).contains("NORMALIZE_COUNTS")).isEqualTo(warns);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p,q~depth,p", "first,second~p,q~depth,p", "p\tq~depth\tp~q\tp"})
  void pairsAreListedWithOrWithoutAHeader(String pairs) {
    assertThat(onPath(READER).maps(file(TABLE)).pairs(file(pairs)).read().pairs())
        .containsExactly(Map.entry("p", "q"), Map.entry("depth", "p"));
  }

  @Test
  void valuesForNodesWithoutAPlaceAreLeftOut() {
    Path maps = file("node,p~a,1~b,2~z,oops~c,3~d,4");
    MapInputs inputs =
        MapReader.of(READER)
            .coordinates(part(file(TABLE), "x,y"))
            .neighbors(NearestNeighbors.of(1))
            .maps(maps)
            .read();
    assertThat(inputs.maps().values(0)).containsExactly(1, 2, 3, 4);
    assertThat(inputs.warnings()).singleElement().asString().contains("left out", ": z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,g1,g2,g3,g4,g5~a,1,1,0,0,0~b,0,2,2,0,0~c,3,0,0,3,0~d,2,0,0,0,6",
        "gene,a,b,c,d~g1,1,0,3,2~g2,1,2,0,0~g3,0,2,0,0~g4,0,0,3,0~g5,0,0,0,6",
        "%%MatrixMarket matrix coordinate integer general~5 4 8~1 4 2~1 1 1~1 3 3~2 1 1~2 2 2~3 2 2~4 3 3~5 4 6"
      })
  void countsAreScaledByTheirTotalOverTheWholeFile(String text) {
    Path first = part(file(text), text.startsWith("%") ? "1" : "g1");
    MapInputs raw = onPath(READER).maps(first).read();
    assertThat(raw.maps().values(0)).containsExactly(1, 0, 3, 2);

    MapInputs scaled =
        onPath(READER).maps(first).given(part(file(TABLE), "depth")).normalizeCounts().read();
    // The totals are 2, 4, 6 and 8, whose median is 5.
    assertThat(scaled.maps().values(0))
        .containsExactly(
            new double[] {Math.log(3.5), 0, Math.log(3.5), Math.log(2.25)}, within(1e-15));
    assertThat(scaled.given().orElseThrow().values(0)).containsExactly(10, 20, 30, 50);
  }

  @Test
  void optionsThatWouldBeIgnoredAreRefused() {
    Path table = file(TABLE);
    assertRefused(
        () -> onPath(READER).maps(file("node,p~a,1~b,2~c,3~d,4")).normalizeCounts().read(),
        "NORMALIZE_COUNTS");
    assertRefused(
        () -> onPath(READER).maps(table).neighbors(NearestNeighbors.of(2)).read(), "NEIGHBORS");
    assertRefused(() -> onPath(READER).maps(table).geographic().read(), "COORDINATES");
    assertRefused(
        () ->
            MapReader.of(READER.distances(true))
                .coordinates(table)
                .neighbors(NearestNeighbors.of(1))
                .maps(table)
                .read(),
        "DISTANCES");
  }

  @Test
  void aSparseVariableGivesMaps() {
    Maps maps =
        MapReader.of(READER)
            .graph(file("1,2~2,3"))
            .maps(part(file(Exports.logicalSparseMat(2)), "A#1,2"))
            .read()
            .maps();
    assertThat(maps.values(0)).containsExactly(0, 1, 0);
    assertThat(maps.values(1)).containsExactly(1, 0, 0);
  }
}

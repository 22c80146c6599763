package io.github.graphspectra.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.testing.Advised;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoTest {
  private static final double NAN = Double.NaN;
  private static final String DBF = "geo/districts.dbf";

  @TempDir Path folder;

  private Opened text(String name, String text) throws IOException {
    return new Opened(Files.writeString(folder.resolve(name), text));
  }

  private Opened features(String... features) throws IOException {
    String json =
        Arrays.stream(features)
            .map(members -> "{'type':'Feature'," + members + "}")
            .collect(Collectors.joining(","));
    return text(
        "map.json", ("{'type':'FeatureCollection','features':[" + json + "]}").replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "shx", "dbf", "geojson"})
  void joinsPolygonsThatShareAPointAndPutsThemAtTheirCentroids(String extension) {
    Opened file = new Opened("geo/districts." + extension);
    // A hole's filling, a side that ends within another, and one corner.
    assertThat(file.edges()).containsExactly("0-1", "0-2", "2-3");
    Positions centroids = file.graph().positions().orElseThrow();
    double holed = (16 * 2 - 2.5) / 15;
    assertThat(centroids.values().column(0))
        .containsExactly(new double[] {holed, 2.5, 5, 7.5, 0.5}, within(1e-12));
    assertThat(centroids.outlines()).map(List::size).containsExactly(2, 1, 1, 2, 1);
    assertThat(centroids.outlines().get(0).get(0)).containsExactly(0, 0, 0, 4, 4, 4, 4, 0, 0, 0);
    assertThat(centroids.outlines().get(0).get(1)).containsExactly(2, 2, 3, 2, 3, 3, 2, 3, 2, 2);
    assertThat(centroids.geographic()).isEqualTo(extension.equals("geojson"));
  }

  @ParameterizedTest
  @CsvSource({"shp,dbf", "shp,shp", "shp,geojson", "geojson,geojson", "geojson,dbf"})
  void readsAttributes(String graph, String maps) {
    GraphData layer = new Opened("geo/districts." + graph + "#NAME").graph();
    assertThat(layer.nodes().labels().orElseThrow()).startsWith("Île", "Lake");
    Opened file = new Opened("geo/districts." + maps);
    MapTable table = file.maps(layer.nodes());
    assertThat(table.nodes()).isSameAs(layer.nodes());
    assertThat(table.names()).containsExactly("ZONE", "ID", "RATE");
    assertThat(file.values(table, 2)).isEqualTo(new double[][] {{1.5}, {NAN}, {-2.25}, {4}, {5}});
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void readsPointsAsCoordinatesOnly() {
    Opened file = new Opened("geo/wells.shp");
    assertThat(file.positions().values().toRows())
        .isEqualTo(new double[][] {{0, 50}, {1, 51}, {2, 52}});
    assertThat(file.positions().geographic()).isTrue();
    assertThat(file.values()).isEqualTo(new double[][] {{1}, {0}, {NAN}});
    assertThatThrownBy(file::graph).extracting(Advised::text, STRING).contains("COORDINATES");
  }

  @Test
  void leavesOutADeletedRecordWithItsShape() throws IOException {
    Files.copy(Fixtures.path("geo/wells.shp"), folder.resolve("wells.shp"));
    byte[] table = Files.readAllBytes(Fixtures.path("geo/wells.dbf"));
    table[table[8]] = '*';
    Opened file = new Opened(Files.write(folder.resolve("wells.dbf"), table));
    assertThat(file.positions().values().column(0)).containsExactly(1, 2);
    assertThat(file.values()).isEqualTo(new double[][] {{0}, {NAN}});
  }

  @Test
  void tellsProjectedGeoJsonFromDegrees() throws IOException {
    Opened file =
        features("'geometry':{'coordinates':[500000,4000000],'type':'Point'}", "'geometry':null");
    Positions points = file.positions();
    assertThat(points.geographic()).isFalse();
    assertThat(points.values().column(0)).containsExactly(500000, NAN);
    assertThat(file.warnings()).hasSize(2);
  }

  @Test
  void keepsACentroidBesideTheDateLine() throws IOException {
    Opened fiji =
        features(
            "'geometry':{'type':'MultiPolygon','coordinates':[[[[177,0],[180,0],[180,1],[177,1]]],[[[-180,0],[-179,0],[-179,1],[-180,1]]]]}");
    assertThat(fiji.positions().values().get(0, 0)).isCloseTo(179, within(1e-9));
  }

  @Test
  void matchesAnotherLayerByTheFieldThatBothHave() throws IOException {
    NodeSet districts = new Opened("geo/districts.shp").graph().nodes();
    Opened file =
        features("'properties':{'NAME':'Far','v':7}", "'properties':{'NAME':'Lake','v':8}");
    assertThat(file.values(file.maps(districts)))
        .isEqualTo(new double[][] {{NAN}, {8}, {NAN}, {NAN}, {7}});
    Opened renumbered =
        features("'properties':{'NAME':'Far','ID':1}", "'properties':{'NAME':'Lake','ID':2}");
    assertThatThrownBy(() -> renumbered.maps(districts))
        .extracting(Advised::text, STRING)
        .contains("LABEL_COLUMN");
  }

  @Test
  void doesNotTrustRowNumbersOverNamesThatMostlyAgree() throws IOException {
    NodeSet districts = new Opened("geo/districts.shp").graph().nodes();
    Opened merged =
        features(
            "'properties':{'NAME':'Far','ID':1}",
            "'properties':{'NAME':'Lake','ID':2}",
            "'properties':{'NAME':'New','ID':3}");
    assertThatThrownBy(() -> merged.maps(districts)).hasMessageContaining("NAME, ID");
    Opened numbered = features("'properties':{'ID':1,'v':0.5}", "'properties':{'ID':2,'v':0.5}");
    numbered.maps(districts);
    assertThat(numbered.warnings()).singleElement().asString().contains("just counts its rows");
  }

  @Test
  void readsGalWithAnIslandWhateverItsName() throws IOException {
    Opened file = text("weights.txt", "3\n7 1\n9\n8 0\n\n9 1\n7\n");
    assertThat(file.graph().nodes().labels().orElseThrow()).containsExactly("7", "8", "9");
    assertThat(file.edges()).containsExactly("0-2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"3\n1 2\n2 3\n3 1\n", "3\n1 2 0.5\n2 3 1\n", "0 1 2 3\n1 0 2\n", "a,b\n1,2\n"})
  void leavesEdgeListsAlone(String text) throws IOException {
    assertThat(text("edges.txt", text).formats()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'3|1 1|2|2 1|1',3 nodes are promised",
    "'2|1 1|2|2 1|5',neighbour 5",
    "'2|1 2|2 2|2 1|1',more than once",
    "'2|1 1|2|2 2|1',2 neighbours"
  })
  void refusesGalThatContradictsItself(String lines, String fault) throws IOException {
    assertThatThrownBy(text("w.gal", lines.replace('|', '\n'))::graph).hasMessageContaining(fault);
  }

  @Test
  void keepsTheDirectionsOfGwtAndWarnsOfDistances() throws IOException {
    Opened file = text("w.txt", "0 2 my layer.shp ID\nb a 2.5\na b 30\n");
    assertThat(file.weights()).isEqualTo(new double[][] {{0, 2.5}, {30, 0}});
    assertThat(Advised.lines(file.warnings())).hasLineCount(1).contains("DISTANCES");
    assertThat(text("w.gwt", "2\n1 2 1\n2 1 1\n").edges()).containsExactly("0-1");
  }

  private NodeSet islands(String header, String... ids) throws IOException {
    return text("w.gal", header + "\n" + String.join(" 0\n", ids) + " 0\n").graph().nodes();
  }

  @Test
  void matchesByTheFieldThatTheHeaderNames() throws IOException {
    Opened file = new Opened(DBF);
    MapTable table = file.maps(islands("0 5 districts zone", "1", "2", "3", "4", "5"));
    assertThat(table.nodes().labels().orElseThrow()).containsExactly("3", "1", "4", "2", "5");
    assertThat(table.names()).containsExactly("ID", "RATE");
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1 2 3 4 5,ID", "3 1 4 2 5,ZONE"})
  void takesTheFittingFieldThatIsInTheWeightsOrder(String ids, String field) throws IOException {
    Opened file = new Opened(DBF);
    assertThat(file.maps(islands("5", ids.split(" ", -1))).form()).endsWith("matched by " + field);
    assertThat(file.warnings()).singleElement().asString().contains("ZONE, ID");
  }

  @Test
  void refusesToGuessBetweenFieldsOrWithoutOne() throws IOException {
    NodeSet reversed = islands("5", "5", "4", "3", "2", "1");
    assertThatThrownBy(() -> new Opened(DBF).maps(reversed))
        .extracting(Advised::text, STRING)
        .contains("ZONE, ID as the labels (LABEL_COLUMN)");
    NodeSet strangers = islands("5", "a", "b", "c", "d", "e");
    assertThatThrownBy(() -> new Opened(DBF).maps(strangers))
        .hasMessageContaining("no field holds the ids");
  }

  private void copy(String layer, String... extensions) throws IOException {
    for (String extension : extensions) {
      Files.copy(
          Fixtures.path("geo/" + layer + "." + extension), folder.resolve(layer + "." + extension));
    }
  }

  /** Writes a table of one field. Each character of a cell stands for a byte. */
  private Opened table(int languageDriver, char type, String... cells) throws IOException {
    int width = 24;
    ByteBuffer header = ByteBuffer.allocate(65).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(0, (byte) 3)
        .putInt(4, cells.length)
        .putShort(8, (short) 65)
        .putShort(10, (short) (width + 1));
    header
        .put(29, (byte) languageDriver)
        .put(32, (byte) 'v')
        .put(43, (byte) type)
        .put(48, (byte) width)
        .put(64, (byte) 13);
    String records =
        Arrays.stream(cells).map((" %" + width + "s")::formatted).collect(Collectors.joining());
    return new Opened(
        Files.writeString(
            folder.resolve("wells.dbf"), ISO_8859_1.decode(header) + records, ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'name':'urn:ogc:def:crs:EPSG::6668'|true|50",
        "'name':'urn:ogc:def:crs:EPSG:6.18.3:7844'|true|50",
        "'name':'http://www.opengis.net/def/crs/EPSG/0/6318'|true|50",
        "'name':'urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5783'|true|50",
        "'name':'EPSG:9518'|true|50",
        "'name':'ESRI:104199'|true|50",
        "'name':'urn:ogc:def:crs:OGC:1.3:CRS84'|true|50",
        "'name':'+proj=longlat +datum=WGS84'|true|50",
        "'code':4269|true|50",
        "'name':'EPSG:4807'|true|45",
        "'name':'EPSG:4647'|false|50",
        "'name':'urn:ogc:def:crs:EPSG::3857'|false|50"
      })
  void knowsGeographicSystemsByTheirCodes(String crs, boolean geographic, double y)
      throws IOException {
    String json =
        "{'crs':{'type':'EPSG','properties':{%s}},'features':[{'type':'Feature','geometry':{'type':'Point','coordinates':[2,50]}}]}";
    Opened file = text("map.json", json.formatted(crs).replace('\'', '"'));
    assertThat(file.positions().geographic()).isEqualTo(geographic);
    assertThat(file.positions().values().get(0, 1)).isEqualTo(y);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "COMPD_CS['a',GEOGCS['b',UNIT['degree',0.017]],VERT_CS['c']]|true|0",
        "GEODCRS['a',DATUM['b'],CS[ellipsoidal,2]]|true|0",
        "BOUNDCRS[SOURCECRS[GEOGCRS['a']],TARGETCRS[GEOGCRS['b']]]|true|0",
        "Projection    GEOGRAPHIC|true|0",
        "PROJCS['a',GEOGCS['b'],AUTHORITY['EPSG','4647']]|false|0",
        "PROJCRS['a',BASEGEOGCRS['b',ID['EPSG',4326]]]|false|0",
        "LOCAL_CS['a']|false|0",
        "our own grid|false|1"
      })
  void knowsGeographicSystemsByTheirText(String system, boolean geographic, int warnings)
      throws IOException {
    copy("wells", "shp");
    Files.writeString(folder.resolve("wells.prj"), system.replace('\'', '"'));
    Opened file = new Opened(folder.resolve("wells.shp"));
    assertThat(file.positions().geographic()).isEqualTo(geographic);
    assertThat(file.warnings()).hasSize(warnings);
  }

  @Test
  void keepsEveryDigitOfLongIds() throws IOException {
    List<String> ids = List.of("613196570331971583", "613196570331971584", "18446744073709551615");
    copy("wells", "shp");
    Opened layer = table(0, 'N', ids.get(0) + ".000", ids.get(1), ids.get(2));
    assertThat(layer.positions().nodes().idFields()).containsEntry("v", ids);
    String feature =
        "'id':%s,'properties':{'v':%<s},'geometry':{'type':'Point','coordinates':[2,50]}";
    Opened json = features(ids.stream().map(feature::formatted).toArray(String[]::new));
    assertThat(json.positions().nodes().idFields())
        .containsEntry("v", ids)
        .containsEntry("id", ids);
  }

  @Test
  void readsWhatWritersPutForNumbersThatAreNotFinite() throws IOException {
    Opened file =
        table(
            0,
            'N',
            "1.5",
            "inf",
            "-Infinity",
            "1.#INF00",
            "-nan(ind)",
            "-1.#IND",
            "NaN",
            "****",
            "");
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(Arrays.stream(file.values()).mapToDouble(row -> row[0]).toArray())
        .isEqualTo(new double[] {1.5, infinity, -infinity, infinity, NAN, NAN, NAN, NAN, NAN});
  }

  /** The letters are those of Python's codecs. */
  @ParameterizedTest
  @CsvSource({
    "1f,9d,Ł",
    "87,9d,Ł",
    "08,9d,Ø",
    "24,84,ã",
    "6a,80,Α",
    "88,a6,Ğ",
    "50,a1,ก",
    "7b,82a0,あ",
    "7a,d6d0,中",
    "79,b0a1,가",
    "78,a4a4,中",
    "cc,c0,Ą",
    "04,80,Ä",
    "96,80,А",
    "97,81,Ā",
    "98,a1,Γ"
  })
  void decodesTextByItsLanguageDriver(String driver, String bytes, String letter)
      throws IOException {
    copy("wells", "shp");
    String cell = new String(HexFormat.of().parseHex(bytes), ISO_8859_1);
    Opened file = table(HexFormat.fromHexDigits(driver), 'C', cell, "b", "c");
    assertThat(file.positions().nodes().idFields()).containsEntry("v", List.of(letter, "b", "c"));
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void takesShapesInTheOrderOfTheIndex() throws IOException {
    copy("wells", "shp", "dbf");
    ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(Fixtures.path("geo/wells.shx")));
    long first = index.getLong(100);
    index.putLong(100, index.getLong(116)).putLong(108, 0).putLong(116, first);
    Files.write(folder.resolve("wells.shx"), index.array());
    assertThat(new Opened(folder.resolve("wells.shp")).positions().values().column(0))
        .containsExactly(2, NAN, 0);
  }
}

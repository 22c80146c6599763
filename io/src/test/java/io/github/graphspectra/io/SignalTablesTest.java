package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Periodogram;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTablesTest extends ReadingTest {
  private static final String X = "node,a,b~1,0.5,2~2,-1.25,1~3,3,0~4,2,-1.5~5,1,4";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5,1,4~4,2,-1.5~3,3,0~2,\u22121.25,1~1,.5,+2",
        ",Node,a,b~0,1,0.5,2~1,2,-1.25,1~2,3,3,0~3,4,2,-1.5~4,5,1,4",
        "\"a\" \"b\"~\"1\" 0.5 2~\"2\" -1.25 1~\"3\" 3 0~\"4\" 2 -1.5~\"5\" 1 4",
        "2020,2021,zip,Ville~0.5,2,75,1~-1.25,1,75,2~3,0,13,3~2,-1.5,69,4~1,4,33,5",
        "Source:;Office;~Stand:;31.12.2021;~Kreis;2020;2021~1;0,5;2~2;-1,25;1~3;3;0~4;2;-1,5~5;1;4",
        "p,q,Ville~1,4,5~2,-1.5,4~3,0,3~-1.25,1,2~0.5,2,1",
        "Ville,2020,2021~1,0.5,2~2,-1.25,1~3,3,0~4,2,-1.5~5,1,4",
        "id,name,a,b~,,K,K~1,v,0.5,2~2,w,-1.25,1~3,x,3,0~4,y,2,-1.5~5,z,1,4~Total,,5.25,5.5~Source: us",
        "# node a b~1 0.5 2~2 -1.25 1~3 3 0~4 2 -1.5~5 1 4",
        "5,4,3,2,1~1,2,3,-1.25,0.5~4,-1.5,0,1,2",
        ",date,1,2,3,4,5~0,2024-01-01,0.5,-1.25,3,2,1~1,2024-01-02,2,1,0,-1.5,4",
        "t,1,2,3,4,5~0.0,0.5,-1.25,3,2,1~0.1,2,1,0,-1.5,4",
        "1,1,0.5~1,2,2~2,1,-1.25~2,2,1~3,1,3~3,2,0~4,1,2~4,2,-1.5~5,1,1~5,2,4",
        "Zeit;Ort;Wert~a;1;0,5~a;2;-1,25~a;3;3~a;4;2~a;5;1~b;5;4~b;4;-1,5~b;3;0~b;2;1~b;1;2",
        "0,1~0.5,2~-1.25,1~3,0~2,-1.5~1,4",
        "a,b~0.5,2~-1.25,1~3,0~2,-1.5~1,4",
        "Datum,1,2,3,4,5,Remark~-,-,-,-,-,-,~Mon,0.5,-1.25,3,2,1,ok~Tue,2,1,0,-1.5,4,~Total,2.5,0,3,0.5,5,",
        "1,2,3,4,5,date~0.5,-1.25,3,2,1,2024-01-01~2,1,0,-1.5,4,2024-01-02",
        "0.5 -1.25 3 2 1~2 1 0 -1.5 4"
      })
  void readsEachLayout(String text) {
    assertThat(values(READER.read(CLEAN, file(text)), 0)).isDeepEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "node,a ^ no data",
        "1,abc~2,1~3,1~4,1~5,1 ^ line 1/abc",
        "node,a,b~1,inf,1~2,1,1~3,1,1~4,1,1~5,1,1 ^ line 2/column 2 (a)/finite",
        "node,a,b~1,1 K,1~2,1 K,1~3,1 K,1~4,1 K,1~5,1 K,1 ^ line 2/1 K",
        "node,a~0,1~1,1~2,1~3,1~4,1 ^ node 5/from 0",
        "0.5~1.5~2.5 ^ 5 nodes/3 rows",
        ",1,2,3,4,5~1,0,0,0,0,0~2,0,0,0,0,0~3,0,0,0,0,0~4,0,0,0,0,0~5,0,0,0,0,1 ^ LAYOUT rows",
        "node,time,value~1,a,1~1,a,2 ^ line 2/line 3",
        "node,time,p,q~1,a,1,1~1,b,2,2 ^ p, q/#p"
      })
  void refusesWithThePlaceAndTheRemedy(String text, String phrases) {
    assertRefused(() -> READER.read(CLEAN, file(text)), phrases.split("/"));
  }

  @Test
  void layoutSettlesASquareTable() {
    Path graph = file("1,2");
    Path square = file(",1,2~1,10,20~2,30,40");
    assertThat(values(READER.layout(SignalLayout.ROWS).read(graph, square), 0)[0])
        .containsExactly(10, 20);
    assertThat(values(READER.layout(SignalLayout.COLUMNS).read(graph, square), 0)[0])
        .containsExactly(10, 30);
    Path bare = file("1,0.5~2,1.5");
    assertThat(values(READER.layout(SignalLayout.UNLABELLED_COLUMNS).read(graph, bare), 0)[0])
        .containsExactly(1, 2);
  }

  @Test
  void oneColumnOfDecimalCommasIsNotTakenForTwo() {
    Path x = file("10,5~-1,25~30,0~20,05~11,1");
    assertRefused(() -> READER.read(CLEAN, x), "DECIMAL comma");
    assertThat(values(READER.decimalMark(DecimalMark.COMMA).read(CLEAN, x), 0)[1])
        .containsExactly(-1.25);
    assertThat(values(READER.decimalMark(DecimalMark.POINT).read(CLEAN, x), 0)[1])
        .containsExactly(-1, 25);
  }

  @Test
  void longFilesKeepEveryValueAndLine() {
    int size = 20_000;
    StringBuilder edges = new StringBuilder();
    StringBuilder x = new StringBuilder("node,a");
    for (int node = size; node > 0; node--) {
      edges.append(node > 2 ? node + "," + (node - 1) + "," + node + "~" : "");
      x.append("~" + node + "," + node + ".5");
    }
    Path graph = file(edges.toString());
    Inputs inputs = READER.read(graph, file(x.toString()));
    for (int node = 2; node < size; node++) {
      assertThat(inputs.graph().weights().get(node - 1, node)).isEqualTo(node + 1);
      assertThat(inputs.signals().get(0).get(node, 0)).isEqualTo(node + 1.5);
    }
    assertRefused(() -> READER.read(graph, file(x + "~2,0")), "line 20000", "line 20002");
  }

  @Test
  void pathNamesOneColumn() {
    assertThat(values(READER.read(CLEAN, Path.of(file(X) + "#b")), 0)[3]).containsExactly(-1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "n/a", "NaN", "null", "None", "#N/A", "<NA>", ".", "-", "?"})
  void missingValueFollowsThePolicy(String missing) {
    Path x = file(X);
    Path y = file(X.replace("-1.25", missing));
    assertRefused(() -> READER.read(CLEAN, x, y), "node 2", "MISSING");

    Inputs fewerNodes = READER.missing(MissingPolicy.DROP_NODES).read(CLEAN, x, y);
    assertThat(fewerNodes.graph().labels()).containsExactly("1", "3", "4", "5");
    assertThat(weights(fewerNodes.graph())[2]).containsExactly(0, 0.5, 0, 1);
    assertThat(values(fewerNodes, 0))
        .isDeepEqualTo(new double[][] {VALUES[0], VALUES[2], VALUES[3], VALUES[4]});
    assertWarns(fewerNodes, "1 node dropped");

    Inputs fewerTimes = READER.missing(MissingPolicy.DROP_REALIZATIONS).read(CLEAN, x, y);
    assertThat(fewerTimes.signals().get(0).realization(0)).containsExactly(2, 1, 0, -1.5, 4);
    assertThat(fewerTimes.realizationNames()).containsExactly("b");
  }

  @Test
  void nothingLeftIsAnError() {
    Path x = file("node,a~1,NA~2,1");
    Path graph = file("1,2");
    assertRefused(() -> READER.missing(MissingPolicy.DROP_NODES).read(graph, x), "no edges remain");
    assertRefused(
        () -> READER.missing(MissingPolicy.DROP_REALIZATIONS).read(graph, x), "every realization");
  }

  @Test
  void nodeWithOnlyValuesIsIsolatedAndKeepsTheNumericOrder() {
    Path graph = file("1,3~3,4");
    Path x = file("node,a~4,40~2,20~1,10~3,30");
    Inputs inputs = READER.read(graph, x, file("1.5~2.5~3.5~4.5"));
    assertThat(inputs.graph().labels()).containsExactly("1", "2", "3", "4");
    assertThat(weights(inputs.graph())[2]).containsExactly(1, 0, 0, 1);
    assertThat(inputs.signals().get(0).realization(0)).containsExactly(10, 20, 30, 40);
    assertThat(inputs.signals().get(1).realization(0)).containsExactly(1.5, 2.5, 3.5, 4.5);
    assertWarns(inputs, "1 isolated node");
    assertRefused(() -> SignalFiles.read(x, GraphFiles.read(graph)), "lacks 2", "InputReader");
  }

  @Test
  void signalsMayCountTheNodesOfAMatrixFromZero() {
    Inputs inputs = READER.read(file("0 1 0~1 0 2~0 2 0"), file("node,a~2,30~0,10~1,20"));
    assertThat(inputs.graph().labels()).containsExactly("0", "1", "2");
    assertThat(inputs.signals().get(0).realization(0)).containsExactly(10, 20, 30);
  }

  @Test
  void misspeltLabelGetsItsNearestMatch() {
    Path graph = file("from,to~Brest,Lorient");
    assertRefused(
        () -> READER.read(graph, file("node,a~Brest,1~Vannes,3~lorien,2")),
        "node Lorient",
        "\"lorien\"");
    assertWarns(READER.read(graph, file("node,a~Brest,1~Lorient,3~Brst,2")), "mean \"Brest\"");
  }

  @Test
  void orderOfNamedNodesIsAGuess() {
    assertWarns(READER.read(file("from,to~b,a"), file("0.5~1.5")), "(b, a, ...), which is a guess");
    assertThat(READER.read(file("2,1"), file("0.5~1.5")).warnings()).isEmpty();
  }

  @Test
  void realizationsPairByNameAndMustBeAsMany() {
    Path swapped = file("node,b,a~1,2,0.5~2,1,-1.25~3,0,3~4,-1.5,2~5,4,1");
    assertThat(values(READER.read(CLEAN, file(X), swapped), 1)).isDeepEqualTo(VALUES);
    assertRefused(() -> READER.read(CLEAN, file(X), file("0.5~1~1~1~1")), "1 realization", "has 2");
  }

  @Test
  void gapsAreKeptForPrediction() {
    NodeTable table =
        READER.readWithGaps(file("node,a,b~1,,2~2,3~9,1,1"), GraphFiles.read(file("1,2~2,3")));
    double gap = Double.NaN;
    assertThat(table.toMatrix().data()).containsExactly(gap, 3, gap, 2, gap, gap);
    assertThat(table.columnNames()).containsExactly("a", "b");
    assertThat(table.warnings()).singleElement().asString().contains("not in the graph: 9");
  }

  @Test
  void theOneCallReadersPassTheirGuessesOnToTheSpectrum() {
    Graph graph = GraphFiles.read(file("source,target,km~a,b,1~b,c,2"));
    Signals x = SignalFiles.read(file("0.5~1.5~4.5"), graph).centered();
    assertThat(Periodogram.on(graph.laplacian()).estimate(x).warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("column km was read as the weight"),
            second -> assertThat(second).contains("which is a guess"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "station,x,y~B,1,2~A,3,4~C,5,6 ^ B/A/C",
        ",town,x,y~0,B,1,2~1,A,3,4~2,C,5,6 ^ B/A/C",
        "id,x,y~30,1,2~10,3,4~20,5,6 ^ 30/10/20",
        "x,y~1,2~3,4~5,6 ^ 1/2/3"
      })
  void coordinatesNeedNoGraph(String text, String labels) {
    NodeTable table = READER.readTable(file(text));
    assertThat(table.labels()).containsExactly(labels.split("/"));
    assertThat(table.columnNames()).containsExactly("x", "y");
    assertThat(table.toRows()).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}, {5, 6}});
  }

  @Test
  void longitudeComesFirstWhereTheHeaderNamesIt() {
    NodeTable table =
        READER.readTable(file("station,height,Latitude,lon (deg)~A,10,48,-4~B,20,47,-3"));
    assertThat(table.axisColumns()).containsExactly(2, 1, 0);
    Coordinates places = table.toCoordinates();
    assertThat(List.of(places.get(1, 0), places.get(1, 1), places.get(1, 2)))
        .containsExactly(-3.0, 47.0, 20.0);
    assertThat(READER.readTable(file("station,y,x~A,1,2~B,3,4")).axisColumns())
        .containsExactly(0, 1);
  }

  @Test
  void windowsAndCommunitiesFollowTheGraph() {
    Graph graph = GraphFiles.read(file("1,2~2,3"));
    assertThat(READER.readTable(file("node,w~3,30~1,10~2,20"), graph).toMatrix().data())
        .containsExactly(10, 20, 30);
    assertRefused(() -> READER.readTable(file("node,w~3,30~1,~2,20"), graph), "node 1", "line 3");
    NodeTable groups =
        READER.readCommunities(file("node,group~3,north~9,east~2,south~1,north"), graph);
    assertThat(groups.columnNames()).containsExactly("north", "south");
    assertThat(groups.toRows()).isDeepEqualTo(new double[][] {{1, 0}, {0, 1}, {1, 0}});
    assertThat(groups.warnings()).singleElement().asString().contains("not in the graph: 9");
    assertRefused(() -> READER.readCommunities(file("1,north~2,south"), graph), "node 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,7~2,2~3,7",
        "roi,label~1,7~2,2~3,7",
        "group,node~7,1~2,2~7,3",
        ",node,zone~0,1,7~1,2,2~2,3,7",
        "Id,Label,modularity_class~1,a,7~2,b,2~3,c,7"
      })
  void communitiesAreFoundAmongOtherColumns(String text) {
    NodeTable table = READER.readCommunities(file(text), GraphFiles.read(file("1,2~2,3")));
    assertThat(table.columnNames()).containsExactly("7", "2");
    assertThat(table.toRows()).isDeepEqualTo(new double[][] {{1, 0}, {0, 1}, {1, 0}});
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void doubtfulCommunitiesAreNotGuessedInSilence() {
    Graph graph = GraphFiles.read(file("1,2~2,3"));
    Path two = file("node,lobe,side~1,a,Left~2,b,left.~3,b,right");
    assertRefused(() -> READER.readCommunities(two, graph), "lobe, side", "#lobe");
    assertThat(READER.readCommunities(Path.of(two + "#side"), graph).warnings())
        .singleElement()
        .asString()
        .contains("\"Left\" and \"left.\"");
  }
}

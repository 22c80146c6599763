package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Graph;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTablesTest extends ReadingTest {
  /** Each is the path 1 - 2 - 3 - 4 with the weights 1.5, 2 and 1234.5. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,1.5~2,3,2~3,4,1234.5",
        " From , TO , Weight (km) ~~ 1 , 2 , 1.5 ~,,~2,3,2~3,4,\"1,234.5\"~",
        "sep=;~Quelle;Ziel;Gewicht~1;2;1,5~2;3;2~3;4;1.234,5",
        "Roads, 2024~by the council~source,target,weight,~1,2,1.5,~2,3,2,~3,4,1234.5,",
        "% sym positive~% 3 4 4~1 2\t1.5 1262304000~2 3\t2 1262304001~3 4\t1234.5 1262304002",
        "1 2 1,5~2 3 2~3 4 1234,5",
        "1 2 1.5 # a bridge~2 3 2~3 4 1.2345D+03",
        "\"from\" \"to\" \"weight\"~\"a\" 1 2 1.5~\"b\" 2 3 2~\"c\" 3 4 1234.5",
        ",0,1,2~0,1,2,1.5~1,2,3,2.0~2,3,4,1234.5",
        "0,1,2~1,2,1.5~2,3,2.0~3,4,1234.5",
        "weight|note|target|source~1.5|a, b|2|1~2||3|2~1234.5|\"two~lines\"|4|3",
        "1.000e+00 2.000e+00 1.5~2.0 3.0 2~3 4 1234.5",
        "1 2 {'weight': np.float64(1.5)}~2 3 {'k': 'a, b', 'weight': 2}~3 4 {'weight': 1234.5}",
        "source,target,weight~1,2,1.5~source,target,weight~2,3,2~3,4,1234.5",
        "0 1.5 0 0~1.5 0 2 0~0 2 0 1234.5~0 0 1234.5 0",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"~\"1\",0,1.5,0,0~\"2\",1.5,0,2,0~\"3\",0,2,0,1234.5~\"4\",0,0,1234.5,0",
        ",X1,X2,X3,X4~1,NA,1.5,,~2,1.5,NA,2,~3,,2,NA,1234.5~4,,,1234.5,NA",
        "node,2,1,3,4~4,0,0,1234.5,0~3,2,0,0,1234.5~2,0,1.5,2,0~1,1.5,0,0,0",
        "%%MatrixMarket matrix array real symmetric~4 4~0~1.5~0~0~0~2~0~0~1234.5~0"
      })
  void readsEachDialect(String text) {
    Graph graph = GraphFiles.read(file(text));
    assertThat(graph.labels()).containsExactly("1", "2", "3", "4");
    assertThat(weights(graph))
        .isDeepEqualTo(
            new double[][] {{0, 1.5, 0, 0}, {1.5, 0, 2, 0}, {0, 2, 0, 1234.5}, {0, 0, 1234.5, 0}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "10,9~9,1e+05 ^ 9/10/100000",
        "-3,5000000000~7,-3 ^ -3/7/5000000000",
        "007,7~1.10,1.1~7,1.1 ^ 007/7/1.10/1.1",
        "NA,null~null,2E3 ^ NA/null/2E3",
        "node1,node2~node2,node3 ^ node1/node2/node3",
        "source,target~source,a~a,target ^ source/a/target",
        "Station,b~b,c ^ Station/b/c",
        "a,b~1,2~2,a ^ a/b/1/2",
        "u,v~1,2~2,3 ^ 1/2/3",
        "Line 1,5~Line 2,5 ^ Line 1/5/Line 2",
        "from,to~a;b,c~d;e,c ^ a;b/c/d;e",
        "from,to~\"#a\",'s-Gravenhage~e\u0301,\u00e9 ^ #a/'s-Gravenhage/\u00e9",
        "1 2 1~2 3 1~1 3 1 ^ 1/2/3"
      })
  void keepsLabelsApart(String text, String labels) {
    assertThat(GraphFiles.read(file(text)).labels()).containsExactly(labels.split("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "`` ^ no data",
        "source,target ^ no edges",
        "source,target,weight~1,2,0~3,3,1 ^ no edges",
        "1,2,abc~2,3,1~3,4,1~4,5,1 ^ line 1/abc",
        "source,target,weight~1,2,~2,3,1 ^ line 2/missing",
        "source,target,weight~1,2,1e999 ^ line 2/finite",
        "source,target,weight~1,2,1,5~2,3,2,5 ^ line 2/4 cells",
        "source,target~1,2~3 ^ line 3/no label",
        "1 2 1~2 3~3 4 1~4 5 1 ^ line 2/2 cells",
        "source,target~1,\"2~2,3 ^ line 2/quote",
        "1\t2\t1,234~2\t3\t5 ^ line 1/DECIMAL",
        "1;2;1,5~2;3;2.5 ^ line 2/decimal mark",
        "from,to,km,lanes~1,2,3,4 ^ km, lanes/WEIGHT_COLUMN",
        ",a,b,c~a,0,oops,1~b,1,0,1~c,1,1,0 ^ line 2/oops",
        "1,2,1~1,2,3 ^ line 1/line 2/SUM_REPEATED",
        "0,1,0~0,0,1~1,0,0 ^ not symmetric/SYMMETRIZE",
        "Source,Target,Type~1,2,Directed ^ DIRECTED",
        "1,1,0~1,1,1~0,1,1 ^ GRAPH_LAYOUT",
        "0,1,0,0,1~1,0,1,0,0~0,1,0,1,0 ^ not square",
        ",a,b,c~a,0,1,1~b,1,0,1~d,1,1,0 ^ no column is headed d",
        "%%MatrixMarket matrix coordinate complex general~2 2 1~2 1 1 1 ^ complex",
        "%%MatrixMarket matrix coordinate pattern symmetric~2 2 1~1 0 ^ line 3/from 1 to 2",
        "%%MatrixMarket matrix coordinate pattern symmetric~90000000 90000000 1~2 1 ^ size limit"
      })
  void refusesWithThePlaceAndTheRemedy(String text, String phrases) {
    assertRefused(() -> GraphFiles.read(file(text)), phrases.split("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "1,2,3~1,2,3 ^ 1 repeated edge",
        "1,2~2,2~2,3 ^ 1 self-loop",
        "1,2,1~2,3,0 ^ weight 0",
        "1,2,1~2,3,-1 ^ 1 negative weight",
        "1,2,0.1~2,1,0.10000000149 ^ single precision",
        "from,to,km~1,2,3 ^ km was read as the weight",
        "from,to~a,b~#b,c ^ line 3 looks like data",
        "who,whom~a,b~b,c ^ If it is a header",
        "1;2;1.234 ^ DECIMAL"
      })
  void warnsOfOddities(String text, String phrase) {
    assertWarns(READER.read(file(text)), phrase);
  }

  @Test
  void directionsFollowTheOptions() {
    Path list = file("source,target,weight~1,2,1~2,1,3~2,3,4");
    assertThat(weights(READER.directed(true).read(list).graph()))
        .isDeepEqualTo(new double[][] {{0, 1, 0}, {3, 0, 4}, {0, 0, 0}});
    assertThat(weights(READER.symmetrize(true).read(list).graph())[1]).containsExactly(2, 0, 4);
    assertThat(weights(READER.directed(true).symmetrize(true).read(list).graph())[1])
        .containsExactly(2, 0, 2);
    assertThat(weights(READER.sumRepeated(true).read(list).graph())[1]).containsExactly(4, 0, 4);
  }

  @Test
  void skewMatrixChangesSignAcrossTheDiagonal() {
    Path skew = file("%%MatrixMarket matrix array integer skew-symmetric~3 3~1~2~3");
    assertThat(weights(READER.directed(true).read(skew).graph()))
        .isDeepEqualTo(new double[][] {{0, -1, -2}, {1, 0, -3}, {2, 3, 0}});
  }

  @Test
  void optionsSettleAmbiguities() {
    Path columns = file("from,to,km,lanes~1,2,3,4");
    assertThat(weights(READER.weightColumn("Lanes").read(columns).graph())[0][1]).isEqualTo(4);
    assertThat(weights(READER.weightColumn("3").read(columns).graph())[0][1]).isEqualTo(3);
    assertThat(weights(READER.weightColumn("none").read(columns).graph())[0][1]).isEqualTo(1);
    Path marks = file("1\t2\t1,234");
    assertThat(weights(READER.decimalMark(DecimalMark.POINT).read(marks).graph())[0][1])
        .isEqualTo(1234);
    assertThat(weights(READER.decimalMark(DecimalMark.COMMA).read(marks).graph())[0][1])
        .isEqualTo(1.234);
    Path square = file("1,1,0~1,1,1~0,1,1");
    assertThat(READER.graphLayout(GraphLayout.MATRIX).read(square).graph().nodeCount())
        .isEqualTo(3);
  }

  @Test
  void codePageIsGuessedWithAWarningOrNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    Path list = file("from,to\nОмск,Тула".getBytes(cyrillic));
    assertWarns(READER.read(list), "ENCODING");
    assertThat(READER.encoding(cyrillic).read(list).graph().labels())
        .containsExactly("Омск", "Тула");
  }

  @Test
  void signalsSettleWhetherUnknownNamesAreAHeader() {
    Path list = file("who,whom~a,b~b,c");
    assertThat(READER.read(list, file("node,x~a,1~b,2~c,3")).graph().labels())
        .containsExactly("a", "b", "c");
    assertThat(READER.read(list, file("node,x~a,1~b,2~c,3~who,4~whom,5")).graph().edgeCount())
        .isEqualTo(3);
  }
}

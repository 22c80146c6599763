package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Graph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels, numbers and markup as other programs spell them. */
class SpellingsTest extends ReadingTest {
  private static String graphMl(String keys, String body) {
    return "<?xml version='1.0'?><graphml>"
        + keys
        + "<graph edgedefault='undirected'>"
        + body
        + "</graph></graphml>";
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Москва Омск Тула",
    "windows-1251, МОСКВА ОМСК ТУЛА",
    "windows-1251, Київ Львів Одеса",
    "KOI8-R, Москва Омск Тула",
    "GBK, 北京 上海 广州",
    "Big5, 台北 高雄 新竹",
    "Shift_JIS, ポート 東京 ソウル",
    "EUC-JP, 東京 大阪 名古屋",
    "x-windows-949, 서울 부산 똠방",
    "windows-1252, Zürich Genève Åäö"
  })
  void codePagesAreGuessed(String codePage, String names) {
    String[] labels = names.split(" ", -1);
    String text = "from,to\n%s,%s\n%s,%s\n".formatted(labels[0], labels[1], labels[1], labels[2]);
    Inputs inputs = READER.read(file(text.getBytes(Charset.forName(codePage))));
    assertThat(inputs.graph().labels()).containsExactly(labels);
    assertWarns(inputs, "ENCODING");
  }

  @Test
  void theGraphsLabelsSettleTheCodePageOfItsSignals() {
    Path signals = file("node,v\nŁódź,1\nGdańsk,2".getBytes(Charset.forName("windows-1250")));
    assertThat(READER.read(file("from,to~Gdańsk,Łódź"), signals).signals().get(0).realization(0))
        .containsExactly(2, 1);
  }

  @Test
  void textThatStartsLateIsGuessedToo() {
    String text = "1,2\n".repeat(30_000) + "서울,부산\n부산,대구\n대구,인천\n";
    assertThat(GraphFiles.read(file(text.getBytes(Charset.forName("EUC-KR")))).labels())
        .contains("서울", "인천");
  }

  @Test
  void aStrayByteSpoilsNoOtherAccent() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes("from,to\nZürich,Genève\nGenève,Besançon".getBytes(UTF_8));
    text.write(0xb0);
    Inputs inputs = READER.read(file(text.toByteArray()));
    assertThat(inputs.graph().labels()).containsExactly("Zürich", "Genève", "Besançon°");
    assertWarns(inputs, "some bytes are not UTF-8");
  }

  @Test
  void digitsOfFullWidthAreDigits() {
    assertThat(READER.read(file("1,2"), file("node,v~１,１．５~２,－２")).signals().get(0).realization(0))
        .containsExactly(1.5, -2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,,3", ",Sum,3", "TOTAL,3", ",,3", "合計,-,3"})
  void aTotalUnderAnEdgeListIsSkipped(String total) {
    Inputs inputs = READER.read(file("from,to,weight~a,b,1~b,c,2~" + total));
    assertThat(inputs.graph().labels()).containsExactly("a", "b", "c");
    assertWarns(inputs, "line 4");
  }

  @Test
  void anEdgeWithoutLabelsIsATotalOnlyAtTheEnd() {
    assertRefused(() -> READER.read(file("from,to,weight~a,b,1~,,3~b,c,2")), "line 3");
  }

  @Test
  void escapesInAWorkbookAreDecoded() throws IOException {
    Path book =
        file(
            Exports.xlsx(
                Map.of(
                    "edges",
                    List.of(List.of("from", "to"), List.of("a_x005F_x0041_", "b_x0020_c")))));
    assertThat(GraphFiles.read(book).labels()).containsExactly("a_x0041_", "b c");
  }

  @Test
  void halfPrecisionIsRead() {
    byte[] array =
        Exports.npy(
            "{'descr': '<f2', 'fortran_order': False, 'shape': (2,), }",
            new byte[] {0, 0x3e, 0, (byte) 0xc0});
    assertThat(READER.read(file("1,2"), file(array)).signals().get(0).realization(0))
        .containsExactly(1.5, -2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void aStoredFalseIsNoEdge(int typeOfValues) {
    Graph graph = GraphFiles.read(file(Exports.logicalSparseMat(typeOfValues)));
    assertThat(weights(graph)).isDeepEqualTo(new double[][] {{0, 1, 0}, {1, 0, 0}, {0, 0, 0}});
  }

  @Test
  void theDefaultOfAPortIsNotThatOfAnEdge() {
    String key = "<key id='w' for='%s' attr.name='weight'><default>7</default></key>";
    String edge = "<edge source='a' target='b'/>";
    assertThat(weights(GraphFiles.read(file(graphMl(key.formatted("port"), edge))))[0][1])
        .isEqualTo(1);
    assertThat(weights(GraphFiles.read(file(graphMl(key.formatted("edge"), edge))))[0][1])
        .isEqualTo(7);
  }

  /** The limits are Java 25's by default, and are set here so that Java 17 shows the same. */
  @Test
  void escapesInGraphMlHaveNoLimit() {
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      String body =
          "<desc>" + "&amp;".repeat(100_500) + "</desc><edge source='a&amp;b' target='c'/>";
      assertThat(GraphFiles.read(file(graphMl("", body))).labels()).containsExactly("a&b", "c");
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void signalsMayNameTheNodesOfMarkupByIdOrByLabel() {
    Path graph =
        file(
            "graph [ node [ id 7 label \"a\" ] node [ id 9 label \"b\" ] edge [ source 7 target 9 ] ]");
    assertThat(READER.read(graph, file("node,v~b,2~a,1")).graph().labels())
        .containsExactly("a", "b");
    assertThat(READER.read(graph, file("node,v~9,2~7,1")).graph().labels())
        .containsExactly("7", "9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "dd/mm/yyyy ^ true",
        "[$-409]d-mmm-yy;@ ^ true",
        "mmm-yy ^ true",
        "h:mm AM/PM ^ true",
        "0.00E+00 ^ false",
        "#,##0.0 \"days\" ^ false",
        "[Red]0.00 ^ false",
        "0\\d ^ false",
        "[h]:mm ^ false"
      })
  void onlyItsFormatMakesANumberInAWorkbookADate(String format, boolean isDate) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("s");
      IntStream.range(0, 3)
          .forEach(column -> sheet.value(0, column, List.of("node", "p", "q").get(column)));
      for (int row = 1; row <= 2; row++) {
        sheet.value(row, 0, row);
        sheet.value(row, 1, 45_292.5 + row);
        sheet.style(row, 1).format(format.replace("\"", "&quot;")).set();
        sheet.value(row, 2, 0.5);
      }
    }
    assertThat(READER.read(file("1,2"), file(bytes.toByteArray())).realizationNames())
        .isEqualTo(isDate ? List.of("q") : List.of("p", "q"));
  }
}

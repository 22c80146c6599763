package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest extends ReadingTest {
  private static final String GRAPH = "from,to~a,b~b,c";

  private Inputs read(Path file, String selector) {
    return READER.read(file(GRAPH), Path.of(file + "#" + selector));
  }

  /** Each gives the first node's values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "node,p,q,r~a,1,2,3~b,0,0,0~c,0,0,0 ^ r,P ^ 3 1",
        "node,p,q,r~a,1,2,3~b,0,0,0~c,0,0,0 ^ q:r,p ^ 2 3 1",
        "node,p,q,r~a,1,2,3~b,0,0,0~c,0,0,0 ^ q..r ^ 2 3",
        "node,p,q,r~a,1,2,3~b,0,0,0~c,0,0,0 ^ 3 ^ 2",
        "node,p,q,r~a,1,2,3~b,0,0,0~c,0,0,0 ^ 4:2 ^ 3 2 1",
        "node,p,P,2~a,1,2,3~b,0,0,0~c,0,0,0 ^ P,2 ^ 2 3",
        "node;rain, mm;9:00;9:30~a;1;2;3~b;0;0;0~c;0;0;0 ^ 9:00:9:30,rain, mm ^ 2 3 1",
        "node,zip,lat~a,1,2.5~b,0,0~c,0,0 ^ zip,lat ^ 1 2.5",
        "id,gene,a,b,c~E1,g1,1,0,0~E2,g2,2,0,0~E3,g3,3,0,0 ^ g3,g1 ^ 3 1",
        "id,gene,a,b,c~E1,g1,1,0,0~E2,g2,2,0,0~E3,g3,3,0,0 ^ E2:E3 ^ 2 3",
        "gene,a,b,c~g1,1,0,0~g2,2,0,0~g3,?!,0,0 ^ 2 ^ 2",
        "1.5 0 0~2.5 0 0 ^ 2 ^ 2.5",
        "node,year,p,q~a,1990,1,2~a,1991,3,4~b,1990,0,0~b,1991,0,0~c,1990,0,0~c,1991,0,0 ^ q ^ 2 4",
        "node,year,p,q~a,1990,1,2~a,1991,3,4~b,1990,0,0~b,1991,0,0~c,1990,0,0~c,1991,0,0 ^ q#1991 ^ 4",
        "node,year,p~a,1990,1~a,1991,3~b,1990,0~b,1991,0~c,1990,0~c,1991,0 ^ 1991 ^ 3"
      })
  void choosesInEachLayout(String text, String selector, String expected) {
    assertThat(values(read(file(text), selector), 0)[0])
        .containsExactly(
            Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "zinc ^ no column \"zinc\"",
        "9 ^ from 1 to 4",
        "0 ^ from 1 to 4",
        "p, ^ no column",
        "p:zinc ^ \"zinc\"",
        "1 ^ holds the labels",
        "q ^ have one name"
      })
  void refusesWhatIsNotThere(String selector, String phrase) {
    assertRefused(() -> read(file("node,p,q,q~a,1,2,3~b,0,0,0~c,0,0,0"), selector), phrase);
  }

  @Test
  void columnsFollowASheetOrAVariable() throws IOException {
    List<List<Object>> rows =
        List.of(
            List.of("node", "p", "q"), List.of("a", 1, 2), List.of("b", 0, 0), List.of("c", 0, 0));
    Inputs sheet = read(file(Exports.xlsx(Map.of("old", rows, "new", rows))), "new#q");
    assertThat(values(sheet, 0)[0]).containsExactly(2);
    assertThat(sheet.summary().get(1)).contains("sheet new", "column q");
    assertThat(sheet.signalNames()).containsExactly("q");
    assertThat(values(read(file(Exports.xlsx(Map.of("only", rows))), "q"), 0)[0])
        .containsExactly(2);

    double[][] array = {{1, 2}, {0, 0}, {0, 0}};
    Inputs variable = read(file(Exports.mat(Map.of("rain", array, "snow", array), true)), "snow#2");
    assertThat(values(variable, 0)[0]).containsExactly(2);
    assertThat(variable.summary().get(1)).contains("variable snow", "column 2");
    assertThat(variable.signalNames()).containsExactly("snow");
    assertThat(values(read(file(Exports.npy(array, false)), "2,1"), 0)[0]).containsExactly(2, 1);
  }
}

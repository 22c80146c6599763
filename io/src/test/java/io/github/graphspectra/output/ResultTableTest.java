package io.github.graphspectra.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTableTest {
  private static final DenseMatrix VALUES =
      DenseMatrix.ofRows(new double[][] {{0.1, Double.NaN}, {-2, 1e-300}});

  @Test
  void csvKeepsLabelsAsTextAndLeavesGapsEmpty() throws IOException {
    ResultTable table = ResultTable.of(List.of("=1+1", "a, \"b\""), List.of("@jan", "feb"), VALUES);
    assertThat(text(table, TableFormat.CSV).lines())
        .containsExactly("node,'@jan,feb", "'=1+1,0.1,", "\"a, \"\"b\"\"\",-2.0,1.0E-300");
  }

  @Test
  void jsonHasAnObjectForEachRow() throws IOException {
    ResultTable table = ResultTable.of(List.of("=1", "b"), List.of("jan", "feb"), VALUES);
    assertThat(text(table, TableFormat.JSON))
        .isEqualToIgnoringWhitespace(
            """
        [{"node": "=1", "jan": 0.1, "feb": null}, {"node": "b", "jan": -2.0, "feb": 1.0E-300}]""");
  }

  @Test
  void bothFormatsKeepDirectionsAndIsolatedNodes() throws IOException {
    ResultTable table =
        ResultTable.of(Graph.builder().directed().edge("b", "a", 2).node("c").build());
    assertThat(text(table, TableFormat.CSV).lines())
        .containsExactly("source,target,weight", "b,a,2.0", "c,c,0.0");
    assertThat(text(table, TableFormat.JSON))
        .isEqualToIgnoringWhitespace(
            """
        [{"source": "b", "target": "a", "weight": 2.0},
         {"source": "c", "target": "c", "weight": 0.0}]""");
  }

  @Test
  void refusesWhatItCouldNotWriteFaithfully() {
    List<String> two = List.of("a", "b");
    assertThatThrownBy(() -> ResultTable.of(List.of("a"), two, VALUES))
        .hasMessageContaining("2 x 2");
    DenseMatrix infinite = VALUES.copy();
    infinite.set(0, 0, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> ResultTable.of(two, two, infinite)).hasMessageContaining("infinity");
    assertThatThrownBy(() -> text(ResultTable.of(two, List.of("r", "r"), VALUES), TableFormat.JSON))
        .hasMessageContaining("two columns named 'r'");
  }

  private static String text(ResultTable table, TableFormat format) throws IOException {
    StringWriter out = new StringWriter();
    table.write(out, format);
    return out.toString();
  }
}

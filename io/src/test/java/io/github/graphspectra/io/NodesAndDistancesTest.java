package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Graph;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodesAndDistancesTest extends ReadingTest {
  private static final InputReader DISTANCES = READER.distances(true);

  @Test
  void extraNodesAreLeftOutWithTheirGaps() {
    Path graph = file("1,2~2,3");
    Path x = file("node,v~1,1~2,2~3,4~9,NA~EU,7");
    assertRefused(() -> READER.read(graph, x), "line 5", "EXTRA_NODES drop");
    Inputs inputs = READER.extraNodes(ExtraNodes.DROP).read(graph, x);
    assertThat(inputs.graph().labels()).containsExactly("1", "2", "3");
    assertThat(inputs.signals().get(0).realization(0)).containsExactly(1, 2, 4);
    assertWarns(inputs, "9, EU");
  }

  @Test
  void aNodeThatOnlyOneSignalHasIsLaidToThatFile() {
    Path graph = file("1,2");
    Path x = file("node,v~1,1~2,2~3,4");
    assertRefused(
        () -> READER.read(graph, x, file("node,v~1,1~2,2")),
        "comes from " + x,
        "is not in " + graph,
        "EXTRA_NODES drop");
  }

  @Test
  void codesThatMatchNothingAreNotValues() {
    Path graph = file("from,to~a,b");
    assertRefused(
        () -> READER.read(graph, file("fips,rate~1001,1~1003,2")),
        graph.toString(),
        "LABEL_COLUMN");
  }

  /** In each, the distances of a to b and of b to c are 1 and 3, and a and c are not joined. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,1~b,c,3~b,a,1~a,a,5",
        "from,to,weight,km~a,b,9,1~b,c,9,3",
        "0 1 inf~1 0 3~inf 3 0",
        "0 1 0~0 0 3~0 0 0",
        "a b {'length': 1}~b c {'length': 3}",
        "%%MatrixMarket matrix coordinate real symmetric~3 3 2~2 1 1~3 2 3"
      })
  void distancesOfEachFormBecomeWeights(String text) {
    assertThat(weights(DISTANCES.read(file(text)).graph())[1])
        .containsExactly(new double[] {Math.exp(-0.25), 0, Math.exp(-2.25)}, within(1e-15));
  }

  @Test
  void aDistanceOfZeroIsTheClosestTie() {
    assertThat(weights(DISTANCES.read(file("a,b,0~b,c,2")).graph())[1])
        .containsExactly(new double[] {1, 0, Math.exp(-4)}, within(1e-15));
  }

  @Test
  void aDistanceListedOneWayIsNotHalved() {
    Graph graph = DISTANCES.symmetrize(true).read(file("0 1 0~1 0 0~0 3 0")).graph();
    assertThat(weights(graph)[1])
        .containsExactly(new double[] {Math.exp(-0.25), 0, Math.exp(-2.25)}, within(1e-15));
  }

  @Test
  void distancesMustBeThereAndNotNegative() {
    assertRefused(() -> DISTANCES.read(file("a,b,1~b,c,-2")), "line 2", "negative");
    assertRefused(() -> DISTANCES.read(file("from,to~a,b")), "DISTANCES");
    assertRefused(() -> DISTANCES.weightColumn("none").read(file("0 2.5~2.5 0")), "DISTANCES");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c~a,,,~b,1,,~c,2,3,",
        ",a,b,c~a,0~b,1,0~c,2,3,0",
        ",a,b,c~a,NA,1,2~b,NA,NA,3~c,NA,NA,NA"
      })
  void theEmptyTriangleMayBeLeftOut(String text) {
    assertThat(weights(GraphFiles.read(file(text)))[1]).containsExactly(1, 0, 3);
    assertThat(READER.directed(true).read(file(text)).graph().weights().entryCount()).isEqualTo(3);
  }

  @Test
  void aGapInAFilledTriangleIsRefused() {
    assertRefused(
        () -> GraphFiles.read(file(",a,b,c~a,0,1,NA~b,1,0,3~c,2,3,0")), "line 2", "no weight");
  }
}

package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.testing.Advised;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoDataTest extends ReadingTest {
  private static final String SPARSE = "%%MatrixMarket matrix coordinate real general~";

  private MapReader onRing(MissingPolicy policy) {
    return MapReader.of(READER.missing(policy)).graph(file("from,to~1,2~2,3~3,4~4,1"));
  }

  private MapReader onRing() {
    return onRing(MissingPolicy.ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,p,q~1,1,5~2,-9,-9.0~3,4,7~4,8,9",
        "time,1,2,3,4~p,1,-9,4,8~q,5,-9,7,9",
        "node,time,value~1,p,1~2,p,-9~3,p,4~4,p,8~1,q,5~2,q,-9~3,q,7~4,q,9",
        SPARSE + "4 2 8~1 1 1~2 1 -9~3 1 4~4 1 8~1 2 5~2 2 -9~3 2 7~4 2 9"
      })
  void aNodeThatHoldsItInEveryMapIsMasked(String maps) {
    MapInputs inputs = onRing().maps(file(maps)).noData(-9).read();
    assertThat(inputs.maskedCount()).isEqualTo(1);
    assertThat(inputs.maps().values(1)).containsExactly(5, 7, 9);
    assertThat(Advised.lines(inputs.warnings())).doesNotContain("NO_DATA");
  }

  @Test
  void zeroMatchesWhatASparseFileLeavesOut() {
    Path maps = file(SPARSE + "4 2 5~1 1 1~3 1 4~4 1 8~1 2 5~4 2 9");
    assertRefused(() -> onRing().maps(maps).noData(0).read(), "row 3, column 2", "missing value");
    MapInputs inputs = onRing(MissingPolicy.DROP_NODES).maps(maps).noData(0).read();
    assertThat(inputs.maskedCount()).isEqualTo(1);
    assertThat(inputs.maps().values(0)).containsExactly(1, 8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9999.9, 1e20, -3.4028235e38})
  void singlePrecisionMatchesTheTypedDecimal(double code) {
    String header = "{'descr': '<f4', 'fortran_order': False, 'shape': (4, 2), }\n";
    ByteBuffer npy = ByteBuffer.allocate(42 + header.length()).order(ByteOrder.LITTLE_ENDIAN);
    npy.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length());
    npy.put(header.getBytes(StandardCharsets.US_ASCII));
    for (double value : new double[] {1, 5, code, code, 4, 7, 8, 9}) {
      npy.putFloat((float) value);
    }
    assertThat(onRing().maps(file(npy.array())).noData(code).read().maps().values(0))
        .containsExactly(1, 4, 8);
  }

  @Test
  void itAppliesToSecondMapsAndCovariatesButNotToCoordinates() {
    String table =
        file("node,x,y,p,q,depth~a,0,0,1,5,1~b,1,0,2,0,2~c,3,0,4,7,0~d,7,0,8,9,5~e,9,1,3,2,4")
            + "#";
    MapInputs inputs =
        MapReader.of(READER.missing(MissingPolicy.DROP_NODES))
            .coordinates(Path.of(table + "x,y"))
            .neighbors(NearestNeighbors.of(1))
            .maps(Path.of(table + "p"))
            .with(Path.of(table + "q"))
            .given(Path.of(table + "depth"))
            .noData(0)
            .read();
    assertThat(inputs.graph().labels()).containsExactly("a", "d", "e");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,p,q,r~1,1,3,-1~2,2,4,2~3,4,4,0~4,8,4,4",
        SPARSE + "4 3 11~1 1 1~2 1 2~3 1 4~4 1 8~1 2 3~2 2 4~3 2 4~4 2 4~1 3 -1~2 3 2~4 3 4"
      })
  void itIsNoPartOfTheTotalOfCounts(String counts) {
    MapInputs inputs =
        onRing(MissingPolicy.DROP_REALIZATIONS)
            .maps(file(counts))
            .normalizeCounts()
            .noData(-1)
            .read();
    assertThat(inputs.maps().count()).isEqualTo(2);
    // The first node's total is 4, and the median 8.
    assertThat(inputs.maps().values(0)[0]).isCloseTo(Math.log(3), within(1e-12));
  }

  @Test
  void aValueThatNoCellHoldsDrawsAWarning() {
    Path maps = file("node,p,q~1,1,0~2,NA,NA~3,4,7~4,8,-9999.5");
    for (double code : new double[] {-9999, 1e-60}) {
      assertThat(Advised.lines(onRing().maps(maps).noData(code).read().warnings()))
          .contains("masks nothing", "NO_DATA");
    }
  }
}

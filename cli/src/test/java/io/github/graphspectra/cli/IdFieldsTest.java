package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table of values names the shapes of a map by one of their fields. */
class IdFieldsTest {
  private static final String SQUARE =
      "{'type':'Feature','properties':{'RANK':%s,'FIPS':'%s','rain':%3$s.5},"
          + "'geometry':{'type':'Polygon','coordinates':[[[%3$s,0],[%4$s,0],[%4$s,1],[%3$s,1],[%3$s,0]]]}}";

  @TempDir Path folder;

  private Path squares() throws IOException {
    String features =
        String.join(
            ",",
            SQUARE.formatted(3, "01001", 0, 1),
            SQUARE.formatted(1, "01003", 1, 2),
            SQUARE.formatted(2, "13001", 2, 3));
    return Files.writeString(
        folder.resolve("squares.json"),
        ("{'type':'FeatureCollection','features':[" + features + "]}").replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RANK,v\n1,20\n2,30\n3,10",
        "v,fips\n30,13001\n10,1001\n20,1003",
        "county_code,v\n13001,30\n01001,10\n01003,20",
        "node,v\n3,30\n1,10\n2,20"
      })
  void valuesReachTheirShapes(String table) throws IOException {
    Inputs inputs =
        InputReader.create().read(squares(), Files.writeString(folder.resolve("v.csv"), table));
    assertThat(inputs.signals().get(0).realization(0)).containsExactly(10, 20, 30);
    assertThat(inputs.coordinates().orElseThrow().get(2, 0)).isEqualTo(2.5);
  }

  @Test
  void aMaskedShapeTakesItsOutlineWithIt() throws IOException {
    Path table = Files.writeString(folder.resolve("v.csv"), "RANK,v\n1,20\n2,30\n3,NA");
    MapInputs inputs = MapReader.of(InputReader.create()).graph(squares()).maps(table).read();
    assertThat(inputs.maps().values(0)).containsExactly(20, 30);
    assertThat(inputs.coordinates().orElseThrow().outline(0).get(0))
        .containsExactlyInAnyOrder(1, 0, 2, 0, 2, 1, 1, 1, 1, 0);
  }
}

package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of CosMx and MERSCOPE. */
class CellTablesTest {
  @TempDir Path folder;

  private Path table(String name, String header, IntFunction<String> row) throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(Stream.of(header), IntStream.range(0, 12).mapToObj(row)).toList());
  }

  /** As AtoMx orders the columns, with this many cells in a field of view. */
  private MapReader cosmx(int cells) throws IOException {
    String header =
        "fov,Area,CenterX_local_px,CenterY_local_px,CenterX_global_px,CenterY_global_px,Width,Height,cell_ID,type";
    return MapReader.of(InputReader.create())
        .coordinates(
            table(
                "metadata.csv",
                header,
                row ->
                    "%s,9,1,1,%s,%s,5,900,%s,t%s"
                        .formatted(1 + row / cells, row, row * row, 1 + row % cells, row % 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#Epcam,Krt8", "#Epcam:Krt8"})
  void cosmxCellsAreKeyedByFieldOfViewAndPlacedGlobally(String selector) throws IOException {
    Path counts =
        table(
            "counts.csv",
            "fov,cell_ID,Epcam,Krt8,NegPrb01,SystemControl2",
            row -> "%s,%s,%s,1,7,7".formatted(3 - row / 4, 1 + row % 4, row));
    Files.writeString(counts, "1,0,90,90,90,90\n", StandardOpenOption.APPEND);
    MapInputs inputs =
        cosmx(4).maps(Path.of(counts + selector)).given(folder.resolve("metadata.csv#type")).read();
    assertThat(inputs.graph().labels()).hasSize(12).startsWith("1_1", "1_2");
    assertThat(inputs.maps().names()).containsExactly("Epcam", "Krt8");
    assertThat(inputs.maps().values(0)).containsExactly(8, 9, 10, 11, 4, 5, 6, 7, 0, 1, 2, 3);
    assertThat(inputs.given().orElseThrow().names()).containsExactly("type=t0", "type=t1");
    Coordinates places = inputs.coordinates().orElseThrow();
    assertThat(List.of(places.axisCount(), places.get(5, 1), places.unit()))
        .isEqualTo(List.of(2, 25.0, "px"));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", ", "})
  void theyMayHaveBeenSavedInAnotherWay(String delimiter) throws IOException {
    MapReader reader =
        cosmx(4)
            .maps(
                table(
                    "counts.csv",
                    "fov,cell_ID,A,B",
                    row -> "%s,%s,%s,1".formatted(3 - row / 4, 1 + row % 4, row)));
    for (Path file : List.of(folder.resolve("counts.csv"), folder.resolve("metadata.csv"))) {
      Files.writeString(
          file,
          Files.readString(file)
              .replace(",", delimiter)
              .replace("fov", "FOV")
              .replace("cell_ID", "Cell ID"));
    }
    assertThat(reader.read().maps().values(0)).startsWith(8, 9);
  }

  @Test
  void withOneFieldOfViewTheCellsOwnNumbersServeToo() throws IOException {
    Path own = table("own.csv", "cell_ID,score", row -> 12 - row + "," + (row + 0.5));
    assertThat(cosmx(12).maps(own).read().maps().values(0)).startsWith(11.5, 10.5);
  }

  @Test
  void anotherTableWithSuchColumnsKeepsItsOwnLabels() throws IOException {
    Path places =
        table(
            "places.csv",
            "cell_id,fov,x,y,area",
            row -> "c%s,1,%s,%s,5.5".formatted(row, row, row * row));
    Path maps =
        table("maps.csv", "fov,cell_id,a", row -> "1,c%s,%s".formatted(11 - row, row + 0.5));
    MapInputs inputs =
        MapReader.of(InputReader.create()).coordinates(places).maps(Path.of(maps + "#a")).read();
    assertThat(inputs.coordinates().orElseThrow().axisCount()).isEqualTo(2);
    assertThat(inputs.graph().labels()).startsWith("c0");
    assertThat(inputs.maps().values(0)).startsWith(11.5);
  }

  @Test
  void anyColumnsMayLabelTheRowsTogether() throws IOException {
    Path places =
        table(
            "places.csv",
            "image,cell,x,y",
            row -> "i%s,%s,%s,%s".formatted(row / 6, row % 6, row, row * row));
    Path maps =
        table(
            "maps.csv", "a,cell,image", row -> "%s,%s,i%s".formatted(row + 0.5, row / 2, row % 2));
    MapInputs inputs =
        MapReader.of(InputReader.create().labelColumn("image,cell"))
            .coordinates(places)
            .maps(maps)
            .read();
    assertThat(inputs.graph().labels()).startsWith("i0_0", "i0_1");
    assertThat(inputs.maps().values(0)).startsWith(0.5, 2.5);
  }

  @Test
  void merscopesBlanksAreNoGenesAndNoPartOfATotal() throws IOException {
    long first = 3953998300007100000L;
    MapReader reader =
        MapReader.of(InputReader.create())
            .coordinates(
                table(
                    "metadata.csv",
                    ",fov,volume,center_x,center_y,min_x",
                    row -> "%s,0,9.5,%s,%s,0".formatted(first + 11 - row, row, row * row)));
    Path counts =
        table(
            "counts.csv",
            "cell,Epcam,Blank-1,Krt8",
            row -> "%s,%s,%s,%s".formatted(first + row, row, 50 * row, 20 - row));
    assertThat(reader.maps(Path.of(counts + "#Blank-1")).read().maps().values(0)).startsWith(550);
    for (String selector : List.of("", "#Epcam", "#2")) {
      MapInputs inputs = reader.maps(Path.of(counts + selector)).normalizeCounts().read();
      assertThat(inputs.maps().names()).doesNotContain("Blank-1");
      assertThat(inputs.maps().values(0)).startsWith(Math.log1p(11), Math.log1p(10));
      assertThat(inputs.coordinates().orElseThrow().unit()).isEqualTo("µm");
    }
  }
}

package io.github.graphspectra.formats;

import static io.github.graphspectra.formats.Brains.SURFACES;
import static io.github.graphspectra.formats.Brains.WALL;
import static io.github.graphspectra.formats.Brains.column;
import static io.github.graphspectra.formats.Brains.cortex;
import static io.github.graphspectra.formats.Brains.parcelMeans;
import static io.github.graphspectra.formats.Brains.paths;
import static io.github.graphspectra.formats.Brains.reader;
import static io.github.graphspectra.formats.Brains.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An atlas turns maps of nodes into maps of parcels. */
class ParcelsTest {
  @TempDir Path folder;

  private Path table(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
  }

  private static String parcel(int index) {
    return (index < 20 ? "L_area" : "R_area") + (1 + index % 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bert", "cifti/R.areas.label.gii cifti/L.areas.label.gii"})
  void parcelsHaveTheMeansCentroidsAndBordersOfTheirVertices(String atlas) {
    MapInputs inputs = reader(SURFACES).parcels(paths(atlas)).maps(paths("bert#curv")).read();
    assertThat(inputs.graph().labels())
        .containsExactlyElementsOf(IntStream.range(0, 40).mapToObj(ParcelsTest::parcel).toList());
    assertThat(column(inputs, "curv")).containsExactly(parcelMeans(cortex(1)));
    MapInputs vertices = reader("bert").maps(paths("bert#curv")).read();
    Coordinates points = vertices.coordinates().orElseThrow();
    Coordinates centroids = inputs.coordinates().orElseThrow();
    assertThat(IntStream.range(0, 40).mapToDouble(node -> centroids.get(node, 1)).toArray())
        .containsExactly(
            parcelMeans(IntStream.range(0, 560).mapToDouble(node -> points.get(node, 1)).toArray()),
            within(1e-12));
    double[][] touching = new double[40][40];
    vertices
        .graph()
        .weights()
        .forEach((i, j, weight) -> touching[i / 14][j / 14] = i / 14 == j / 14 ? 0 : 1);
    assertThat(inputs.graph().weights().toDense().toRows()).isEqualTo(touching);
    assertThat(centroids.unit()).isEqualTo("mm");
  }

  @Test
  void missingVerticesArePassedOver() {
    double code = value(0, WALL, 1);
    MapInputs inputs =
        reader("bert").parcels(paths("bert")).maps(paths("bert#curv")).noData(code).read();
    assertThat(column(inputs, "curv")[0])
        .isEqualTo(
            Arrays.stream(cortex(1), 0, 14).filter(one -> one != code).average().orElseThrow(),
            within(1e-12));
    assertThat(inputs.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%s_area%s", "ctx-%sh-area%s", "area%2$s_%1$s", "%sh_%1$s_Area%s_ROI_thickness"})
  void parcellatedMapsMatchByNameBesideOthers(String spelling) throws IOException {
    Path file =
        table(
            "table.csv",
            "region,own",
            40,
            row -> spelling.formatted(row < 20 ? "r" : "l", 20 - row % 20) + "," + (39.5 - row));
    MapInputs inputs =
        reader("bert").parcels(paths("bert")).maps(Fixtures.path("bert#curv"), file).read();
    assertThat(inputs.maps().names()).containsExactly("curv", "own");
    assertThat(column(inputs, "own"))
        .containsExactly(IntStream.range(0, 40).mapToDouble(node -> node + 0.5).toArray());
  }

  @Test
  void theGraphOrTheCoordinatesMayBeOfTheParcels() throws IOException {
    Path ring =
        table("ring.csv", "source,target", 40, row -> parcel(row) + "," + parcel((row + 1) % 40));
    Path centres =
        table(
            "centres.csv",
            "node,x,y",
            40,
            row -> parcel(39 - row) + "," + row + "," + row * row % 7);
    double[] means = parcelMeans(cortex(1));
    for (MapReader reader :
        List.of(
            MapReader.of(InputReader.create()).graph(ring),
            MapReader.of(InputReader.create()).coordinates(centres))) {
      MapInputs inputs = reader.parcels(paths("bert")).maps(paths("bert#curv")).read();
      assertThat(
              IntStream.range(0, 40)
                  .mapToDouble(
                      own -> column(inputs, "curv")[inputs.graph().labels().indexOf(parcel(own))])
                  .toArray())
          .containsExactly(means);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nii.gz", "mgz"})
  void anAtlasOfVoxelsNeedsNoGraph(String ending) throws IOException {
    Path byCode = table("codes.csv", "node,own", 23, row -> 23 - row + "," + (23.5 - row));
    MapInputs inputs =
        MapReader.of(InputReader.create())
            .parcels(paths("brain/atlas." + ending))
            .maps(Fixtures.path("brain/frames." + ending), byCode)
            .read();
    assertThat(column(inputs, "1"))
        .containsExactly(
            IntStream.rangeClosed(1, 23)
                .mapToDouble(
                    code ->
                        IntStream.range(5 * code, 5 * code + 5)
                                .mapToDouble(voxel -> value(0, voxel, 0))
                                .sum()
                            / 5)
                .toArray());
    assertThat(column(inputs, "own")).startsWith(1.5, 2.5);
    // Voxels 5 to 9 have the mean indices 2.2, 0.8 and 0.
    assertThat(inputs.coordinates().orElseThrow().get(0, 1))
        .isEqualTo(4 - 1.2 * 2.2 + 1.6 * 0.8, within(1e-5));
    assertThat(inputs.warnings()).isEmpty();
  }

  @Test
  void aColumnOfAnyTableIsAnAtlas() throws IOException {
    Path cells =
        table(
            "cells.csv",
            "node,x,y,region,a",
            90,
            row -> "%s,%s,%s,%s,%s".formatted(row + 1, row % 9, row / 9, row / 9, row + 0.5));
    MapInputs inputs =
        MapReader.of(InputReader.create())
            .coordinates(Path.of(cells + "#x,y"))
            .parcels(Path.of(cells + "#region"))
            .maps(cells)
            .read();
    assertThat(inputs.maps().names()).containsExactly("a");
    assertThat(inputs.summary().get(0))
        .endsWith("9 parcels of 81 nodes (left out as background: 0)");
    assertThat(column(inputs, "a")).hasSize(9).startsWith(13.5, 22.5);
    assertThat(inputs.coordinates().orElseThrow().get(0, 0)).isEqualTo(4, within(1e-12));
  }

  @Test
  void whatIsNoAtlasOrDoesNotFitItIsRefused() throws IOException {
    MapReader reader = reader("bert").maps(paths("bert#curv"));
    assertThatThrownBy(reader.parcels(paths("bert/surf/lh.curv"))::read)
        .hasMessageContaining("no atlas");
    assertThatThrownBy(reader.parcels(paths("bert#V1,aparc"))::read)
        .hasMessageContaining("overlap");
    assertThatThrownBy(reader.parcels(paths("brain/atlas.mgz"))::read)
        .hasMessageContaining("atlas.mgz");
    Path numbered = table("lh.csv", "node,a", 20, row -> row + 30 + ",0.5");
    assertThatThrownBy(
            reader("bert/surf/lh.white").parcels(paths("bert/label/lh.aparc.annot")).maps(numbered)
                ::read)
        .hasMessageContainingAll("too few rows", "area1");
    Path other = table("other.csv", "node,a", 40, row -> "gyrus" + row + ",0.5");
    assertThatThrownBy(reader.parcels(paths("bert")).maps(other)::read)
        .hasMessageContainingAll("other.csv", "L_area1");
    assertThatThrownBy(MapReader.of(InputReader.create()).parcels(paths("bert")).maps(other)::read)
        .hasMessageContaining("does not say where");
  }
}

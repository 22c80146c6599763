package io.github.graphspectra.formats;

import static io.github.graphspectra.formats.Brains.VERTICES;
import static io.github.graphspectra.formats.Brains.WALL;
import static io.github.graphspectra.formats.Brains.column;
import static io.github.graphspectra.formats.Brains.cortex;
import static io.github.graphspectra.formats.Brains.paths;
import static io.github.graphspectra.formats.Brains.reader;
import static io.github.graphspectra.formats.Brains.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that nibabel wrote, or read back. */
class FreeSurferTest {
  @TempDir Path folder;

  private static double[][] expected(int side, int... columns) {
    return IntStream.range(0, VERTICES)
        .mapToObj(
            vertex -> Arrays.stream(columns).mapToDouble(own -> value(side, vertex, own)).toArray())
        .toArray(double[][]::new);
  }

  @Test
  void aSurfaceIsThatOfItsGiftiTwin() {
    Opened surface = new Opened("bert/surf/rh.white");
    Opened twin = new Opened("cifti/R.midthickness.surf.gii");
    assertThat(surface.edges()).hasSize(3 * VERTICES - 6).isEqualTo(twin.edges());
    assertThat(surface.positions().values().toRows()).isEqualTo(twin.positions().values().toRows());
    assertThat(surface.graph().nodes().hemisphere()).contains(Hemisphere.RIGHT);
    assertThat(surface.file.unit()).isEqualTo("mm");
  }

  @Test
  void readsValuesOnVerticesInEachForm() {
    assertThat(new Opened("bert/surf/rh.curv").values()).isEqualTo(expected(1, 1));
    assertThat(new Opened("bert/surf/lh.w-g.pct.mgh").values()).isEqualTo(expected(0, 3, 4));
    assertThat(new Opened("brain/lh.old").values()[10]).containsExactly(0.01);
    Opened folded = new Opened("brain/lh.folded.mgh");
    assertThat(folded.values(folded.maps(NodeSet.unlabelled(VERTICES)))).isEqualTo(expected(0, 0));
  }

  @Test
  void anMghVolumeLiesWhereItsNiftiTwinDoes() {
    double[] positions = new Opened("brain/atlas.nii.gz").positions().values().data();
    assertThat(new Opened("brain/atlas.mgz").positions().values().data())
        .containsExactly(positions, within(1e-5));
    MapInputs inputs = reader("brain/atlas.nii.gz").maps(paths("brain/frames.mgz")).read();
    assertThat(column(inputs, "2"))
        .containsExactly(
            IntStream.range(5, 120).mapToDouble(voxel -> value(0, voxel, 1)).toArray());
  }

  @Test
  void aSubjectsFolderGivesBothHemispheresWithoutTheMedialWall() {
    MapInputs inputs = reader("bert").maps(paths("bert#thickness,sulc,w-g.pct")).read();
    assertThat(inputs.maps().names()).containsExactly("thickness", "sulc", "1", "2");
    assertThat(column(inputs, "sulc")).containsExactly(cortex(2));
    assertThat(column(inputs, "2")).containsExactly(cortex(4));
    assertThat(inputs.graph().labels()).startsWith("L_21").endsWith("R_300");
    assertThat(inputs.graph().componentCount()).isEqualTo(2);
    assertThat(inputs.coordinates().orElseThrow().unit()).isEqualTo("mm");
    assertThat(inputs.warnings()).isEmpty();
    assertThat(
            reader("bert/surf/lh.white#all")
                .maps(paths("bert/surf/lh.curv"))
                .read()
                .graph()
                .nodeCount())
        .isEqualTo(VERTICES);
    assertThatThrownBy(reader("bert").maps(paths("bert#area"))::read)
        .hasMessageContainingAll("no \"lh.area\"", "thickness");
  }

  @Test
  void anAnnotationGivesAMapForEachParcel() {
    Opened atlas = new Opened("bert/label/lh.aparc.annot");
    assertThat(atlas.maps().names()).hasSize(21).startsWith("aparc=unknown", "aparc=area1");
    assertThat(atlas.values())
        .isEqualTo(
            Fixtures.table(
                VERTICES,
                21,
                (vertex, parcel) ->
                    parcel == (vertex < WALL ? 0 : 1 + (vertex - WALL) / 14) ? 1 : 0));
  }

  @Test
  void anAnnotationMayListItsVerticesInAnyOrderUnderTheOldTable() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(81);
    IntStream.of(3, 2, 5, 0, 7 << 16, 1, 99, 1, 2, 1).forEach(bytes::putInt);
    bytes.put((byte) 0).putInt(1).put((byte) 'a').putInt(5).putInt(0).putInt(0).putInt(0);
    ByteBuffer second =
        ByteBuffer.allocate(21).putInt(1).put((byte) 'b').putInt(0).putInt(0).putInt(7).putInt(0);
    Path file = Files.write(folder.resolve("old"), Arrays.copyOf(bytes.array(), bytes.position()));
    Files.write(file, second.array(), StandardOpenOption.APPEND);
    assertThat(new Opened(file).values()).isEqualTo(new double[][] {{0, 1}, {0, 0}, {1, 0}});
  }

  @Test
  void aLabelGivesItsVerticesOrItsValues() {
    NodeSet surface = NodeSet.unlabelled(VERTICES);
    Opened label = new Opened("bert/label/lh.V1.label");
    assertThat(label.values(label.maps(surface)))
        .isEqualTo(
            Fixtures.table(
                VERTICES, 1, (vertex, only) -> List.of(40, 41, 250).contains(vertex) ? 1 : 0));
    Opened values = new Opened("bert/label/lh.V1.label#values");
    double[][] read = values.values(values.maps(surface));
    assertThat(List.of(read[41][0], read[42][0])).containsExactly(10.25, Double.NaN);
    assertThatThrownBy(() -> label.maps(NodeSet.unlabelled(200)))
        .hasMessageContainingAll("line 3", "no vertex 250");
  }

  @Test
  void tablesOfParcelsMatchTheAtlasWithoutTheirMeasuresOfTheWholeBrain() throws IOException {
    List<Path> maps =
        new ArrayList<>(
            List.of(
                paths("bert/stats/rh.aparc.stats#ThickAvg bert/stats/lh.aparc.stats#ThickAvg")));
    for (String side : List.of("lh", "rh")) {
      StringBuilder top = new StringBuilder(side + ".aparc.thickness");
      StringBuilder row = new StringBuilder("s1");
      for (int parcel = 20; parcel > 0; parcel--) {
        top.append("\t%s_area%s_thickness".formatted(side, parcel));
        row.append("\t").append(value(side.equals("lh") ? 0 : 1, parcel, 1));
      }
      String table =
          top + "\t" + side + "_MeanThickness_thickness\teTIV\n" + row + "\t2.5\t1500000.5\n";
      maps.add(Files.writeString(folder.resolve(side + ".tsv"), table));
    }
    MapInputs inputs = reader("bert").parcels(paths("bert")).maps(maps.toArray(Path[]::new)).read();
    double[] expected =
        IntStream.range(0, 40).mapToDouble(node -> value(node / 20, 1 + node % 20, 1)).toArray();
    assertThat(column(inputs, "ThickAvg")).containsExactly(expected);
    assertThat(column(inputs, "s1")).containsExactly(expected);
    assertThat(inputs.warnings()).anyMatch(warning -> warning.contains("eTIV"));
  }

  @Test
  void aFileInTheWrongRoleIsToldItsOwn() {
    assertThatThrownBy(new Opened("bert/surf/lh.curv")::graph).hasMessageContaining("lh.white");
    assertThatThrownBy(new Opened("bert/surf/lh.w-g.pct.mgh")::graph)
        .hasMessageContaining("lh.white");
    assertThatThrownBy(new Opened("bert/surf/lh.white")::maps).hasMessageContaining("as the graph");
  }
}

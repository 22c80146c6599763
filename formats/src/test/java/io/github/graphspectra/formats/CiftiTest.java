package io.github.graphspectra.formats;

import static io.github.graphspectra.formats.Brains.SURFACES;
import static io.github.graphspectra.formats.Brains.WALL;
import static io.github.graphspectra.formats.Brains.column;
import static io.github.graphspectra.formats.Brains.cortex;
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
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that nibabel wrote. */
class CiftiTest {
  @TempDir Path folder;

  private static double[] voxels(int column) {
    return IntStream.range(0, 120).mapToDouble(voxel -> value(2, voxel, column)).toArray();
  }

  private static double[] all(int column) {
    return DoubleStream.concat(Arrays.stream(cortex(column)), Arrays.stream(voxels(column)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"maps.dscalar.nii,Größe", "turned.dscalar.nii,Größe", "rest.dtseries.nii,2"})
  void eachStructureIsAPieceOnTheSurfacesOrOnItsOwnVoxels(String file, String second) {
    MapInputs inputs = reader(SURFACES).maps(paths("cifti/" + file)).read();
    assertThat(column(inputs, second)).containsExactly(all(1));
    assertThat(inputs.graph().componentCount()).isEqualTo(4);
    assertThat(inputs.maskedCount()).isEqualTo(2 * WALL);
    Coordinates places = inputs.coordinates().orElseThrow();
    int voxel = places.labels().indexOf("5_1_2");
    assertThat(IntStream.range(0, 3).mapToDouble(axis -> places.get(voxel, axis)))
        .containsExactly(-4.0, -2.0, 1.0);
    assertThat(inputs.warnings()).isEmpty();
  }

  @Test
  void whatHasNoPlaceIsLeftOutWithAWarning() {
    MapInputs right =
        reader("cifti/R.midthickness.surf.gii")
            .maps(paths("cifti/maps.dscalar.nii#cortex#myelin"))
            .read();
    assertThat(column(right, "myelin")).containsExactly(Arrays.copyOfRange(cortex(0), 280, 560));
    assertThat(right.warnings())
        .singleElement()
        .asString()
        .contains("CORTEX_LEFT")
        .doesNotContain("voxels");
    MapInputs below = reader("cifti/maps.dscalar.nii").maps(paths("cifti/maps.dscalar.nii")).read();
    assertThat(column(below, "myelin")).containsExactly(voxels(0));
    MapInputs mixed = reader("bert").maps(paths("cifti/maps.dscalar.nii bert#curv")).read();
    assertThat(column(mixed, "Größe")).containsExactly(column(mixed, "curv"));
    assertThat(mixed.warnings()).singleElement().asString().contains("its voxels");
  }

  @Test
  void filesOfOneHemisphereAreJoined() {
    MapInputs inputs =
        reader(SURFACES).maps(paths("cifti/b.dscalar.nii cifti/a.dscalar.nii")).read();
    assertThat(column(inputs, "Größe")).containsExactly(cortex(1));
  }

  @Test
  void aDlabelGivesTheMeansOfItsPscalar() {
    double[] means =
        column(
            reader("cifti/ring.pconn.nii").maps(paths("cifti/means.pscalar.nii")).read(), "myelin");
    for (String graph : List.of(SURFACES, "cifti/ring.pconn.nii")) {
      MapInputs inputs =
          reader(graph)
              .parcels(paths("cifti/areas.dlabel.nii"))
              .maps(paths("cifti/maps.dscalar.nii"))
              .read();
      assertThat(column(inputs, "myelin")).containsExactly(means, within(1e-6));
      assertThat(inputs.graph().labels()).startsWith("L_area1").endsWith("THALAMUS_RIGHT");
    }
  }

  @Test
  void aPscalarIsItsOwnAtlas() {
    MapInputs own =
        reader(SURFACES).maps(paths("cifti/means.pscalar.nii cifti/rest.dtseries.nii")).read();
    assertThat(column(own, "1")).containsExactly(column(own, "myelin"), within(1e-6));
    assertThat(own.coordinates().orElseThrow().get(40, 0)).isEqualTo(-2, within(1e-12));
  }

  @Test
  void surfacesThatDoNotFitOrDoNotNameTheirSideAreRefused() throws IOException {
    Path silent = Files.copy(Fixtures.path("bert/surf/lh.white"), folder.resolve("white"));
    MapReader reader = MapReader.of(InputReader.create()).maps(paths("cifti/maps.dscalar.nii"));
    assertThatThrownBy(reader.graph(silent)::read).hasMessageContaining("does not say which");
    assertThatThrownBy(reader.graph(Fixtures.path("brain/gzip.surf.gii"))::read)
        .hasMessageContainingAll("CORTEX_LEFT has 300 vertices", "has 5");
    assertThatThrownBy(reader.graph(Fixtures.path("brain/atlas.nii.gz"))::read)
        .hasMessageContaining("affines");
  }

  @ParameterizedTest
  @CsvSource({
    "Version=\"2.0\",Version=\"1.0\",cifti-version-convert",
    "IndexOffset=\"280\",IndexOffset=\"279\",overlap",
    "IndexCount=\"60\",IndexCount=\"61\",another size",
    ">20 21 22,>21 21 22,listed twice",
    "298 299<,298 300<,out of range"
  })
  void xmlThatContradictsItselfIsRefused(String right, String wrong, String message)
      throws IOException {
    String bytes =
        Files.readString(Fixtures.path("cifti/maps.dscalar.nii"), StandardCharsets.ISO_8859_1);
    assertThat(bytes).contains(right);
    Path file =
        Files.writeString(
            folder.resolve("a.nii"), bytes.replace(right, wrong), StandardCharsets.ISO_8859_1);
    assertThatThrownBy(new Opened(file)::maps).hasMessageContaining(message);
  }
}

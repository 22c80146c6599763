package io.github.graphspectra.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.GraphFiles;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.io.MissingPolicy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats as a user meets them: behind io's readers, with its choosing and matching. */
class ReadingMapsTest {
  private final MapReader reader = MapReader.of(InputReader.create());

  @TempDir Path folder;

  private static Path tissue(String name) {
    return Fixtures.path("tissue/" + name);
  }

  private static double valueAt(MapInputs inputs, String node) {
    return inputs.maps().values(0)[inputs.graph().labels().indexOf(node)];
  }

  @Test
  void scalesChosenGenesByTheTotalOfAllAndLeavesAnnotationsAlone() {
    MapInputs inputs =
        reader
            .graph(tissue("cells.h5ad"))
            .maps(tissue("cells.h5ad#layers/csc#Gad1,Penk"))
            .given(tissue("cells.h5ad#obs/depth"))
            .normalizeCounts()
            .read();
    assertThat(inputs.maps().names()).containsExactly("Gad1", "Penk");
    double[] depth = inputs.given().orElseThrow().values(0);
    assertThat(depth).startsWith(6, 27);
    double[] gad1 = inputs.maps().values(0);
    assertThat(Math.expm1(gad1[0]) / Math.expm1(gad1[2]))
        .isCloseTo(
            (Fixtures.COUNTS[0][1] / depth[0]) / (Fixtures.COUNTS[2][1] / depth[2]), within(1e-12));
    assertThat(inputs.coordinates().orElseThrow().get(1, 1)).isEqualTo(11);
  }

  @Test
  void theZerosOfACategoryAreNotMissing() {
    MapInputs inputs =
        MapReader.of(InputReader.create().missing(MissingPolicy.DROP_NODES))
            .graph(tissue("cells.h5ad"))
            .maps(tissue("cells.h5ad#obs/depth"))
            .given(tissue("cells.h5ad#obs/kind=neuron"))
            .noData(0)
            .read();
    assertThat(inputs.given().orElseThrow().values(0)).startsWith(0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10x", "10x-v3.h5"})
  void matchesCountsToSpotsByBarcode(String counts) {
    MapInputs inputs =
        reader
            .coordinates(tissue("tissue_positions_list.csv"))
            .maps(tissue(counts + "#Penk,Gad1"))
            .read();
    assertThat(inputs.graph().nodeCount()).isEqualTo(12);
    assertThat(valueAt(inputs, "ACGTACGTACGTACAC-1")).isEqualTo(Fixtures.COUNTS[1][0]);
  }

  @Test
  void readsVolumesOnTheirMask() {
    MapInputs inputs =
        reader
            .graph(Fixtures.path("brain/mask.nii.gz"))
            .maps(Fixtures.path("brain/series2-big.nii#2:3"))
            .read();
    assertThat(valueAt(inputs, "2_1_1")).isEqualTo(1112 / 2.0 - 1);
    assertThat(inputs.coordinates().orElseThrow().axisCount()).isEqualTo(3);
  }

  @Test
  void matchesAttributesAndOutlinesToWeightsByTheirIdField() throws IOException {
    Path gal =
        Files.writeString(
            folder.resolve("w.gal"),
            "0 5 districts ZONE\n5 1\n4\n4 2\n5 3\n3 2\n4 2\n2 2\n3 1\n1 1\n2\n");
    MapInputs inputs =
        reader
            .graph(gal)
            .coordinates(Fixtures.path("geo/districts.shp"))
            .maps(Fixtures.path("geo/districts.dbf#RATE"))
            .read();
    assertThat(inputs.maskedCount()).isEqualTo(1);
    assertThat(valueAt(inputs, "4")).isEqualTo(-2.25);
    Coordinates places = inputs.coordinates().orElseThrow();
    assertThat(places.outline(places.labels().indexOf("4")).get(0)).startsWith(4, 1, 4, 3);
  }

  @Test
  void matchesATableToALayerByTheFieldThatItsHeaderNames() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("v.csv"),
            "ZONE,v,w\n1,10.5,1\n2,20.5,0\n3,30.5,0\n4,40.5,1\n5,50.5,1\n");
    MapInputs inputs = reader.graph(Fixtures.path("geo/districts.shp")).maps(table).read();
    assertThat(inputs.maps().values(0)).containsExactly(30.5, 10.5, 40.5, 20.5, 50.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brain/gzip.surf.gii",
        "brain/mask.nii.gz",
        "geo/districts.shp",
        "array/ring-csr.npz",
        "tissue/cells.h5ad"
      })
  void refusesASelectorThatAGraphCannotUse(String graph) {
    assertThatThrownBy(() -> GraphFiles.read(Fixtures.path(graph + "#nothing")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing");
  }

  /** The array takes more than the heap of these tests. */
  @Test
  void readsSomeMapsOfALargeFileWithoutLoadingTheRest() throws IOException {
    int maps = 2_500_000;
    Path file = folder.resolve("large.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("values.npy"));
      String header = "{'descr': '>f8', 'fortran_order': False, 'shape': (12, " + maps + "), }\n";
      zip.write(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
      for (int node = 0; node < 12; node++) {
        zip.write(
            ByteBuffer.allocate(Double.BYTES * maps).putDouble(Double.BYTES * 6, node).array());
      }
    }
    Opened large = new Opened(file);
    assertThat(large.values(large.maps(), 6)).isEqualTo(Fixtures.table(12, 1, (node, map) -> node));
  }
}

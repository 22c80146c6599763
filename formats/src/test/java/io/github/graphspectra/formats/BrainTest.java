package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrainTest {
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "base64", "gzip", "column-major", "big-endian"})
  void givesEachSideOfATriangleAWeightOfOne(String name) {
    Opened file = new Opened("brain/" + name + ".surf.gii");
    assertThat(file.edges()).containsExactly("0-1", "0-2", "1-2", "1-3", "2-3");
    double[][] vertices = file.graph().positions().orElseThrow().values().toRows();
    assertThat(vertices).hasDimensions(5, 3);
    assertThat(vertices[3]).containsExactly(9, 9.25, 9.5);
  }

  @Test
  void readsTheSpellingsOfEarlyNibabel() throws IOException {
    String text = Files.readString(Fixtures.path("brain/big-endian.surf.gii"));
    String old =
        text.replace("GZipBase64Binary", "GIFTI_ENCODING_B64GZ")
            .replace("BigEndian", "GIFTI_ENDIAN_BIG");
    assertThat(new Opened(Files.writeString(folder.resolve("old.gii"), old)).edges()).hasSize(5);
  }

  @Test
  void readsEachArrayAsAMap() {
    Opened file = new Opened("brain/two.func.gii");
    MapTable maps = file.maps();
    assertThat(maps.names()).containsExactly("depth", "myelin");
    assertThat(file.values(maps, 1, 0))
        .isEqualTo(new double[][] {{200, 0.5}, {201, NAN}, {202, -2}, {203, 3}, {204, 4}});
  }

  @Test
  void placesListedVerticesAndWarnsOfTheOtherHemisphere() {
    Opened file = new Opened("brain/right.shape.gii");
    MapTable maps = file.maps(new Opened("brain/gzip.surf.gii").graph().nodes());
    assertThat(file.values(maps)).isEqualTo(new double[][] {{NAN}, {10}, {NAN}, {30}, {NAN}});
    assertThat(Brains.reader("brain/gzip.surf.gii").maps(file.file.path()).read().warnings())
        .anyMatch(
            warning -> warning.contains("of the right hemisphere, but the surface is of the left"));
  }

  @Test
  void readsColumnMajorTextInItsStatedOrder() throws IOException {
    assertThat(gifti("", "1 2 3 4 5 6").values())
        .isEqualTo(new double[][] {{1, 4}, {2, 5}, {3, 6}});
    assertThatThrownBy(gifti("", "1 2 3 4 5")::values).hasMessageContaining("5 values");
  }

  @Test
  void readsNoDocumentTypeAndResolvesNoEntity() throws IOException {
    Path dtd = Files.writeString(folder.resolve("gifti.dtd"), "<!ENTITY six '6'>");
    String doctype = "<!DOCTYPE GIFTI SYSTEM '" + dtd.toUri() + "'>";
    assertThatThrownBy(gifti(doctype, "1 2 3 4 5 &six;")::values)
        .isInstanceOf(InputException.class);
    Files.writeString(dtd, "This would fail to parse.");
    assertThat(gifti(doctype, "1 2 3 4 5 6").values()).hasDimensions(3, 2);
  }

  private Opened gifti(String doctype, String data) throws IOException {
    String array =
        "<DataArray Dimensionality='2' Dim0='3' Dim1='2' Encoding='ASCII' ArrayIndexingOrder='ColumnMajorOrder'>";
    return new Opened(
        Files.writeString(
            folder.resolve("data.gii"),
            doctype + "<GIFTI>" + array + "<Data>" + data + "</Data></DataArray></GIFTI>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mask.nii.gz", "qform1.nii", "qform2.nii", "pair.hdr", "pair.img"})
  void joinsVoxelsThatShareAFaceAndPlacesThemByTheAffine(String name) {
    Opened file = new Opened("brain/" + name);
    GraphData mask = file.graph();
    assertThat(mask.nodes().labels().orElseThrow())
        .hasSize(11)
        .startsWith("0_0_0", "2_0_0", "0_1_0")
        .endsWith("2_1_1");
    // A full grid of 3 x 2 x 2 has 20 edges, of which the missing voxel would have 4.
    assertThat(file.edges()).hasSize(16).startsWith("0-2", "0-5", "1-4", "1-7", "2-3");
    assertThat(mask.positions().orElseThrow().values().toRows()[10])
        .containsExactly(new double[] {7, 24, 26}, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"series1-little", "series1-big", "series2-little", "series2-big"})
  void scalesTheVolumesWithinTheMask(String name) {
    NodeSet mask = new Opened("brain/qform1.nii").graph().nodes();
    Opened file = new Opened("brain/" + name + ".nii");
    MapTable volumes = file.maps(mask);
    assertThat(volumes.nodes()).isSameAs(mask);
    double[][] values = file.values(volumes, 2, 0);
    assertThat(values[1]).containsExactly(2002 / 2.0 - 1, 2 / 2.0 - 1);
    assertThat(values[10]).containsExactly(2112 / 2.0 - 1, 112 / 2.0 - 1);
  }

  @Test
  void refusesAnotherGridThanTheMasks() {
    NodeSet mask = new Opened("brain/mask.nii.gz").graph().nodes();
    assertThatThrownBy(() -> new Opened("brain/small.nii").maps(mask))
        .hasMessageContaining("2 x 2 x 2");
    assertThatThrownBy(() -> new Opened("brain/shifted.nii").maps(mask))
        .hasMessageContaining("1 apart");
    assertThatThrownBy(() -> new Opened("brain/small.nii").maps(NodeSet.unlabelled(8)))
        .hasMessageContaining("mask");
    assertThatThrownBy(new Opened("brain/series1-big.nii")::graph)
        .hasMessageContaining("one volume");
  }

  @Test
  void refusesAHeaderThatClaimsFarMoreThanItsFileHolds() throws IOException {
    ByteBuffer series = ByteBuffer.wrap(Files.readAllBytes(Fixtures.path("brain/series2-big.nii")));
    Path file = Files.write(folder.resolve("long.nii"), series.putLong(48, 999_999).array());
    NodeSet mask = new Opened("brain/mask.nii.gz").graph().nodes();
    assertThatThrownBy(() -> new Opened(file).maps(mask)).hasMessageContaining("far too short");
  }

  @Test
  void findsVoxelsByTheirLabelsWhereTheMaskIsGone() {
    Opened file = new Opened("brain/series1-big.nii");
    assertThat(file.values(file.maps(NodeSet.of(List.of("2_1_1", "0_1_0"))), 0))
        .isEqualTo(new double[][] {{55}, {4}});
    assertThat(file.warnings()).singleElement().asString().contains("could not be checked");
  }

  /** The fixture's affine is in millimetres, and is written again in another unit. */
  @ParameterizedTest
  @CsvSource({"1,0.001,true", "3,1000,true", "0,1,true", "3,1,false"})
  void comparesGridsInOneUnit(byte unit, float factor, boolean isSame) throws IOException {
    ByteBuffer volume =
        ByteBuffer.wrap(Files.readAllBytes(Fixtures.path("brain/series1-little.nii")))
            .order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer mask = ByteBuffer.wrap(Files.readAllBytes(Fixtures.path("brain/qform1.nii")));
    NodeSet voxels =
        new Opened(Files.write(folder.resolve("mask.nii"), mask.put(123, (byte) 2).array()))
            .graph()
            .nodes();
    for (int at = 280; at < 328; at += Float.BYTES) {
      volume.putFloat(at, factor * volume.getFloat(at));
    }
    Opened file =
        new Opened(
            Files.write(folder.resolve("values.nii"), volume.put(123, (byte) (unit + 8)).array()));
    if (isSame) {
      assertThat(file.maps(voxels).nodes()).isSameAs(voxels);
    } else {
      assertThatThrownBy(() -> file.maps(voxels)).hasMessageContaining("not the mask's");
    }
  }

  /** The property gives any Java the limit that Java 24 and later have. */
  @Test
  void readsAnyNumberOfEscapes() throws IOException {
    String text = Files.readString(Fixtures.path("brain/two.func.gii"));
    Path file =
        Files.writeString(folder.resolve("a.gii"), text.replace("myelin", "&amp;".repeat(100_001)));
    System.setProperty("jdk.xml.totalEntitySizeLimit", "100000");
    try {
      assertThat(new Opened(file).maps().names()).containsExactly("depth", "&".repeat(100_001));
    } finally {
      System.clearProperty("jdk.xml.totalEntitySizeLimit");
    }
  }
}

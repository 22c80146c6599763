package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of each field that once stopped the work, or were misread. */
class FieldFaultsTest {
  private static final List<String> GENES = List.of("Epcam", "Krt8", "Cd3e", "Col1a1");

  @TempDir Path folder;

  /** A path with a slash is in the reference folder: in its data, or else among its faults. */
  private Shell.Result compare(String options) {
    String line =
        Stream.of(options.split(" ", -1))
            .map(
                word ->
                    word.startsWith("data/") || !word.contains("/")
                        ? word
                        : "faults/fields/" + word)
            .map(
                word ->
                    word.contains("/")
                        ? ReferenceData.path(word).toAbsolutePath().toString()
                        : word)
            .collect(Collectors.joining(" "));
    return new Shell(folder).succeed("compare " + line);
  }

  @ParameterizedTest
  @CsvSource({
    "cosmx/metadata_file.csv,cosmx/exprMat_file.csv,px",
    "merscope/cell_metadata.csv,merscope/cell_by_gene.csv,µm",
    "visium-hd/tissue_positions.parquet,visium-hd/filtered_feature_bc_matrix.h5,px",
    "xenium/cells.parquet,xenium/cell_feature_matrix.h5,µm"
  })
  void aSectionHasItsCellsAndOnlyItsGenes(String places, String counts, String unit) {
    Shell.Result result = compare("--coordinates " + places + " --maps " + counts);
    assertThat(result.err())
        .contains("144 nodes", "1 component")
        .containsPattern("wavelengths of .* " + unit);
    assertThat(result.table().cells("x")).hasSize(6).isSubsetOf(GENES);
    assertThat(result.table().cells("y")).isSubsetOf(GENES);
  }

  @Test
  void oneSectionIsTheSameFromEachOfItsFiles() {
    double[] merscope =
        compare("--coordinates merscope/cell_metadata.csv --maps merscope/cell_by_gene.csv")
            .table()
            .numbers("p_value");
    assertThat(
            compare("--coordinates cosmx/metadata_file.csv --maps cosmx/exprMat_file.csv")
                .table()
                .numbers("p_value"))
        .containsExactly(merscope, within(1e-9));
    String counts = " --maps xenium/cell_feature_matrix.h5";
    assertThat(compare("--coordinates xenium/cells.parquet" + counts).table().numbers("p_value"))
        .containsExactly(
            compare("--coordinates xenium/cells.csv.gz" + counts).table().numbers("p_value"),
            within(1e-9));
  }

  @Test
  void oneFieldOfViewIsPlacedByItsGlobalPositions() throws IOException {
    for (String name : List.of("metadata_file.csv", "exprMat_file.csv")) {
      List<String> lines = Files.readAllLines(ReferenceData.path("faults/fields/cosmx/" + name));
      Files.write(
          folder.resolve(name), lines.stream().filter(line -> line.matches("(fov|1),.*")).toList());
    }
    assertThat(compare("--coordinates metadata_file.csv --maps exprMat_file.csv").err())
        .contains("36 nodes", "columns CenterX_global_px, CenterY_global_px)", "4 maps");
  }

  @Test
  void freeSurfersFilesAreRead() {
    assertThat(
            compare(
                    "--graph freesurfer/lh.white --maps freesurfer/lh.thickness freesurfer/lh.map.mgh")
                .table()
                .numbers("r"))
        .containsExactly(new double[] {0.0233}, within(5e-5));
    assertThat(
            compare(
                    "--coordinates data/atlas/centroids_aparc.csv --maps freesurfer/two.pscalar.nii")
                .table()
                .numbers("r"))
        .containsExactly(new double[] {0.1702}, within(5e-5));
    assertThat(
            compare(
                    "--coordinates freesurfer/fs_centroids.csv --maps freesurfer/lh.tsv freesurfer/rh.tsv")
                .err())
        .contains("68 nodes", "3 maps");
  }

  /** The vertices' own y and z serve as maps, whose means the reference has as centroids. */
  @Slow
  @Test
  void oneCommandComparesFourHundredParcelsAndFindsTheirSymmetry() throws IOException {
    for (String side : List.of("lh", "rh")) {
      Path surface = ReferenceData.path("data/atlas/fsa5_" + side + ".gii");
      Stream<String> rows =
          Stream.of(InputReader.create().readTable(surface).toRows())
              .map(point -> point[1] + "," + point[2]);
      Files.write(
          folder.resolve(side + ".csv"), Stream.concat(Stream.of("front,up"), rows).toList());
    }
    String atlas =
        "--graph data/atlas/fsa5_lh.gii data/atlas/fsa5_rh.gii --parcels data/atlas/fsa5_lh_schaefer_400.annot data/atlas/fsa5_rh_schaefer_400.annot";
    Shell.Result result =
        compare(atlas + " --maps lh.csv rh.csv --with data/atlas/centroids_schaefer_400.csv");
    assertThat(result.err())
        .contains("400 nodes", "2 components", "symmetric across the axis x", " mm");
    Csv pairs = result.table();
    assertThat(
            IntStream.range(0, 6)
                .filter(row -> pairs.numbers("r")[row] > 0.999999)
                .mapToObj(row -> pairs.rows().get(row).subList(0, 2)))
        .containsExactlyInAnyOrder(List.of("front", "y"), List.of("up", "z"));
  }
}

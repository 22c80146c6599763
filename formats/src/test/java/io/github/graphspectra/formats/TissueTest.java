package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TissueTest {
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells.h5ad",
        "cells.h5ad#X",
        "cells.h5ad#layers/csc",
        "cells.h5ad#layers/half",
        "cells.h5ad#layers/tiled",
        "dense.h5ad",
        "cells-0.7.h5ad",
        "cells-0.6.h5ad",
        "10x-v2.h5"
      })
  void readsCountsInEveryLayout(String name) throws IOException {
    Opened file = new Opened("tissue/" + name);
    MapTable genes = file.maps();
    assertThat(genes.names()).startsWith("Penk", "Gad1", "Tbce", "Tbce-1");
    assertThat(file.warnings()).singleElement().asString().contains("Tbce-1");
    assertThat(file.file.selector()).isEmpty();
    assertThat(file.values(genes)).isEqualTo(Fixtures.COUNTS);
    assertThat(file.values(genes, 4, 1)).isEqualTo(Fixtures.columns(Fixtures.COUNTS, 4, 1));
    assertThat(genes.mayHoldCounts()).isTrue();
    assertThat(genes.totals()).containsExactly(totals());
  }

  private static double[] totals() {
    return Arrays.stream(Fixtures.COUNTS).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.h5ad", "10x-v2.h5"})
  void keepsNamesThatAreNotAscii(String name) {
    assertThat(new Opened("tissue/" + name).maps().names()).endsWith("Größe");
  }

  @Test
  void leavesTheGenesOfALayerToBeChosen() {
    Opened file = new Opened("tissue/cells.h5ad#raw/X/Gad1,Penk");
    assertThat(file.values()).isEqualTo(Fixtures.columns(Fixtures.COUNTS, 0, 1));
    assertThat(file.file.selector()).isEqualTo("Gad1,Penk");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.h5ad", "cells-0.7.h5ad", "cells-0.6.h5ad"})
  void turnsACategoryIntoMapsAndNeverIntoItsCodes(String name) {
    Opened file = new Opened("tissue/" + name + "#obs/kind,obs/depth");
    MapTable obs = file.maps();
    assertThat(obs.names()).containsExactly("kind=glia", "kind=neuron", "depth");
    assertThat(obs.mayHoldCounts()).isFalse();
    double[] depth = totals();
    assertThat(Arrays.copyOf(file.values(obs), 3))
        .isEqualTo(new double[][] {{1, 0, depth[0]}, {0, 1, depth[1]}, {NAN, NAN, depth[2]}});
    assertThat(new Opened("tissue/" + name + "#obs/kind=neuron").maps().names())
        .contains("kind=neuron");
  }

  @Test
  void readsNullableAndBooleanAnnotations() {
    Opened file = new Opened("tissue/cells.h5ad#obs");
    MapTable obs = file.maps();
    assertThat(obs.names()).containsExactly("depth", "rank", "odd");
    assertThat(Arrays.copyOf(file.values(obs, 1, 2), 4))
        .isEqualTo(new double[][] {{0, 0}, {1, 1}, {NAN, 0}, {3, 1}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.h5ad", "cells-0.7.h5ad", "cells-0.6.h5ad"})
  void readsSpatialPositions(String name) {
    Positions positions = new Opened("tissue/" + name).positions();
    assertThat(positions.values().toRows()).isEqualTo(Fixtures.XY);
    assertThat(positions.nodes().labels().orElseThrow()).startsWith("cell0", "cell1");
  }

  @Test
  void readsTheSpatialGraphOrAnotherByName() {
    GraphData spatial = new Opened("tissue/cells.h5ad").graph();
    assertThat(spatial.weights().isSymmetric()).isTrue();
    assertThat(spatial.weights().get(0, 11)).isEqualTo(12);
    assertThat(spatial.positions().orElseThrow().values().toRows()).isEqualTo(Fixtures.XY);
    assertThat(new Opened("tissue/cells.h5ad#obsp/next").weights()).isEqualTo(Fixtures.RING);
    assertThat(new Opened("tissue/cells.h5ad#obsm/X_umap").positions().values().get(1, 1))
        .isEqualTo(-11);
  }

  @Test
  void plainTextInObsGivesCategories() throws IOException {
    assertThat(new Opened("tissue/cells.h5ad#obs/note").maps().names())
        .isNotEmpty()
        .allMatch(name -> name.startsWith("note="));
  }

  @Test
  void namesWhatAFileHasInPlaceOfWhatItLacks() {
    assertThatThrownBy(new Opened("tissue/cells.h5ad#layers/raw")::maps)
        .hasMessageContaining("layers/csc");
    assertThatThrownBy(new Opened("tissue/cells.h5ad#obsp/nope")::graph)
        .hasMessageContaining("obsp/next");
    assertThatThrownBy(new Opened("tissue/cells-0.7.h5ad")::graph)
        .hasMessageContaining("coordinates");
    assertThatThrownBy(new Opened("tissue/dense.h5ad")::graph)
        .hasMessageContaining("no graph")
        .hasMessageNotContaining("coordinates");
    assertThatThrownBy(new Opened("tissue/dense.h5ad")::positions)
        .hasMessageContaining("obsm/spatial");
    assertThatThrownBy(new Opened("tissue/10x-v3.h5")::graph)
        .hasMessageContaining("tissue_positions");
  }

  @Test
  void asksForAGzippedHdf5FileToBeUnpacked() throws IOException {
    Path packed = folder.resolve("cells.h5ad.gz");
    try (OutputStream bytes = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(Fixtures.path("tissue/dense.h5ad"), bytes);
    }
    assertThatThrownBy(new Opened(packed)::maps).hasMessageContaining("gunzip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10x-v3.h5", "10x", "10x/matrix.mtx.gz"})
  void readsOneKindOfFeatureAtATime(String name) {
    Opened genes = new Opened("tissue/" + name);
    MapTable table = genes.maps();
    assertThat(genes.values(table)).isEqualTo(Fixtures.columns(Fixtures.COUNTS, 0, 1, 2, 3));
    assertThat(table.nodes().labels().orElseThrow()).startsWith("ACGTACGTACGTACAA-1");
    assertThat(genes.warnings()).anyMatch(warning -> warning.contains("Antibody Capture"));
    assertThat(new Opened("tissue/" + name + "#Antibody Capture").values())
        .isEqualTo(Fixtures.columns(Fixtures.COUNTS, 4));
  }

  @Test
  void readsAnOldFolderWithAPrefixAndRefusesAListOfAnotherLength() throws IOException {
    Files.writeString(
        folder.resolve("GSM1_matrix.mtx"),
        "%%MatrixMarket matrix coordinate integer general\n2 3 2\n2 1 5\n1 3 7\n");
    Files.writeString(folder.resolve("GSM1_genes.tsv"), "E1\tActb\nE2\tPenk\n");
    Files.writeString(folder.resolve("GSM1_barcodes.tsv"), "A-1\nC-1\nG-1\n");
    assertThat(new Opened(folder).maps().names()).containsExactly("Actb", "Penk");
    assertThat(new Opened(folder).values()).isEqualTo(new double[][] {{0, 5}, {0, 0}, {7, 0}});
    Files.writeString(folder.resolve("GSM1_barcodes.tsv"), "A-1\nC-1\n");
    assertThatThrownBy(new Opened(folder)::maps).hasMessageContaining("2 barcodes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tissue_positions.csv", "tissue_positions_list.csv"})
  void takesThePixelsOfTheSpotsInTheTissue(String name) {
    Positions spots = new Opened("tissue/" + name).positions();
    assertThat(spots.nodes().labels().orElseThrow()).hasSize(12).endsWith("ACGTACGTACGTACAA-1");
    assertThat(spots.values().toRows())
        .isEqualTo(Fixtures.table(12, 2, (i, j) -> 10 * (11 - i) + j));
  }

  @Test
  void namesCategoriesThatAreNoWordsAsPandasDoes() {
    Opened file = new Opened("tissue/annotated.h5ad#obs/alive,dose,clone,sorted");
    MapTable obs = file.maps();
    assertThat(obs.names())
        .containsExactly(
            "alive=False",
            "alive=True",
            "dose=0.1",
            "dose=2",
            "clone=1152921504606846977",
            "clone=1152921504606846978",
            "sorted");
    assertThat(Arrays.copyOf(file.values(obs, 1, 6), 3))
        .isEqualTo(new double[][] {{0, 1}, {1, NAN}, {0, 0}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "annotated.h5ad|ENSG0 ENSG1 ENSG2 ENSG3 ENSG4",
        "annotated.h5ad#ENSG1,3|ENSG0 ENSG1 ENSG2 ENSG3 ENSG4",
        "annotated.h5ad#coding|ENSG0 ENSG1 ENSG2 ENSG3 ENSG4",
        "annotated.h5ad#gad1,Penk|Penk Gad1 Tbce Tbce-1 ENSG4",
        "annotated.h5ad#X#Penk:Tbce|Penk Gad1 Tbce Tbce-1 ENSG4",
        "annotated.h5ad#var/symbol|Penk Gad1 Tbce Tbce-1 ENSG4",
        "10x#features/id|0 1 2 3"
      })
  void namesGenesAsTheSelectorDoes(String name, String genes) {
    assertThat(String.join(" ", new Opened("tissue/" + name).maps().names())).isEqualTo(genes);
  }

  @Test
  void passesOverStrayFilesInAFolder() throws IOException {
    for (String name : List.of("matrix.mtx.gz", "features.tsv.gz", "barcodes.tsv.gz")) {
      Files.copy(Fixtures.path("tissue/10x/" + name), folder.resolve(name));
      Files.writeString(folder.resolve("._" + name), "\0\5\26\7");
    }
    Files.writeString(folder.resolve("Copy of matrix.mtx"), "");
    assertThat(new Opened(folder).values())
        .isEqualTo(Fixtures.columns(Fixtures.COUNTS, 0, 1, 2, 3));
  }
}

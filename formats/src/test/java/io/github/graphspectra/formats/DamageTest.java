package io.github.graphspectra.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Cuts and corrupts a valid file of each format, from fixed seeds. */
class DamageTest {
  private static final int TRIES = Integer.getInteger("damage.tries", 150);
  private static final byte[] TELLING_BYTES = {
    0, 1, 0x7f, (byte) 0x80, (byte) 0xff, '9', '-', '[', ' ', '\n'
  };

  @TempDir Path folder;

  /** Copies the fixtures' folder, so that each file has its companions. */
  private Path copy(String name) throws IOException {
    Path original = Fixtures.path(name);
    try (Stream<Path> files = Files.list(original.getParent())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder.resolve(original.getFileName());
  }

  /** Returns the damaged file, the file to read, and the role in which to read it. */
  static Stream<Arguments> wholeFiles() {
    return Stream.of(
            "tissue/cells.h5ad cells.h5ad maps",
            "tissue/cells.h5ad cells.h5ad graph",
            "tissue/cells.h5ad cells.h5ad#obs/kind,rank maps",
            "tissue/cells-0.6.h5ad cells-0.6.h5ad positions",
            "tissue/dense.h5ad dense.h5ad maps",
            "tissue/annotated.h5ad annotated.h5ad#Penk maps",
            "tissue/10x-v3.h5 10x-v3.h5 maps",
            "tissue/10x/matrix.mtx.gz matrix.mtx.gz maps",
            "tissue/10x/features.tsv.gz matrix.mtx.gz maps",
            "brain/ascii.surf.gii ascii.surf.gii graph",
            "brain/gzip.surf.gii gzip.surf.gii graph",
            "brain/column-major.surf.gii column-major.surf.gii graph",
            "brain/two.func.gii two.func.gii maps",
            "brain/mask.nii.gz mask.nii.gz graph",
            "brain/qform1.nii qform1.nii graph",
            "brain/qform2.nii qform2.nii graph",
            "brain/series1-big.nii series1-big.nii volumes",
            "brain/atlas.mgz atlas.mgz graph",
            "brain/lh.old lh.old maps",
            "brain/lh.folded.mgh lh.folded.mgh vertices",
            "bert/surf/lh.white lh.white graph",
            "bert/surf/lh.curv lh.curv maps",
            "bert/surf/lh.w-g.pct.mgh lh.w-g.pct.mgh maps",
            "bert/label/lh.aparc.annot lh.aparc.annot maps",
            "cifti/maps.dscalar.nii maps.dscalar.nii maps",
            "cifti/rest.dtseries.nii rest.dtseries.nii graph",
            "cifti/areas.dlabel.nii areas.dlabel.nii maps",
            "cifti/means.pscalar.nii means.pscalar.nii maps",
            "cifti/ring.pconn.nii ring.pconn.nii graph",
            "parquet/none.parquet none.parquet table",
            "parquet/snappy.parquet snappy.parquet table",
            "parquet/zstd.parquet zstd.parquet table",
            "parquet/lz4.parquet lz4.parquet table",
            "parquet/brotli.parquet brotli.parquet table",
            "parquet/version2.parquet version2.parquet table",
            "parquet/old-types.parquet old-types.parquet table",
            "geo/city.gpkg city.gpkg#districts graph",
            "geo/districts.shp districts.shp graph",
            "geo/districts.dbf districts.shp maps",
            "geo/districts.shx districts.shp graph",
            "geo/wells.shp wells.shp positions",
            "geo/districts.geojson districts.geojson graph",
            "geo/districts.geojson districts.geojson maps",
            "array/ring-csr.npz ring-csr.npz graph",
            "array/ring-dia.npz ring-dia.npz graph",
            "array/several.npz several.npz#values maps",
            "array/several.mat several.mat graph")
        .map(line -> Arguments.of((Object[]) line.split(" ", -1)));
  }

  @Slow
  @ParameterizedTest
  @MethodSource("wholeFiles")
  void aCutOrCorruptedFileEndsInAResultOrAnInputError(String victim, String name, String role)
      throws IOException {
    Path file = copy(victim);
    byte[] whole = Files.readAllBytes(file);
    Optional<String> right = read(folder.resolve(name), role);
    assertThat(right).isPresent();
    for (int seed = 0; seed < TRIES / 5; seed++) {
      Files.write(file, Arrays.copyOf(whole, new SplittableRandom(seed).nextInt(whole.length)));
      // Only a cut that misses all the data may pass.
      assertThat(read(folder.resolve(name), role))
          .as("seed %s", seed)
          .isIn(Optional.empty(), right);
    }
    corrupt(file, whole, folder.resolve(name), role);
  }

  @ParameterizedTest
  @CsvSource({
    "w.gal,graph,'0 3 layer ID|1 2|2 3|2 1|1|3 1|1|'",
    "w.gwt,graph,'0 3 layer ID|1 2 0.5|2 1 0.5|2 3 1e-2|3 2 1e-2|'",
    "lh.a.label,vertices,'#!ascii label|2|1 0.5 0.5 0.5 0.0|7 0.5 0.5 0.5 1.0|'",
    "lh.a.stats,table,'# hemi lh|# ColHeaders StructName NumVert|cuneus 12|'",
    "counts.csv,cells,'cell,Epcam,Blank-1|1,3,0|2,4,1|'",
    "spots.csv,positions,'ACGTACGT-1,1,0,0,10,20|CCGTACGT-1,0,0,2,10,40|GCGTACGT-1,1,1,1,30,30|'"
  })
  void damagedTextEndsInAResultOrAnInputError(String name, String role, String lines)
      throws IOException {
    byte[] whole = lines.replace('|', '\n').getBytes(UTF_8);
    Path file = Files.write(folder.resolve(name), whole);
    assertThat(read(file, role)).isPresent();
    for (int length = 0; length < whole.length; length++) {
      read(Files.write(file, Arrays.copyOf(whole, length)), role);
    }
    corrupt(file, whole, file, role);
  }

  private static void corrupt(Path victim, byte[] whole, Path file, String role)
      throws IOException {
    for (int seed = 0; seed < TRIES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = whole.clone();
      for (int changes = 1 + random.nextInt(3 + whole.length / 2000); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? TELLING_BYTES[random.nextInt(TELLING_BYTES.length)]
                : (byte) random.nextInt();
      }
      Files.write(victim, bytes);
      assertThatCode(() -> read(file, role)).as("seed %s", seed).doesNotThrowAnyException();
    }
  }

  /** Returns the numbers in a file, or nothing if it is refused or no longer recognized. */
  private static Optional<String> read(Path path, String role) {
    Opened file = new Opened(path);
    try {
      if (role.equals("table")) {
        String text = file.file.read(bytes -> new String(bytes.readAllBytes(), UTF_8));
        return Optional.of(text)
            .filter(decoded -> !decoded.startsWith("PAR") && decoded.contains("\n"));
      }
      if (file.formats().isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          Arrays.deepToString(
              switch (role) {
                case "graph" -> entries(file.graph().weights());
                case "positions" -> file.positions().values().toRows();
                case "volumes" ->
                    file.values(file.maps(new Opened("brain/mask.nii.gz").graph().nodes()), 0);
                case "vertices" -> file.values(file.maps(NodeSet.unlabelled(Brains.VERTICES)));
                case "cells" ->
                    file.anyMaps(NodeSet.of(List.of("1", "2")))
                        .map(file::values)
                        .orElse(new double[0][]);
                default -> file.values();
              }));
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(path.getParent().toString());
      // The heap of these tests is small. Only jHDF may believe a false length.
      assertThat(e.getCause() instanceof OutOfMemoryError && !e.getMessage().contains("HDF5"))
          .as("a header was trusted")
          .isFalse();
      return Optional.empty();
    }
  }

  private static Object[] entries(SparseMatrix matrix) {
    List<double[]> entries = new ArrayList<>();
    matrix.forEach((row, column, value) -> entries.add(new double[] {row, column, value}));
    return entries.toArray();
  }
}

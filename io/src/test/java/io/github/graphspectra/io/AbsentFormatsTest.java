package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This module's tests run without the module of formats. */
class AbsentFormatsTest extends ReadingTest {
  private static final String DEPENDENCY = "io.github.graphspectra:graphspectra-formats";

  static Stream<List<String>> files() {
    return Stream.of(
        List.of("a.h5ad", "\u0089HDF\r\n\u001a\n\0\0", "HDF5"),
        List.of("a.mat", "MATLAB 7.3 MAT-file", "v7.3"),
        List.of("a.npz", "PK\3\4" + "\0".repeat(22) + "\5\0\0\0a.npy", "NumPy"),
        List.of("a.gii", "<?xml version='1.0'?><GIFTI/>", "GIFTI"),
        List.of("a.nii", "\0".repeat(344) + "n+1\0", "NIfTI"),
        List.of("a.shp", "\0\0'\n\0\0", "shapefile"),
        List.of("a.dbf", "\3\0\0\0", "dBase"),
        List.of("a.json", "{\"type\": \"FeatureCollection\"}", "GeoJSON"),
        List.of("a.gal", "2\n1 1\n2\n2 1\n1\n", "spatial weights"),
        List.of("a.gwt", "0 2 towns ID\n1 2 1\n", "spatial weights"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void theErrorNamesTheFormatAndTheDependency(List<String> file) throws IOException {
    Path path = Files.write(folder.resolve(file.get(0)), file.get(1).getBytes(ISO_8859_1));
    assertRefused(() -> GraphFiles.read(path), file.get(2), DEPENDENCY);
    assertRefused(() -> READER.read(CLEAN, Path.of(path + "#a")), file.get(2), DEPENDENCY);
  }

  @Test
  void soForTheFilesOfVisium() throws IOException {
    Files.createFile(folder.resolve("matrix.mtx.gz"));
    assertRefused(() -> READER.read(CLEAN, folder), "10x", DEPENDENCY);
    assertRefused(
        () -> READER.readTable(file("AAACAAGTATCTCCCA-1,1,50,102,7237,8230~")),
        "Visium",
        DEPENDENCY);
  }
}

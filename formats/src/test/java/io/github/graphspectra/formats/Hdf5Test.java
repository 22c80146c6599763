package io.github.graphspectra.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.hdf5.Hdf5File;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the reader to h5py, on the files that {@code src/test/python/make_hdf5.py} writes. */
class Hdf5Test {
  private static final List<String> TEXTS = List.of("Penk", "", "Größe", "a b", "", "x".repeat(40));

  @TempDir Path folder;

  static Stream<String> versions() {
    return Stream.of("hdf5/earliest.h5", "hdf5/1.10.h5", "hdf5/latest.h5");
  }

  private static <T> T read(String name, Hdf5File.Hdf5Reading<T> reading) throws IOException {
    return Hdf5File.read(new Opened(name).file, reading);
  }

  private static double weightedSum(StoredMatrix matrix) throws IOException {
    double[] sum = {0};
    matrix.forEach(
        (row, column, value) -> sum[0] += value * ((row * matrix.columns() + column) % 1009 + 1));
    return sum[0];
  }

  @ParameterizedTest
  @MethodSource("versions")
  void readsEveryTypeLayoutIndexFilterAndLinkAsH5pyDoes(String version) throws IOException {
    List<String> names = read(version, root -> root.get("read").children());
    assertThat(names).hasSize(65).contains("größe");
    for (String name : names) {
      double sum =
          Double.parseDouble(
              read(version, root -> root.get("read/" + name).attribute("sum").get(0)));
      assertThat(read(version, root -> weightedSum(root.get("read/" + name).dense())).doubleValue())
          .as(name)
          .isEqualTo(sum);
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void readsStringsOfEveryKind(String version) throws IOException {
    List<String> names = read(version, root -> root.get("texts").children());
    assertThat(names).hasSize(7);
    for (String name : names) {
      List<String> texts = read(version, root -> root.get("texts/" + name).toTexts());
      assertThat(texts).as(name).isEqualTo(TEXTS);
    }
    List<String> attribute = read(version, root -> root.get("texts").attribute("texts"));
    assertThat(attribute).isEqualTo(TEXTS);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void namesWhatItDoesNotRead(String version) throws IOException {
    List<String> features = read(version, root -> root.get("refused").children());
    assertThat(features).hasSize(6);
    for (String feature : features) {
      assertThatThrownBy(() -> read(version, root -> root.get("refused/" + feature).dense()))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*refused/" + feature + ".*" + feature + ".*")
          .hasMessageNotContaining("damaged");
    }
  }

  @Test
  void refusesAChunkThatFailsItsChecksum() throws IOException {
    String path = "read/None False True uint8";
    double[] values = read("hdf5/latest.h5", root -> root.get(path).toDoubles());
    String chunk =
        Arrays.stream(values, 0, 99)
            .mapToObj(value -> Character.toString((int) value))
            .collect(Collectors.joining());
    String bytes = Files.readString(Fixtures.path("hdf5/latest.h5"), ISO_8859_1);
    Path file = folder.resolve("swapped.h5");
    Files.writeString(file, bytes.replace(chunk, new StringBuilder(chunk).reverse()), ISO_8859_1);
    assertThatThrownBy(
            () -> Hdf5File.read(new Opened(file).file, root -> root.get(path).toDoubles()))
        .hasMessageContaining("checksum");
  }
}

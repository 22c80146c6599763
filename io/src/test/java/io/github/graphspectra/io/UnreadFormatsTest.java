package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is not read is named, whatever its file is called. */
class UnreadFormatsTest extends ReadingTest {
  private void assertNamed(Path file, String name) {
    assertRefused(() -> GraphFiles.read(file), name);
    assertRefused(() -> READER.read(CLEAN, file), name);
  }

  @ParameterizedTest
  @CsvSource({
    "a,504152311504,Parquet",
    "a,4152524f57310000,Arrow",
    "a,580a0000000300040202,RDS",
    "a,524458330a580a,RData",
    "a,800495,pickle",
    "a,49492a0008,GeoTIFF",
    "a,4d4d002b0008,gdal_translate",
    "a,504b03042e7a67726f7570,read_zarr",
    "a,fffffe63726561746564,FreeSurfer",
    "a,ffffff002802,FreeSurfer",
    "a,fffffd002802,mris_convert",
    "a.mgz,0000000100002802,FreeSurfer",
    "a,fd377a585a00,xz",
    "a,28b52ffd,Zstandard",
    "a,425a6839314159265359,bzip2",
    "a,00051607,AppleDouble",
    "a.xlsb,504b0304,binary Excel",
    "a.mat,0000000005,MAT v4"
  })
  void aFormatIsKnownByItsStart(String name, String start, String format) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(start + "0a".repeat(40));
    assertNamed(Files.write(folder.resolve(name), bytes), format);
    assertNamed(Files.write(folder.resolve(name), Exports.gzip(bytes)), format);
  }

  @Test
  void aGeoPackageAndAZarrStoreAreNamed() throws IOException {
    assertNamed(file("SQLite format 3\0" + "\0".repeat(52) + "GPKG"), "GeoPackage");
    Files.writeString(folder.resolve(".zgroup"), "{}");
    assertNamed(folder, "Zarr");
    assertNamed(file("{\"zarr_format\": 3}"), "read_zarr");
  }

  @Test
  void noRandomBytesAreTakenForText() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      byte[] bytes = new byte[400];
      for (int at = 0; at < bytes.length; at += 1 + trial % 2) {
        bytes[at] = (byte) (1 + random.nextInt(255));
      }
      assertNamed(file(bytes), "not text");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1", "ARROW1", "BZh1", "CDF", "X", "ply"})
  void aTableMayStartLikeOneOfThem(String label) {
    assertThat(GraphFiles.read(file(label + ",b,1~b,c,2")).labels()).contains(label);
  }
}

package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** Files that are too large, too clever or of a kind that is not read. */
class GuardsTest extends ReadingTest {
  private static final String EDGE =
      "<graph edgedefault='undirected'><edge source='a' target='b'>%s</edge></graph>";

  @Test
  void missingFileIsNamed() {
    assertRefused(
        () -> GraphFiles.read(folder.resolve("absent.csv")), "absent.csv", "no such file");
    assertRefused(() -> GraphFiles.read(folder), "folder");
  }

  @Test
  void xmlResolvesNoEntity() {
    String type = "<!DOCTYPE graphml [<!ENTITY w SYSTEM '" + file("2").toUri() + "'>]>";
    String graph = "<graphml>" + EDGE.formatted("<data key='weight'>&w;</data>") + "</graphml>";
    assertRefused(() -> GraphFiles.read(file(type + graph)), "entity");
    assertThat(weights(GraphFiles.read(file(type + graph.replace("&w;", "2"))))[0][1]).isEqualTo(2);
  }

  @Test
  void matVersion73IsRefusedWithTheWayOut() {
    assertRefused(
        () -> GraphFiles.read(file("MATLAB 7.3 MAT-file" + " ".repeat(500))), "v7.3", "-v7");
  }

  @Test
  void npyShapeIsNotBelieved() {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (%d, %<d), }";
    assertRefused(
        () -> GraphFiles.read(file(Exports.npy(header.formatted(15_000), new byte[8]))),
        "ends too early");
    assertRefused(
        () -> GraphFiles.read(file(Exports.npy(header.formatted(2_000_000), new byte[8]))),
        "size limit");
  }

  @Test
  void endlessLineIsRefused() throws IOException {
    assertRefused(gzipOf("x", 65), "size limit", "line");
  }

  @Test
  void endlessUnpackingIsRefused() throws IOException {
    assertRefused(gzipOf("#" + "x".repeat(1022) + "\n", 260), "unpacks beyond the size limit");
  }

  /** Gzip members may follow one another, so one mebibyte is packed only once. */
  private Runnable gzipOf(String unit, int mebibytes) throws IOException {
    byte[] member = Exports.gzip(unit.repeat((1 << 20) / unit.length()).getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.writeBytes(Exports.gzip("1,2\n".repeat(200).getBytes(UTF_8)));
    for (int i = 0; i < mebibytes; i++) {
      packed.writeBytes(member);
    }
    Path bomb = file(packed.toByteArray());
    return () -> GraphFiles.read(bomb);
  }

  @Test
  void severalVariablesOrSheetsNeedAName() throws IOException {
    double[][] other = {{0, 7}, {7, 0}};
    Path mat = file(Exports.mat(Map.of("A", WEIGHTS, "B", other), false));
    assertRefused(() -> GraphFiles.read(mat), "more than one variable", mat + "#");
    assertThat(weights(GraphFiles.read(Path.of(mat + "#B")))).isDeepEqualTo(other);
    assertRefused(() -> GraphFiles.read(Path.of(mat + "#C")), "A (5 x 5)");
    Path book =
        file(Exports.xlsx(Map.of("old", List.of(List.of(1, 2)), "new", List.of(List.of(3, 4)))));
    assertRefused(() -> GraphFiles.read(book), "more than one sheet", book + "#");
    assertThat(GraphFiles.read(Path.of(book + "#new")).labels()).containsExactly("3", "4");
  }

  @Test
  void sheetOfNotesIsPassedOver() throws IOException {
    byte[] book =
        Exports.xlsx(Map.of("notes", List.of(List.of("Read me")), "data", List.of(List.of(3, 4))));
    assertWarns(READER.read(file(book)), "read the sheet \"data\"");
  }

  @Test
  void interruptStopsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> GraphFiles.read(CLEAN)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void messagesCarryNoControlCharacters() {
    assertRefused(() -> GraphFiles.read(file("from,to,weight~1,2,a\u001b[2J")), "\"a?[2J\"");
  }
}

package io.github.graphspectra.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theFileAppearsOnlyOnceItIsWhole() throws IOException {
    Path file = folder.resolve("out.csv");
    AtomicFile.writeText(
        file,
        out -> {
          out.write("서울");
          out.flush();
          assertThat(file).doesNotExist();
        });
    assertThat(file).content(UTF_8).isEqualTo("서울");
    assertThat(files()).containsExactly(file);
  }

  @Test
  void aFailureKeepsTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.writeText(
                    file,
                    out -> {
                      out.write("half");
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("out.csv", "No space left");
    assertThat(file).hasContent("earlier");
    assertThat(files()).containsExactly(file);
  }

  @Test
  void anInterruptLeavesNothing() throws IOException {
    try {
      assertThatThrownBy(
              () ->
                  AtomicFile.writeText(
                      folder.resolve("out.csv"), out -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(files()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void stoppingTheJvmLeavesNothing() throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledWriter.class.getName(),
                folder.resolve("out.csv").toString())
            .start();
    try (BufferedReader output = writer.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("writing");
      assertThat(files()).hasSize(1);
      writer.toHandle().destroy();
      writer.waitFor();
    } finally {
      writer.destroyForcibly();
    }
    assertThat(files()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsFollowedAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    AtomicFile.writeText(link, out -> out.write("later"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("later");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFolderOrAMissingFolderIsRefused() {
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder))
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder.resolve("absent/out.csv")))
        .hasMessageContaining("there is no folder");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  /** Starts a file and waits for input that never comes. */
  static final class StalledWriter {
    private StalledWriter() {}

    public static void main(String[] args) {
      AtomicFile.writeText(
          Path.of(args[0]),
          out -> {
            System.out.println("writing");
            out.write(System.in.read());
          });
    }
  }
}

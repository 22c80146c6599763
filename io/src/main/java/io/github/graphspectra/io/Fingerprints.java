package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.SplitPath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Tells whether another machine sees the same files under the same names: by their sizes, and a
 * checksum of pieces that are spread over each.
 */
record Fingerprints(Map<Path, Long> ofFiles) {
  private static final int PIECES = 64;
  private static final int PIECE_BYTES = 1 << 14;
  private static final Remedy SHARE =
      Remedy.of("put the inputs where all machines see them, and leave them unchanged meanwhile");

  /** Takes paths that may have selectors. */
  static Fingerprints of(Stream<Path> paths) {
    Map<Path, Long> ofFiles = new LinkedHashMap<>();
    paths.forEach(path -> ofFiles.computeIfAbsent(SplitPath.of(path).file(), Fingerprints::of));
    return new Fingerprints(ofFiles);
  }

  /** Refuses a pipe, of which a second reader would get nothing. */
  static void requireStored(Path path) {
    Path file = SplitPath.of(path).file();
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InputException(
          file + ": executors cannot read a pipe", Remedy.of("name the file itself"));
    }
  }

  void requireSame() {
    ofFiles.forEach(
        (file, expected) -> {
          if (!Files.exists(file)) {
            throw new InputException(file + ": an executor finds no such file", SHARE);
          }
          if (of(file) != expected) {
            throw new InputException(
                file + ": an executor finds other data there than the driver has read", SHARE);
          }
        });
  }

  /** A folder is a 10x matrix, in whose folder results may be written meanwhile. */
  private static long of(Path path) {
    try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
      CRC32 checksum = new CRC32();
      for (Path file :
          files.filter(one -> one.equals(path) || isOfAMatrix(one)).sorted().toList()) {
        add(file, checksum);
      }
      return checksum.getValue();
    } catch (IOException e) {
      Workers.stopIfInterrupted();
      throw new InputException(
          Notice.of(path + ": the file cannot be read (" + e.getMessage() + ")", SHARE), e);
    }
  }

  private static boolean isOfAMatrix(Path file) {
    return file.toString().matches("(?s).*\\.(mtx|tsv)(\\.gz)?");
  }

  private static void add(Path file, CRC32 checksum) throws IOException {
    try (FileChannel bytes = FileChannel.open(file)) {
      long size = bytes.size();
      checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(0, size));
      for (long at = 0; at < size; at += Math.max(PIECE_BYTES, size / PIECES)) {
        checksum.update(Channels.newInputStream(bytes.position(at)).readNBytes(PIECE_BYTES));
      }
    }
  }
}

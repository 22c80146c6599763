package io.github.graphspectra.formats.internal.hdf5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.formats.internal.file.LibraryLog;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.OptionalLong;

/** Opens an HDF5 file for one piece of work, and turns each failure into an input error. */
public final class Hdf5File {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
  private static final int LEAST_USER_BLOCK = 512;

  static {
    LibraryLog.prepare();
  }

  private Hdf5File() {}

  /** Work on an open file. */
  @FunctionalInterface
  public interface Hdf5Reading<T> {
    /** Returns what was read. It must not keep a node, as the file is closed afterwards. */
    T from(Hdf5Node node) throws IOException;
  }

  /** Returns whether this is an HDF5 file. */
  public static boolean isOne(InputFile file) throws IOException {
    return file.start().startsWith(SIGNATURE)
        || (Files.isRegularFile(file.path()) && superblock(file).isPresent());
  }

  /** A block of the user's may come first, whose size is a power of two. */
  private static OptionalLong superblock(InputFile file) throws IOException {
    try (SeekableByteChannel bytes = Files.newByteChannel(file.path())) {
      for (long at = 0; at < bytes.size(); at = Math.max(LEAST_USER_BLOCK, 2 * at)) {
        ByteBuffer signature = ByteBuffer.allocate(SIGNATURE.length());
        bytes.position(at).read(signature);
        if (signature.flip().equals(ISO_8859_1.encode(SIGNATURE))) {
          return OptionalLong.of(at);
        }
      }
      return OptionalLong.empty();
    }
  }

  /** Does some work on the root group. */
  public static <T> T read(InputFile file, Hdf5Reading<T> reading) throws IOException {
    Siblings.requireUnpacked(file);
    try (FileChannel bytes = FileChannel.open(file.path())) {
      return reading.from(
          new Hdf5Node(new Hdf5Storage(file, bytes, superblock(file).orElseThrow())));
    } catch (UnsupportedHdfException e) {
      throw notRead(file, "it", e);
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // jHDF reserves the length that a heap or B-tree states before it reads it.
      throw file.error(
          "the data do not fit in memory, or the HDF5 file is damaged",
          Remedies.LARGER_HEAP,
          Remedy.of("export the file again"));
    } catch (RuntimeException | StackOverflowError e) {
      // Damage ends in whatever Java throws, and an interrupt closes the file.
      Workers.stopIfInterrupted();
      throw file.error(
          "the HDF5 file is damaged (%s). Copy or export it again"
              .formatted(
                  e instanceof HdfException
                      ? Wording.shorten(String.valueOf(e.getMessage()))
                      : "its structure is not valid"),
          e);
    }
  }

  /** Returns the error for a sound file that uses what is not read here. */
  static InputException notRead(InputFile file, String part, UnsupportedHdfException feature) {
    return file.error(
        "%s uses a feature of HDF5 that is not read: %s. Load the data and save them again, with gzip or no compression"
            .formatted(part, feature.getMessage()),
        feature);
  }

  /** Returns a matrix that outlives {@code node}: each pass opens the file and finds it again. */
  public static StoredMatrix matrix(Hdf5Node node, Hdf5Reading<StoredMatrix> layout)
      throws IOException {
    InputFile file = node.file();
    String path = node.path();
    return layout
        .from(node)
        .withScan(
            (rows, columns, visitor) ->
                read(
                    file,
                    root -> {
                      layout.from(root.get(path)).scan().visit(rows, columns, visitor);
                      return path;
                    }));
  }
}

package io.github.graphspectra.formats.internal.hdf5;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import io.jhdf.HdfFile;
import java.io.IOException;
import org.slf4j.LoggerFactory;

/** Opens an HDF5 file for one piece of work, and turns jHDF's failures into input errors. */
public final class Hdf5File {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
  private static final String LOGGER_VERBOSITY = "slf4j.internal.verbosity";

  static {
    // jHDF logs through SLF4J, which complains on the terminal if the host has chosen no logger.
    if (System.getProperty(LOGGER_VERBOSITY) == null) {
      System.setProperty(LOGGER_VERBOSITY, "ERROR");
      LoggerFactory.getILoggerFactory();
      System.clearProperty(LOGGER_VERBOSITY);
    }
  }

  private Hdf5File() {}

  /** Work on an open file. */
  @FunctionalInterface
  public interface Hdf5Reading<T> {
    /** Returns what was read. It must not keep a node, as the file is closed afterwards. */
    T from(Hdf5Node node) throws IOException;
  }

  /** Returns whether HDF5 starts at this byte of the file. */
  public static boolean startsAt(InputFile file, int offset) {
    return file.start().startsWith(SIGNATURE, offset);
  }

  /** Does some work on the root group. */
  public static <T> T read(InputFile file, Hdf5Reading<T> reading) throws IOException {
    Siblings.requireUnpacked(file);
    try (HdfFile hdf = new HdfFile(file.path())) {
      if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > hdf.size()) {
        throw file.error("the file ends too early. Copy or export it again");
      }
      return reading.from(new Hdf5Node(file, hdf));
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // jHDF reserves the length that a piece of the file's structure states before it reads it.
      throw file.error(
          "the data do not fit in memory, or the HDF5 file is damaged. Give Java a larger heap with -Xmx, or export the file again",
          e);
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF meets damage with whatever Java throws, and an interrupt by closing the file.
      Workers.stopIfInterrupted();
      throw file.error(
          "the HDF5 file is damaged, or uses a feature that is not read (%s). Export it again, with gzip or no compression"
              .formatted(Wording.shorten(String.valueOf(e.getMessage()))),
          e);
    }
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

package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/**
 * A file being read, which gives its name to every error and warning. A path such as {@code
 * data.mat#A} names a part of the file: a variable, a sheet or a column.
 */
public final class Source {
  private static final long FREE_UNPACKED_BYTES = 256 << 20;
  private static final int MOST_COMPRESSION = 200;
  private static final int MOST_WARNINGS = 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final Path file;
  private final String part;
  private final List<String> warnings;
  private int warningCount;
  private long allowance = FREE_UNPACKED_BYTES;

  /** Names a file, whose warnings are to be added to {@code warnings}. */
  public Source(Path path, List<String> warnings) {
    this.warnings = warnings;
    name = path.toString();
    int mark = name.lastIndexOf('#');
    Path whole = mark > 0 ? path.getFileSystem().getPath(name.substring(0, mark)) : path;
    boolean hasPart = !Files.exists(path) && Files.isRegularFile(whole);
    file = hasPart ? whole : path;
    part = hasPart ? name.substring(mark + 1) : "";
  }

  /** Reads the bytes of a file. */
  @FunctionalInterface
  public interface Parser<T> {
    /** Returns what the bytes hold. The stream supports {@code mark}. */
    T parse(InputStream bytes) throws IOException;
  }

  /** Opens the file, unpacks it if it is gzipped, and turns each failure into an input error. */
  public <T> T read(Parser<T> parser) {
    if (!Files.exists(file)) {
      throw error("no such file. Check the path");
    }
    if (Files.isDirectory(file)) {
      throw error("this is a folder. Name a file in it");
    }
    try (InputStream packed = new BufferedInputStream(open(), BUFFER_BYTES)) {
      allowance = Math.max(FREE_UNPACKED_BYTES, MOST_COMPRESSION * Files.size(file));
      if (!Format.isGzip(packed)) {
        return parser.parse(packed);
      }
      try (InputStream bytes = unpacked(new GZIPInputStream(packed, BUFFER_BYTES))) {
        return parser.parse(new BufferedInputStream(bytes, BUFFER_BYTES));
      }
    } catch (EOFException e) {
      throw error("the file ends too early. Copy or export it again", e);
    } catch (IOException e) {
      Workers.stopIfInterrupted();
      throw error("the file cannot be read (" + e.getMessage() + "). Copy or export it again", e);
    } catch (OutOfMemoryError e) {
      throw tooLarge(e);
    }
  }

  /** A channel's stream seeks, which a pipe cannot do. */
  private InputStream open() throws IOException {
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException("permission denied");
    }
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  /** Wraps a decompressing stream so that it cannot unpack beyond the limit. */
  public InputStream unpacked(InputStream bytes) {
    return new UnpackedStream(bytes, this);
  }

  /** Charges bytes to the allowance for unpacking, and refuses the file beyond it. */
  public void countUnpacked(int bytes) {
    allowance -= bytes;
    if (allowance < 0) {
      throw error(
          "it unpacks beyond the size limit of 256 MiB or 200 times its own size, whichever is"
              + " more. If it is genuine, save it without compression");
    }
  }

  /** Returns the path as the user gave it. */
  public String name() {
    return name;
  }

  /** Returns what follows the {@code #} of the path, or an empty string. */
  public String part() {
    return part;
  }

  /** Returns the error for a file with several parts, of which none or a wrong one was named. */
  public InputException choiceError(String kind, List<String> choices) {
    String problem = part.isEmpty() ? "more than one " + kind + " fits" : "no such " + kind;
    if (choices.isEmpty()) {
      return error("no " + kind + " fits");
    }
    return error(
        problem
            + ". Name one of "
            + Wording.list(choices)
            + " after the file, as in "
            + file
            + "#"
            + Wording.shorten(choices.get(0)));
  }

  /** Returns the error for a file that is within the limits, but beyond the heap. */
  public InputException tooLarge(OutOfMemoryError cause) {
    return error("the data do not fit in memory. Give Java a larger heap with -Xmx", cause);
  }

  /** Returns an error about the whole file. */
  public InputException error(String message) {
    return new InputException(name + ": " + message + ".");
  }

  /** Returns an error about the whole file, with the failure behind it. */
  public InputException error(String message, Throwable cause) {
    return new InputException(name + ": " + message + ".", cause);
  }

  /** Returns an error about a line, or about the whole file if the line is 0. */
  public InputException error(int line, String message) {
    return line == 0
        ? error(message)
        : new InputException(name + ", line " + line + ": " + message + ".");
  }

  /** Records a warning about the file, once. */
  public void warn(String message) {
    String warning = name + ": " + message + ".";
    if (warningCount < MOST_WARNINGS && !warnings.contains(warning)) {
      warningCount++;
      warnings.add(warning);
    }
  }
}

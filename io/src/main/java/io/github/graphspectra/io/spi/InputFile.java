package io.github.graphspectra.io.spi;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file or folder that a {@link FileFormat} is asked to read, with what the user said about it.
 * Errors and warnings get its name in front and a full stop behind. Formats do not implement this.
 */
public interface InputFile {
  /** How much of a file {@link #start} gives. */
  int START_BYTES = 65_536;

  /** Returns the path, without the selector. */
  Path path();

  /**
   * Returns up to {@value #START_BYTES} bytes from the start, after undoing gzip, with one
   * character for each byte. A folder gives an empty string.
   */
  String start();

  /** Opens the file, unpacks it if it is gzipped, and turns each failure into an input error. */
  <T> T read(Parser<T> parser);

  /** Wraps a decompressing stream so that it cannot unpack beyond the limit for this file. */
  InputStream unpacked(InputStream bytes);

  /** Returns another file that belongs with this one, and shares its options and warnings. */
  InputFile companion(Path path);

  /** Returns what follows the {@code #} of the path and is not yet taken, or an empty string. */
  String selector();

  /**
   * Takes the format's own part of the selector, and leaves {@code rest}. What is left chooses
   * among maps, and is refused for a graph or positions.
   */
  void leaveSelector(String rest);

  /** Returns the field that the user named as the nodes' labels. Asking counts as using it. */
  Optional<String> labelColumn();

  /** Returns the code page that the user named. Asking counts as using it. */
  Optional<Charset> encoding();

  /** Returns whether the user has said that the numbers of a graph are distances. */
  default boolean holdsDistances() {
    return false;
  }

  /** States the unit of the file's positions, such as "mm". */
  default void stateUnit(String unit) {}

  /**
   * Names the columns that together label the rows, where the file is left to be read as a table.
   * The user's own choice comes first.
   */
  default void stateLabelColumns(List<String> names) {}

  /** Returns whether a column of this name may tell samples apart. */
  default boolean mayNameSamples(String column) {
    return false;
  }

  /**
   * Warns of samples whose positions overlap.
   *
   * @param columns the cells of each column that {@linkplain #mayNameSamples may name samples}
   * @return whether the samples are seen to, by this warning or by the user
   */
  default boolean checkSamples(Map<String, List<String>> columns, DenseMatrix positions) {
    return false;
  }

  /** Records a warning about the file. */
  void warn(String message);

  /** Records a warning about the file, with its remedies. */
  default void warn(String problem, Remedy first, Remedy... more) {
    warn(sentences(problem, first, more));
  }

  /** Returns an error about the file. The message should name the place and the remedy. */
  InputException error(String message);

  /** Returns an error about the file, with its remedies. */
  default InputException error(String problem, Remedy first, Remedy... more) {
    return error(sentences(problem, first, more));
  }

  /** Returns an error about the file, with the failure behind it. */
  InputException error(String message, Throwable cause);

  private static String sentences(String problem, Remedy first, Remedy... more) {
    return Notice.of(problem, first).or(more).toString().replaceFirst("\\.$", "");
  }

  /** Reads the bytes of a file. */
  @FunctionalInterface
  interface Parser<T> {
    /** Returns what the bytes hold. The stream supports {@code mark}. */
    T parse(InputStream bytes) throws IOException;
  }
}

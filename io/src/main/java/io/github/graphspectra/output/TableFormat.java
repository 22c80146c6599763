package io.github.graphspectra.output;

import io.github.graphspectra.InputException;
import java.nio.file.Path;
import java.util.Locale;

/** How a {@link ResultTable} is written. Every number reads back as the same {@code double}. */
public enum TableFormat {
  /** A header and one line for each row, with an empty cell where a value is undefined. */
  CSV,
  /** An array with one object for each row, with {@code null} where a value is undefined. */
  JSON;

  /**
   * Returns the format that a file's extension names, in any letter case.
   *
   * @throws InputException if it names none
   */
  public static TableFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (TableFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InputException("Cannot write " + file + ": end its name in .csv or .json");
  }
}

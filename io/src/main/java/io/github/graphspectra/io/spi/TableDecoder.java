package io.github.graphspectra.io.spi;

import java.io.IOException;
import java.io.InputStream;

/**
 * Turns a file that holds one table into text, which then serves wherever a CSV file does, and
 * which each {@link FileFormat} sees in the file's place. Implementations are found by {@link
 * java.util.ServiceLoader}, and keep no state.
 */
public interface TableDecoder {
  /** Returns whether the file is of this kind, judging by its content. */
  boolean recognizes(InputFile file);

  /** Opens the table as delimited text in UTF-8, with a header. It may be opened several times. */
  InputStream open(InputFile file) throws IOException;
}

package io.github.graphspectra.formats.internal.matrix;

import java.io.IOException;

/** Numbers that stay in their file, and are asked for in ascending order. */
public interface NumberSequence {
  /** Returns how many numbers the file claims. */
  long length();

  /** Returns a number, at an index no lower than the last one asked for. */
  double get(long index) throws IOException;
}

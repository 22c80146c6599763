package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.io.spi.InputFile;
import java.util.Locale;

/** The sizes beyond which a file is refused. */
public enum Limits {
  /** Nodes of a graph. */
  NODES(100_000_000, "nodes"),
  /** Edges or matrix entries of a graph file. */
  EDGES(500_000_000, "edges"),
  /** Numbers in one table or array. */
  VALUES(1_000_000_000, "values"),
  /** Bytes in one binary array. */
  ARRAY(2_000_000_000, "bytes in an array"),
  /** Bytes in one line of text. */
  LINE(64 << 20, "bytes in a line");

  private final int most;
  private final String unit;

  Limits(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  /** Returns {@code count} if it is within this limit, and refuses the file otherwise. */
  public int check(long count, InputFile source) {
    if (count > most) {
      throw source.error(
          String.format(
              Locale.ROOT,
              "%d is beyond the size limit of %,d %s. Check that the file is what you meant",
              count,
              most,
              unit));
    }
    return (int) count;
  }
}
